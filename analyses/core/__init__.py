"""Documents in, results out. Nothing here imports Django or needs a database."""
