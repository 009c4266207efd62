"""Read, recalculate and write workbooks without Excel."""

from xlfrp.headless.files import FileError
from xlfrp.headless.recalculation import Recalculation, recalculate

__all__ = ["FileError", "Recalculation", "recalculate"]
