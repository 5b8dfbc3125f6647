"""What a team's votes come to, and aids for finding sources."""
