"""A project's items and limit states, the place of each study among them, and where the concepts stand."""
