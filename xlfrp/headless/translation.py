"""Rewrite a cell's formula so that the engine calculates what Excel would.

Defined names are written out, ranges intersect, and whatever the engine gets wrong is sent to
the `XL_` functions of `callbacks`. What cannot be put right raises `Unsupported`.
"""

import re
from functools import lru_cache
from typing import NamedTuple

import formualizer

from xlfrp.functions import CATALOGUE
from xlfrp.headless import signatures
from xlfrp.headless.addresses import Address, Area, parse_area, split_sheet
from xlfrp.headless.arithmetic import COMPARISONS
from xlfrp.headless.book import Book
from xlfrp.headless.callbacks import REPLACEMENTS, is_built_in

_STORAGE_PREFIXES = re.compile(r"^(_XLFN\.|_XLWS\.|_XLL\.|_XLUDF\.)+")

# No worksheet can have this name: Excel allows 31 characters.
SHARED_SHEET = "calls_that_cells_of_this_workbook_share"


class Unsupported(Exception):
    """The formula cannot be calculated faithfully; the message says why."""

    def __init__(self, reason: str, code: str = "#VALUE!") -> None:
        super().__init__(reason)
        self.code = code


class Place(NamedTuple):
    """Where an expression stands in its formula."""

    takes_many: bool  # a range or an array is welcome here
    in_array: bool  # operators work on each element instead of intersecting


class Term(NamedTuple):
    text: str
    many: bool = False  # may be several values
    area: Area | None = None  # set if it is a plain reference
    ticket: str = ""  # set if it is the whole answer of a worksheet function


_parse = lru_cache(maxsize=1024)(formualizer.parse)


