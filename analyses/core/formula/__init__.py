"""Formulas that engineers type. They are parsed into arithmetic steps, and never run as Python."""
