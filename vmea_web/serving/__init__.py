"""Where a request runs, and within which limits, so that nobody's work holds up a room."""
