"""Workshops: a room with guests, a board for finding sources, blind rounds, and minutes."""
