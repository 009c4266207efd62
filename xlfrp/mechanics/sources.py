"""What the working cites for steps that follow from mechanics alone."""

from xlfrp.core.formula import Source, Standing

GEOMETRY = Source("Geometry", Standing.MECHANICS)
STATICS = Source("Statics", Standing.MECHANICS)
ELASTIC = Source("Cracked elastic section", Standing.MECHANICS)
PLANE_SECTIONS = Source("Plane sections", Standing.MECHANICS)
HOOKE = Source("Hooke's law", Standing.MECHANICS)
