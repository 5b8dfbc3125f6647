"""Shared sources: what one puts into a row, and which is most worth learning about."""
