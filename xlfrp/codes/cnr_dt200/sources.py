"""How the working cites CNR-DT 200."""

from xlfrp.core.formula import Source, Standing

SECONDARY = Source("CNR-DT 200 R1", Standing.SECONDARY)
UNCONFIRMED = Source("CNR-DT 200 R1", Standing.UNCONFIRMED)
