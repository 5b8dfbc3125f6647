"""Checks of a table by sampling: what they take, what they give, and how that reads."""
