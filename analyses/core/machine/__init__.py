"""A design as a tree of items with limit states, and where each concept stands on them."""
