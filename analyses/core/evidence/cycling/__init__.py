"""Power cycling: from losses over junction temperatures to the life of a power module."""
