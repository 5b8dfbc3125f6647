"""Sign-off: numbered revisions that never change."""
