"""FRP products to choose from: a firm's table of them, read and checked."""

import difflib
import re
from collections.abc import Sequence
from typing import NamedTuple

from xlfrp.core import glossary
from xlfrp.core.cells import Cell, CellError, Table
from xlfrp.core.errors import InputError
from xlfrp.core.members import Entry, read_members
from xlfrp.core.numbers import tidy
from xlfrp.core.symbols import Symbol
from xlfrp.core.units import convert, standard_spelling
from xlfrp.core.values import is_blank, read_value
from xlfrp.core.words import listing

# Round values typical of each kind, and no maker's: a design needs the real data sheet.
GENERIC_PRODUCTS: Table = (
    ("name", "fibre", "system", "width", "thickness", "modulus", "strength"),
    ("Carbon plate 50 × 1.2", "carbon", "plate", 50.0, 1.2, 165000.0, 2800.0),
    ("Carbon plate 100 × 1.2", "carbon", "plate", 100.0, 1.2, 165000.0, 2800.0),
    ("Stiff carbon plate 80 × 1.4", "carbon", "plate", 80.0, 1.4, 210000.0, 2800.0),
    ("Carbon sheet 150 × 0.167", "carbon", "sheet", 150.0, 0.167, 230000.0, 3500.0),
    ("Glass sheet 150 × 0.35", "glass", "sheet", 150.0, 0.35, 73000.0, 2000.0),
)

PROPERTIES = ("b_strip", "t_f", "E_f", "f_fu", "eps_fu", "fibre", "system")

# Each column, and its headings other than the glossary's.
_HEADINGS = {
    "name": ("name", "product"),
    "b_strip": ("width",),
    "t_f": ("thickness",),
    "E_f": ("modulus",),
    "f_fu": ("strength",),
    "eps_fu": ("rupture strain", "eps_fu"),
    "fibre": ("fibre",),
    "system": ("system",),
    "price": ("price",),
    "most plies": ("most plies", "max plies"),
}
_COLUMN_OF = {glossary.key(word): name for name, words in _HEADINGS.items() for word in words}
_REQUIRED = ("name", "b_strip", "t_f", "E_f", "f_fu")

_PRICE = Symbol("price", "Price of a length of one strip", "", 0, 1e9)
_MOST_PLIES = Symbol("most plies", "Most plies to try", "", 1, 20, whole=True)


class Product(NamedTuple):
    name: str
    properties: dict[str, Entry]  # as typed, so that the reader sees which units were stated
    price: float | None  # per metre of one strip
    most_plies: int | None


class _Column(NamedTuple):
    position: int
    unit: str


def read_products(table: Table) -> list[Product]:
    """The products under a row of headings. One bad row refuses them all, as it might have won."""
    rows = [(n, row) for n, row in enumerate(table, 1) if not all(map(is_blank, row))]
    if len(rows) < 2:
        raise InputError("The products need a row of headings, and a product in each row below.")
    columns = _columns(rows[0][1])
    products: dict[str, Product] = {}
    for number, row in rows[1:]:
        name = _name(row[columns["name"].position], number)
        if name in products:
            raise InputError(f'Two products are named "{name}": rename one.')
        entries = {
            key: Entry(key, row[position], unit) for key, (position, unit) in columns.items()
        }
        try:
            products[name] = _product(name, entries)
        except InputError as error:
            raise InputError(f'Product "{name}": {error}') from None
    return list(products.values())


def _columns(headings: Sequence[Cell]) -> dict[str, _Column]:
    columns: dict[str, _Column] = {}
    others = []
    for position, heading in enumerate(headings):
        if isinstance(heading, CellError):
            raise InputError(f"A heading of the products is the error {heading.code}.")
        word, unit = glossary.split_header(str(heading or ""))
        symbol = glossary.find(word)
        name = symbol.name if symbol else _COLUMN_OF.get(glossary.key(word))
        if name is None or name not in _HEADINGS:
            others.append(word)
        elif name in columns:
            raise InputError(f"The products have two columns for {_HEADINGS[name][0]}: keep one.")
        else:
            columns[name] = _Column(position, unit)
    if lacking := [_HEADINGS[name][0] for name in _REQUIRED if name not in columns]:
        raise InputError(f"The first row of the products has no heading {listing(lacking, 'or')}.")
    unused = [word for word, name in _COLUMN_OF.items() if name not in columns]
    for word in others:
        if glossary.find(word):
            raise InputError(f'The column "{word}" is no property of a product: leave it out.')
        if close := difflib.get_close_matches(glossary.key(word), unused, n=1, cutoff=0.75):
            meant = _HEADINGS[_COLUMN_OF[close[0]]][0]
            raise InputError(f'The column "{word}" of the products looks like {meant}: rename it.')
    return columns


def _name(cell: Cell, row: int) -> str:
    if is_blank(cell) or isinstance(cell, CellError):
        raise InputError(f"Row {row} of the products has no name: give it one, or clear the row.")
    return f"{cell:.15g}" if isinstance(cell, float) else tidy(str(cell))


def _product(name: str, entries: dict[str, Entry]) -> Product:
    given = {key: entry for key, entry in entries.items() if not is_blank(entry.raw)}
    if lacking := [_HEADINGS[key][0] for key in _REQUIRED if key not in given]:
        raise InputError(f"give its {listing(lacking)}.")
    properties = {key: entries.get(key, Entry(key, None)) for key in PROPERTIES}
    read_members(properties.values(), PROPERTIES)
    price, plies = given.get("price"), given.get("most plies")
    return Product(
        name,
        properties,
        _per_metre(price) if price else None,
        int(read_value(_MOST_PLIES, plies.raw, plies.unit)) if plies else None,
    )


def _per_metre(price: Entry) -> float:
    """The heading may name any currency, and the length priced: `price [$/ft]`."""
    amount = read_value(_PRICE, price.raw)
    if amount == 0:
        raise InputError("price = 0 would always be the cheapest: give the price, or clear it.")
    *currency, length = re.split(r"/|\bper\b", price.unit)
    if not currency and not standard_spelling(length):
        return amount
    try:
        return amount / convert(1.0, length, "m")
    except InputError:
        raise InputError(
            f'the price is in "{price.unit}": give it for a length of one strip, /m or /ft.'
        ) from None
