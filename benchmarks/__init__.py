"""Measurements against a real server. See docs/benchmarks.md."""
