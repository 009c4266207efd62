"""How the working cites TR55."""

from xlfrp.core.formula import Source, Standing

STATED = Source("TR55 1st ed.", Standing.STATED)
SECONDARY = Source("TR55 1st ed.", Standing.SECONDARY)
UNCONFIRMED = Source("TR55 1st ed.", Standing.UNCONFIRMED)
