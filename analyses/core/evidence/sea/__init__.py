"""The waves of a site: from a record of sea states to contours, and to the runs to simulate."""
