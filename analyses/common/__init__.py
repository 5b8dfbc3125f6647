"""Plumbing that every app shares: errors, forms, API base views and chart markup."""
