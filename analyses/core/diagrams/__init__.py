"""Drawings as SVG, the same for page and PDF."""
