"""Blind scoring rounds."""
