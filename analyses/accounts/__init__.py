"""Users, API tokens and signing in."""
