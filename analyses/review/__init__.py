"""Independent review: findings, and the answers to them."""
