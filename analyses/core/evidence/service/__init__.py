"""Monitoring in service: the damage so far, what the margin allows, and the date by which to inspect."""
