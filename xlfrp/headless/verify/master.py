"""A master template, read once for all its copies."""

from xlfrp.headless.addresses import Address, Area
from xlfrp.headless.files import FileError
from xlfrp.headless.package import SAVE_AS_XLSX, Package
from xlfrp.headless.reader import read_book
from xlfrp.headless.verify.locks import read_locks
from xlfrp.headless.verify.macros import read_macros
from xlfrp.headless.verify.outline import Outline


class Master:
    def __init__(self, package: Package) -> None:
        self.book = read_book(package)
        self.locks = read_locks(package, self.book)
        self.macros = read_macros(package, self.book)
        self.outline = Outline(self.book, self.is_input)
        names = [parts for (_, key), parts in self.outline.names.items() if not is_excels(key)]
        self.areas_read: set[Area] = {
            reference.area
            for parts in (*self.outline.formulas.values(), *names)
            for reference in parts.references
        }

    def is_input(self, cell: Address) -> bool:
        return not self.locks[cell.sheet].locked(cell)

    def may_overwrite(self, cell: Address) -> bool:
        """Only a protected sheet shows that a formula was left open on purpose."""
        return self.locks[cell.sheet].protected and self.is_input(cell)

    def reads(self, cell: Address) -> bool:
        cell = cell._replace(sheet=cell.sheet.casefold())
        return any(area.holds(cell) for area in self.areas_read)


def read_master(data: bytes) -> Master:
    try:
        return Master(Package(data))
    except FileError:
        raise
    except ValueError as error:
        raise FileError(f"the workbook is damaged ({error}): {SAVE_AS_XLSX}") from None


def is_excels(name: str) -> bool:
    """Print areas, filters and the like, which Excel keeps as names."""
    return name.startswith(("_xlnm.", "_xlfn.", "_xlpm."))
