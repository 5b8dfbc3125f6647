"""Life data: lives with suspensions, their fit, and the best age for replacement."""