class Translator:
    """Translates the formula of one cell, which callbacks know by `number`.

    `shared` gathers the calls that cells have in common, each with its cell on SHARED_SHEET.
    """

    def __init__(self, book: Book, cell: Address, number: int, shared: dict[str, int]) -> None:
        self._shared = shared
        self._book = book
        self._cell = cell
        self._number = number
        self._open_names: list[str] = []
        self._array_formula = book.formulas[cell].array is not None
        self.precedents: list[Area] = []
        self.input_areas: list[Area] = []
        self.functions: list[str] = []
        self.volatile = False
        self.passed: set[Area] = set()  # all that worksheet functions are given

    def translate(self) -> str:
        text = self._book.formulas[self._cell].text
        tree = self._tree(text)
        place = Place(self._array_formula, self._array_formula)
        term = self._term(tree, place)
        ends_in_sum = tree.node_type() == "BinaryOp" and tree.get_operator() in ("+", "-")
        if ends_in_sum and not _is_bracketed(text):
            return f"XL_SNAP({term.text},{self._term(tree.children()[1], place).text})"
        return term.text

    def _tree(self, text: str) -> formualizer.ASTNode:
        try:
            return _parse(f"={text}")
        except formualizer.ParserError:
            raise Unsupported(f"the formula ={text} cannot be read", "#NAME?") from None

    def _term(self, node: formualizer.ASTNode, place: Place) -> Term:
        match node.node_type():
            case "Omitted":
                return Term("")
            case "Literal":
                value = node.get_literal_value()
                return Term(repr(value) if type(value) is float else node.to_formula()[1:])
            case "Reference":
                return self._reference(node.get_reference_string() or "", place)
            case "Array":
                term = Term(node.to_formula()[1:], many=True)
            case "UnaryOp" | "BinaryOp":
                term = self._operation(node, place)
            case "Function":
                term = self._function(node, place)
            case _:
                raise Unsupported("xlfrp cannot calculate a call of a LAMBDA")
        if term.many and not place.takes_many:
            return Term(f"XL_SINGLE({self._number},{term.text})")
        return term

    def _reference(self, text: str, place: Place) -> Term:
        if "[" in text:
            raise Unsupported(
                f"{text} is in a table or another workbook, which xlfrp does not read: "
                "refer to cells of this workbook by address or defined name",
                "#REF!",
            )
        sheet_name, rest = split_sheet(text)
        sheet = self._cell.sheet if sheet_name is None else self._book.sheet(sheet_name)
        if sheet is None:
            raise Unsupported(f"{text} is not on one worksheet of this workbook", "#REF!")
        # A defined name's relative references are stored as seen from A1.
        shift = (self._cell.row - 1, self._cell.column - 1) if self._open_names else (0, 0)
        area = parse_area(sheet, rest, *shift)
        if area is None:
            return self._defined_name(rest, sheet, place)
        if area.size > 1 and not place.takes_many:
            area = self._intersection(area, text, place)
        self.precedents.append(area)
        return Term(str(area), area.size > 1, area)

    def _defined_name(self, name: str, sheet: str, place: Place) -> Term:
        defined = self._book.name(name, sheet)
        if defined is None:
            raise Unsupported(f"the name {name} is not defined", "#NAME?")
        if defined.name in self._open_names:
            raise Unsupported(f"the name {name} is defined by itself", "#NAME?")
        self._open_names.append(defined.name)
        tree = self._tree(defined.text)
        # Excel calculates a name's formula as an array formula.
        is_reference = tree.node_type() == "Reference"
        term = self._term(tree, place if is_reference else place._replace(in_array=True))
        self._open_names.pop()
        return term

    def _intersection(self, area: Area, text: str, place: Place) -> Area:
        _, row, column = self._cell
        row = area.top if area.height == 1 else row
        column = area.left if area.width == 1 else column
        if place.in_array or not area.holds(Address(area.sheet, row, column)):
            raise Unsupported(f"{text} is several cells where one value is needed")
        return Area(area.sheet, row, column, row, column)

    def _operation(self, node: formualizer.ASTNode, place: Place) -> Term:
        symbol = node.get_operator()
        if symbol == "@":
            return self._term(node.children()[0], Place(False, False))
        if symbol == "#":
            return self._spilled_range(node.children()[0], place)
        if symbol not in ("+", "-", "*", "/", "^", "%", "&", *COMPARISONS):
            raise Unsupported(f"xlfrp cannot calculate the range operator '{symbol}'")
        terms = [
            self._term(child, Place(place.in_array, place.in_array)) for child in node.children()
        ]
        many = any(term.many for term in terms)
        left, right = terms[0].text, terms[-1].text
        if len(terms) == 1:
            return Term(f"({left}%)" if symbol == "%" else f"({symbol}{left})", many)
        if symbol in COMPARISONS:
            return Term(f'XL_COMPARE("{symbol}",{left},{right})', many)
        if symbol == "&":
            return Term(f"(XL_TEXT({left})&XL_TEXT({right}))", many)
        return Term(f"({left}{symbol}{right})", many)

    def _spilled_range(self, node: formualizer.ASTNode, place: Place) -> Term:
        anchor = self._term(node, Place(True, False)).area
        formula = self._book.formulas.get(anchor.first) if anchor else None
        if formula is None or formula.array is None or not place.takes_many:
            raise Unsupported("xlfrp cannot calculate this reference to a spilled range", "#REF!")
        self.precedents.append(formula.array)
        return Term(str(formula.array), formula.array.size > 1, formula.array)

    def _function(self, node: formualizer.ASTNode, place: Place) -> Term:
        stored = node.get_function_name() or ""
        name = _STORAGE_PREFIXES.sub("", stored.rpartition("!")[2].upper())
        arguments = node.children()
        if name in CATALOGUE:
            return self._worksheet_function(name, arguments, place)
        if name == "SINGLE" and len(arguments) == 1:
            return self._term(arguments[0], Place(False, False))
        if name == "ANCHORARRAY" and len(arguments) == 1:
            return self._spilled_range(arguments[0], place)
        if name.startswith("FRP_"):
            raise Unsupported(f"xlfrp has no function {name}: FRP_HELP() lists them", "#NAME?")
        if "!" in stored or name in signatures.REFUSED or not is_built_in(name):
            raise Unsupported(f"xlfrp cannot calculate the function {name}", "#NAME?")
        return self._built_in(name, arguments, place)

    def _worksheet_function(
        self, name: str, arguments: list[formualizer.ASTNode], place: Place
    ) -> Term:
        self.functions.append(name)
        calls_before, precedents_before = len(self.functions), len(self.precedents)
        terms = [self._term(argument, Place(True, place.in_array)) for argument in arguments]
        self.passed.update(self.precedents[precedents_before:])
        if CATALOGUE[name].takes_inputs:
            self.input_areas += [term.area for term in terms if term.area and term.many]
        texts = "".join("," + (term.text or "XL_BLANK()") for term in terms)
        ticket = f'XL_CALL("{name}"{texts})'
        if len(self.functions) == calls_before:
            # Hundreds of cells read one report: pass its input block to Python only once.
            ticket = f"{SHARED_SHEET}!A{self._shared.setdefault(ticket, len(self._shared) + 1)}"
        if place.takes_many:
            return Term(f"XL_ANSWER({self._number},{ticket})", many=True, ticket=ticket)
        return Term(f"XL_PICK({self._number},{ticket},1,1)")

    def _built_in(self, name: str, arguments: list[formualizer.ASTNode], place: Place) -> Term:
        self.volatile |= name in signatures.VOLATILE
        precedents_before = len(self.precedents)
        terms = [
            self._term(argument, self._place_in(name, position, place))
            for position, argument in enumerate(arguments)
        ]
        if name in ("ROW", "COLUMN") and not terms:
            own = Area(*self._cell, self._cell.row, self._cell.column)
            return _position(name, self._book.formulas[self._cell].array or own, place)
        if name == "INDEX" and len(terms) == 3 and terms[0].ticket:
            if all(re.fullmatch(r"[1-9]\d*(\.0)?", term.text) for term in terms[1:]):
                position = f"{terms[1].text},{terms[2].text}"
                return Term(f"XL_PICK({self._number},{terms[0].ticket},{position})")
            row, column = (f"{term.text or 0}-0" for term in terms[1:])
            return Term(f"XL_PICK({self._number},{terms[0].ticket},{row},{column})", many=True)
        if name in signatures.POSITIONAL and len(terms) == 1 and terms[0].area:
            # The engine would see a circular reference in ROWS(A$1:A5) typed into A5.
            del self.precedents[precedents_before:]
            return _position(name, terms[0].area, place)
        texts = [self._corrected(name, position, term.text) for position, term in enumerate(terms)]
        many = any(term.many for term in terms)
        if name in REPLACEMENTS:
            # Subtracting 0 makes the engine read blanks and numeric text as Excel does.
            return Term(f"XL_{name}({','.join(f'{text or 0}-0' for text in texts)})", many)
        selects = name in signatures.SELECTING and terms and not terms[0].many
        if many and name in signatures.ELEMENTWISE and not selects:
            if name in signatures.SELECTING and not (self._array_formula or self._open_names):
                raise Unsupported(f"{name} over a range must be entered as an array formula")
            return Term(f'XL_EACH("{name}",{",".join(text or "0" for text in texts)})', True)
        may_be_array = name in signatures.MAY_RETURN_ARRAY and bool(terms)
        return Term(f"{name}({','.join(texts)})", may_be_array or bool(selects and many))

    def _place_in(self, name: str, position: int, place: Place) -> Place:
        if position in signatures.RANGE_POSITIONS.get(name, ()):
            return Place(True, place.in_array or name in signatures.ARRAY_CALCULATING)
        if name in signatures.SELECTING and position > 0:
            return Place(place.takes_many or place.in_array, place.in_array)
        if name in signatures.ELEMENTWISE:
            return Place(place.in_array, place.in_array)
        # Intersecting is right only where the function is known to want one value.
        return Place(False, place.in_array or name not in signatures.RANGE_POSITIONS)

    def _corrected(self, name: str, position: int, text: str) -> str:
        if not text:
            return text
        if position in signatures.TEXT_POSITIONS.get(name, ()):
            return f"XL_TEXT({text})"
        if (name, position) in (("INT", 0), ("TRUNC", 0)):
            return f"XL_DIGITS({text})"
        if (name, position) == ("TEXT", 1):
            return f"XL_FORMAT({self._number},{text})"
        return text


def _position(name: str, area: Area, place: Place) -> Term:
    """The value of ROW, ROWS, COLUMN or COLUMNS."""
    vertical = name.startswith("ROW")
    first, count = (area.top, area.height) if vertical else (area.left, area.width)
    if name.endswith("S"):
        return Term(str(count))
    if count == 1 or not place.in_array:
        return Term(str(first))
    numbers = (";" if vertical else ",").join(map(str, range(first, first + count)))
    return Term(f"{{{numbers}}}", many=True)


def _is_bracketed(formula: str) -> bool:
    """Whether one pair of brackets encloses the whole formula."""
    depth = 0
    for character in re.sub(r'"[^"]*"|\'[^\']*\'', "_", formula.strip())[:-1]:
        depth += (character == "(") - (character == ")")
        if depth == 0:
            return False
    return True
