"""The worksheet functions: cells in, cells out. Every host derives its bindings from CATALOGUE."""

from xlfrp.functions import choosing, design, general, help
from xlfrp.functions.declaration import CATALOGUE, WorksheetFunction

__all__ = ["CATALOGUE", "WorksheetFunction", "choosing", "design", "general", "help"]
