"""How the working cites ACI 440.1R."""

from xlfrp.core.formula import Source, Standing

SECONDARY = Source("ACI 440.1R-15", Standing.SECONDARY)
UNCONFIRMED = Source("ACI 440.1R-15", Standing.UNCONFIRMED)
