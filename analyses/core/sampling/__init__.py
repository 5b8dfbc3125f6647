"""Sampling a target: Monte Carlo, subset simulation and Sobol indices."""
