"""High-strength concrete."""
