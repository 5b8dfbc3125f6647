"""Stored evidence, its data, and its links to tables."""
