"""Decision diagrams on flat arrays. The loops run as plain Python for a small tree, and compiled for a large one."""
