"""Lays out report blocks as a PDF or as terminal text. Like `core`, this needs no Django."""
