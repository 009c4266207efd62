"""Translate a call of one of Excel's own functions, once its arguments are translated."""

import re
from functools import cache

from xlfrp.headless import signatures
from xlfrp.headless.callbacks import REPLACEMENTS
from xlfrp.headless.matrices import OF_TABLES
from xlfrp.headless.scratch import new_workbook
from xlfrp.headless.terms import Place, Term, Unsupported, bounded

# Above this, criteria and lookups are left to the engine: Python would take too long.
_CRITERIA_CELLS = 2_000
_WORD = re.compile(r'"[A-Za-z][\w ]*"')
_MODE_POSITIONS = {"HLOOKUP": 3, "LOOKUP": 3, "MATCH": 2, "VLOOKUP": 3}


@cache
def is_built_in(name: str) -> bool:
    # The engine does not list its functions, but it refuses to have one redefined.
    try:
        new_workbook().register_function(name, str)
    except RuntimeError:
        return True
    return name in REPLACEMENTS or name in OF_TABLES


def place_in(name: str, position: int, place: Place) -> Place:
    """Where an argument stands, given where its function does."""
    if position in signatures.RANGE_POSITIONS.get(name, ()):
        return Place(True, place.in_array or name in signatures.ARRAY_CALCULATING)
    if name in signatures.SELECTING and position > 0:
        return Place(place.takes_many or place.in_array, place.in_array)
    if name in signatures.ELEMENTWISE:
        return Place(place.in_array, place.in_array)
    # Intersecting is right only where the function is known to want one value.
    return Place(False, place.in_array or name not in signatures.RANGE_POSITIONS)


def built_in_call(name: str, terms: list[Term], number: int) -> Term:
    """`number` is how callbacks know the cell."""
    texts = [_corrected(name, position, term) for position, term in enumerate(terms)]
    many = any(term.many for term in terms)
    may_be_array = name in signatures.MAY_RETURN_ARRAY and bool(terms)
    selects = name in signatures.SELECTING and terms and not terms[0].many
    if (name in signatures.ELEMENTWISE and not selects) or name in OF_TABLES:
        terms = [bounded(term) for term in terms]
    if name in REPLACEMENTS:
        return Term(f"XL_{name}({','.join(texts)})", many)
    if name == "TEXT":
        return Term(f"XL_FORMAT({number},{_listed(texts)})", many)
    if name in OF_TABLES or name in ("XLOOKUP", "XMATCH"):
        return Term(f"XL_{name}({_listed(texts)})", may_be_array)
    small = all(term.area.size <= _CRITERIA_CELLS for term in terms if term.area)
    # The engine is right, and faster, when each criterion is a typed word.
    words = all((term.area and term.many) or _WORD.fullmatch(term.text) for term in terms)
    if name in signatures.CONDITIONAL and small and not words:
        return Term(_conditional(name, texts))
    exact = texts[_MODE_POSITIONS.get(name, len(texts)) :] in (["0"], ["0.0"], ["FALSE"], [""])
    if name in _MODE_POSITIONS and small and not exact:
        if name in ("HLOOKUP", "VLOOKUP") and len(texts) > 2:
            texts[2] = f"{texts[2] or 0}-0"
        return Term(f"XL_{name}({_listed(texts)})")
    if name in signatures.GENERATING and texts:
        sizes = [text or "1" for text in (*texts, "")[:2]]
        texts[0] = f"XL_SIZE({sizes[0]}-0,{sizes[1]}-0)"
    if many and name in signatures.ELEMENTWISE and not selects:
        return Term(f'XL_EACH("{name}",{",".join(text or "0" for text in texts)})', True)
    source = terms[0].area if name == "INDEX" and terms else None
    return Term(f"{name}({','.join(texts)})", may_be_array or bool(selects and many), source=source)


def _listed(texts: list[str]) -> str:
    return ",".join(text or "XL_BLANK()" for text in texts)


def _conditional(name: str, texts: list[str]) -> str:
    kind = name.partition("IF")[0]
    if kind == "COUNT":
        texts = [*texts[:1], *texts]
    elif name.endswith("IF"):
        texts = [*(texts[2:] or texts[:1]), *texts[:2]]
    if len(texts) < 3 or len(texts) % 2 == 0:
        raise Unsupported(f"{name} needs a criterion for each range")
    return f'XL_TOTAL_IF("{kind}",{_listed(texts)})'


def _corrected(name: str, position: int, term: Term) -> str:
    text = term.text
    if position in signatures.TEXT_POSITIONS.get(name, ()):
        return f"XL_TEXT({bounded(term).text or 'XL_BLANK()'})"
    if name in REPLACEMENTS or (name, position) == ("CHOOSE", 0):
        # Subtracting 0 makes the engine read blanks and numeric text as Excel does.
        return f"{text or 0}-0"
    if text and (name, position) in (("INT", 0), ("TRUNC", 0)):
        return f"XL_DIGITS({text})"
    return text
