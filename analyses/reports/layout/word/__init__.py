"""A report as an editable Word file."""
