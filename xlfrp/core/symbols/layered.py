"""The layered beam."""
