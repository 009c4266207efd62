"""Rewrite a cell's formula so that the engine calculates what Excel would.

Defined names are written out, ranges intersect, and whatever the engine gets wrong is sent to
the `XL_` functions of `callbacks`. What cannot be put right raises `Unsupported`.
"""

import re
from functools import lru_cache

import formualizer

from xlfrp.functions import CATALOGUE
from xlfrp.headless import limits, references, signatures
from xlfrp.headless.addresses import LAST_COLUMN, LAST_ROW, Address, Area, parse_area, split_sheet
from xlfrp.headless.arithmetic import COMPARISONS
from xlfrp.headless.book import Book
from xlfrp.headless.built_ins import built_in_call, is_built_in, place_in
from xlfrp.headless.terms import Place, Term, Unsupported, bounded

_STORAGE_PREFIXES = re.compile(r"^(_XLFN\.|_XLWS\.|_XLL\.|_XLUDF\.)+")

# No worksheet can have this name: Excel allows 31 characters.
SHARED_SHEET = "calls_that_cells_of_this_workbook_share"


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
        self._variables: dict[str, Term] = {}
        self._terms = 0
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
        if len(text) > limits.FORMULA_CHARACTERS:
            raise Unsupported(
                f"the formula is over Excel's {limits.FORMULA_CHARACTERS:,} characters"
            )
        try:
            return _parse(f"={text}")
        except formualizer.ParserError:
            raise Unsupported(f"the formula ={text[:200]} cannot be read", "#NAME?") from None

    def _term(self, node: formualizer.ASTNode, place: Place) -> Term:
        self._spend(1)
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

    def _spend(self, terms: int) -> None:
        self._terms += terms
        if self._terms > limits.FORMULA_TERMS:
            raise Unsupported(f"the formula is over the limit of {limits.FORMULA_TERMS:,} terms")

    def _reference(self, text: str, place: Place) -> Term:
        if variable := self._variables.get(text.casefold()):
            self._spend(len(variable.text) // 10)
            if variable.many and not place.takes_many:
                return Term(f"XL_SINGLE({self._number},{variable.text})")
            return variable
        if table := references.table_area(self._book, text, self._cell):
            return self._area(table, place)
        if "[" in text:
            reason = f"{text} is in another workbook, which xlfrp never opens, or in no known table"
            raise Unsupported(reason, "#REF!")
        sheet_name, rest = split_sheet(text)
        sheet = self._cell.sheet if sheet_name is None else self._book.sheet(sheet_name)
        if sheet is None:
            raise Unsupported(f"{text} is not on one worksheet of this workbook", "#REF!")
        # A defined name's relative references are stored as seen from A1.
        shift = (self._cell.row - 1, self._cell.column - 1) if self._open_names else (0, 0)
        area = parse_area(sheet, rest, *shift)
        if area is None:
            return self._defined_name(rest, sheet, place)
        return self._area(area, place)

    def _area(self, area: Area, place: Place) -> Term:
        if area.size > 1 and not place.takes_many:
            area = self._intersection(area, place)
        self.precedents.append(area)
        term = Term(str(area), area.size > 1, area)
        # The engine reads whole columns or rows only as far as they are used.
        return term if (area.height == LAST_ROW) != (area.width == LAST_COLUMN) else bounded(term)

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

    def _intersection(self, area: Area, place: Place) -> Area:
        _, row, column = self._cell
        row = area.top if area.height == 1 else row
        column = area.left if area.width == 1 else column
        if place.in_array or not area.holds(Address(area.sheet, row, column)):
            raise Unsupported(f"{area} is several cells where one value is needed")
        return Area(area.sheet, row, column, row, column)

    def _operation(self, node: formualizer.ASTNode, place: Place) -> Term:
        symbol = node.get_operator()
        if symbol == "@":
            return self._term(node.children()[0], Place(False, False))
        if symbol == "#":
            return self._spilled_range(node.children()[0], place)
        if symbol in (":", " "):
            return self._range(symbol, node.children(), place)
        if symbol not in ("+", "-", "*", "/", "^", "%", "&", *COMPARISONS):
            raise Unsupported(f"xlfrp cannot calculate the range operator '{symbol}'")
        terms = [
            bounded(self._term(child, Place(place.in_array, place.in_array)))
            for child in node.children()
        ]
        many = any(term.many for term in terms)
        left, right = terms[0].text, terms[-1].text
        if len(terms) == 1:
            return Term(f"({left}%)" if symbol == "%" else f"({symbol}{left})", many)
        if symbol in COMPARISONS:
            return Term(f'XL_COMPARE("{symbol}",{left},{right})', many)
        if symbol == "&":
            return Term(f"XL_JOIN({left},{right})", many)
        if terms[0].many and terms[1].many:  # a row with a column can make a vast array
            return Term(f'XL_OPERATE("{symbol}",{left},{right})', many)
        if symbol in ("+", "-") and node.children()[0].get_operator() in ("+", "-"):
            # A long sum must not become a deep nest of brackets.
            left = left[1:-1] if left.startswith("(") else left
        return Term(f"({left}{symbol}{right})", many)

    def _range(self, symbol: str, ends: list[formualizer.ASTNode], place: Place) -> Term:
        """`A1:INDEX(…)`, or the cells that two ranges have in common."""
        before = len(self.precedents)
        first, last = (self._term(end, Place(True, False)) for end in ends)
        if first.area and last.area:
            del self.precedents[before:]
            pair = [first.area, last.area]
            if area := references.span(pair) if symbol == ":" else references.overlap(*pair):
                return self._area(area, place)
        elif symbol == ":" and (first.area or first.source) and (last.area or last.source):
            areas = [area for end in (first, last) if (area := end.area or end.source)]
            # The engine waits only for the cells that a formula names.
            if references.span(areas) in areas:
                return Term(f"({first.text}:{last.text})", many=True)
        raise Unsupported(f"xlfrp cannot calculate this use of the range operator '{symbol}'")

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
        name = re.sub(r"^.*\.(?=FRP_)", "", name)  # a VBA project or module
        arguments = node.children()
        if name in CATALOGUE:
            return self._worksheet_function(name, arguments, place)
        if name == "SINGLE" and len(arguments) == 1:
            return self._term(arguments[0], Place(False, False))
        if name == "ANCHORARRAY" and len(arguments) == 1:
            return self._spilled_range(arguments[0], place)
        if name == "LET":
            return self._let(arguments, place)
        if name == "SUBTOTAL":
            terms = [bounded(self._term(item, Place(True, False))) for item in arguments]
            return references.subtotal(self._book, terms)
        if name == "INDIRECT" and [item.node_type() for item in arguments] == ["Literal"]:
            return self._reference(str(arguments[0].get_literal_value()), place)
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
        terms = [
            bounded(self._term(argument, Place(True, place.in_array))) for argument in arguments
        ]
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
        terms = []
        for position, argument in enumerate(arguments):
            inner = place_in(name, position, place)
            is_total = name in signatures.TOTALS
            terms += self._areas(argument, inner) if is_total else [self._term(argument, inner)]
        if name in ("ROW", "COLUMN") and not terms:
            own = Area(*self._cell, self._cell.row, self._cell.column)
            return references.position(name, self._book.formulas[self._cell].array or own, place)
        if name == "INDEX" and len(terms) == 3 and terms[0].ticket:
            if all(re.fullmatch(r"[1-9]\d*(\.0)?", term.text) for term in terms[1:]):
                entry = f"{terms[1].text},{terms[2].text}"
                return Term(f"XL_PICK({self._number},{terms[0].ticket},{entry})")
            row, column = (f"{term.text or 0}-0" for term in terms[1:])
            return Term(f"XL_PICK({self._number},{terms[0].ticket},{row},{column})", many=True)
        if name in signatures.POSITIONAL and len(terms) == 1 and terms[0].area:
            # The engine would see a circular reference in ROWS(A$1:A5) typed into A5.
            del self.precedents[precedents_before:]
            return references.position(name, terms[0].area, place)
        if name == "OFFSET":
            self.precedents += references.reach_of_offset(terms)
        selects = name in signatures.SELECTING and terms and not terms[0].many
        over_range = any(term.many for term in terms) and not selects
        if name in signatures.SELECTING and over_range and not self._calculates_arrays:
            raise Unsupported(f"{name} over a range must be entered as an array formula")
        if name in ("SUMIF", "AVERAGEIF") and len(terms) == 3 and terms[0].area and terms[2].area:
            # Excel takes only the corner of the last range, and its size from the first.
            tested, (sheet, top, left, _, _) = terms[0].area, terms[2].area
            bottom, right = top + tested.height - 1, left + tested.width - 1
            terms[2] = self._area(Area(sheet, top, left, bottom, right), Place(True, False))
        return built_in_call(name, terms, self._number)

    @property
    def _calculates_arrays(self) -> bool:
        return bool(self._array_formula or self._open_names or self._variables)

    def _areas(self, node: formualizer.ASTNode, place: Place) -> list[Term]:
        """An argument of a total: a union or a reference to several sheets gives many."""
        if node.node_type() == "BinaryOp" and node.get_operator() == ",":
            return [term for child in node.children() for term in self._areas(child, place)]
        areas = references.areas_across_sheets(self._book, node.get_reference_string() or "")
        return [self._area(area, place) for area in areas] or [self._term(node, place)]

    def _let(self, arguments: list[formualizer.ASTNode], place: Place) -> Term:
        outer = self._variables
        if len(arguments) % 2 == 0:
            raise Unsupported("LET needs names, values and a last calculation")
        for name, value in zip(arguments[:-1:2], arguments[1::2], strict=True):
            key = (name.get_reference_string() or "").casefold()
            term = self._term(value, Place(True, True))
            self._variables = self._variables | {key: term}
        term = self._term(arguments[-1], place)
        self._variables = outer
        return term


def _is_bracketed(formula: str) -> bool:
    """Whether one pair of brackets encloses the whole formula."""
    depth = 0
    for character in re.sub(r'"[^"]*"|\'[^\']*\'', "_", formula.strip())[:-1]:
        depth += (character == "(") - (character == ")")
        if depth == 0:
            return False
    return True
