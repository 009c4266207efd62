"""Published rules for the stiffness, long-term deflection and cracks of a beam."""
