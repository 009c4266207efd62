"""High-strength concrete in bending, as Skazlić and Tomičić review it."""
