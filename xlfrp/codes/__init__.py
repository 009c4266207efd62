"""Provisions of design documents: a package for each, a module per topic."""
