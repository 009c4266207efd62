"""xlfrp against laboratory tests. It writes docs/validation.md, and is no part of the wheel."""
