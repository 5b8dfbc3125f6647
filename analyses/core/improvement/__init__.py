"""From a failed verdict to a plan: what-ifs, the room that a design has, and the cheapest set of actions."""
