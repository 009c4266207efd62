"""Strengthening by CNR-DT 200 R1/2013."""
