"""How a file is read: the preview that every import shares, and readings that are saved for the next file."""
