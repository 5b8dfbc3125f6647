"""A whole project as one file, which restores on any installation."""
