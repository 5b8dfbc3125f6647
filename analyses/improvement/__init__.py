"""What-ifs and scenarios, the cheapest way to approval, and how τ has fallen."""
