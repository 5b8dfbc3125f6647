"""A formula with its variables, as a document of its own."""
