"""Strengthening by ACI 440.2R-17."""
