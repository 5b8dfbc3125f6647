"""Design reports: what goes into one, and how it is laid out."""
