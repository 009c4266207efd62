"""Concrete Society Technical Report 55, first edition (2000)."""
