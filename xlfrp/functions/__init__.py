"""The worksheet functions: cells in, cells out. Every host derives its bindings from CATALOGUE."""

from importlib import import_module

from xlfrp.functions.declaration import CATALOGUE, WorksheetFunction

__all__ = ["CATALOGUE", "WorksheetFunction"]

# Importing a module declares its functions, in the order that the help lists them.
for _module in (
    "design",
    "choosing",
    "service",
    "high_strength",
    "bars",
    "bond_slip",
    "layered",
    "curves",
    "damage",
    "general",
    "help",
):
    import_module(f"{__name__}.{_module}")
