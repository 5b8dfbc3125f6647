"""A model as Boolean logic: simplified, cut into modules, and given variable orders."""
