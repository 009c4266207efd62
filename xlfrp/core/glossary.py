"""Find a symbol by whatever spelling a user gave it."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from xlfrp.core.numbers import tidy
from xlfrp.core.symbols import SYMBOLS, Symbol
from xlfrp.core.units import alternatives, standard_spelling

_HEADER_WITH_UNIT = re.compile(r"(.+?) ?[\[(]([^\[\]()]*)[\])]")
_LATIN = {"α": "alpha", "γ": "gamma", "ε": "eps", "θ": "theta", "τ": "tau", "σ": "sigma"}
_LATIN |= {"φ": "phi", "χ": "chi", "ψ": "psi", "ρ": "rho", "β": "beta", "η": "eta"}
_CUBE_STRENGTH = re.compile(r"fcu|fc[km]?[,.]?cube|rck")


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    """What is left of a name once case, underscores and spaces are set aside.

    Greek letters are spelt out, or a schedule's column `ε_lim` would be ignored.
    """
    plain = unicodedata.normalize("NFKC", tidy(name)).casefold().replace("epsilon", "eps")
    return "".join(_LATIN.get(letter, letter) for letter in plain if letter not in "_ ")


_BY_KEY = {
    key(spelling): symbol
    for symbol in SYMBOLS.values()
    for spelling in (symbol.name, *symbol.aliases)
}


def find(name: str) -> Symbol | None:
    return _BY_KEY.get(key(name))


@lru_cache(maxsize=4096)
def split_header(header: str) -> tuple[str, str]:
    """The name and the unit in a header such as `E_f [GPa]`."""
    header = tidy(header)
    match = _HEADER_WITH_UNIT.fullmatch(header)
    return (match[1], match[2]) if match else (header, "")


def cube_advice(name: str) -> str:
    """A sentence if `name` is a cube strength, which must not simply be renamed f_c; or nothing."""
    if not _CUBE_STRENGTH.fullmatch(key(name)):
        return ""
    return " Convert a cube strength to the cylinder strength, and give that as f_c."


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the known name nearest to `name`, or nothing."""
    if advice := cube_advice(name):
        return advice
    by_key = {key(candidate): candidate for candidate in known}
    nearest = difflib.get_close_matches(key(name), by_key, n=1)
    return f" Did you mean {by_key[nearest[0]]}?" if nearest else ""


def misspelt(header: str, candidates: Iterable[str]) -> str | None:
    """The candidate symbol that `header` is one slip of the finger away from, if any."""
    typed = key(header)
    # Any two short words are a slip apart, so those must at least be written like a symbol.
    if len(typed) < 3 and "_" not in header:
        return None
    for name in candidates:
        for meant in map(key, (name, *SYMBOLS[name].aliases)):
            if len(meant) > 1 and typed[:1] == meant[0] and _one_slip_apart(typed, meant):
                return name
    return None


def with_loose_unit(header: str) -> tuple[Symbol, str] | None:
    """The symbol and unit in a header such as `M_0 kNm`, which lacks the brackets."""
    for gap in re.finditer(r"(?: in |[ ,/_])+", header):
        symbol, unit = find(header[: gap.start()]), standard_spelling(header[gap.end() :])
        if symbol and unit and unit in (symbol.unit, *alternatives(symbol.unit)):
            return symbol, unit
    return None


def _one_slip_apart(first: str, second: str) -> bool:
    def with_a_letter_dropped(word: str) -> set[str]:
        return {word} | {word[:i] + word[i + 1 :] for i in range(len(word))}

    return bool(with_a_letter_dropped(first) & with_a_letter_dropped(second))
