"""Tells open pages that something has changed. Events name what changed and never carry a value."""
