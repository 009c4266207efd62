"""How the working cites ACI 440.2R."""

from xlfrp.core.formula import Source, Standing


def cite(clause: str, standing: Standing) -> Source:
    return Source(f"ACI 440.2R-17 {clause}".strip(), standing)


EXAMPLE = cite("", Standing.EXAMPLE)
SECONDARY = cite("", Standing.SECONDARY)
UNCONFIRMED = cite("", Standing.UNCONFIRMED)
