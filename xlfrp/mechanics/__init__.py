"""Materials, sections and beams. Nothing here knows a design code."""
