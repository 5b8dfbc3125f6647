"""Sources of uncertainty that several tables share."""
