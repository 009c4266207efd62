"""Seeded property tests of the readers of numbers, units and headers."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xlfrp import InputError
from xlfrp.core import glossary
from xlfrp.core.numbers import parse_quantity
from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.units import alternatives, convert
from xlfrp.core.values import read_value

seeded = settings(derandomize=True, deadline=None, database=None)
UNITS = st.sampled_from(["mm", "MPa", "kN", "kNm", "kN/m", "mm²"])


@seeded
@given(st.floats(allow_nan=False, allow_infinity=False), UNITS, st.sampled_from(["", " ", "\xa0"]))
def test_a_written_number_is_read_back(number, unit, gap):
    assert parse_quantity(f"{number!r}{gap}{unit}") == (number, unit)


@seeded
@given(st.integers(-(10**12), 10**12), st.sampled_from([",.", ".,", " ,", " .", "'."]))
def test_every_style_of_separator_gives_the_same_number(cents, marks):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert parse_quantity(text) == (cents / 100, "")


@seeded
@given(st.text("0123456789.,' eE+-−mx", max_size=12) | st.text())
def test_any_text_is_read_or_refused_and_never_infinite(text):
    with suppress(InputError):
        assert not math.isinf(read_value(SYMBOLS["M_Ed"], text, ""))


@seeded
@given(st.floats(1e-6, 1e9), UNITS, st.data())
def test_conversion_does_not_depend_on_its_route(value, unit, data):
    by, to = (data.draw(st.sampled_from(alternatives(unit))) for _ in range(2))
    assert convert(convert(value, unit, by), by, to) == pytest.approx(convert(value, unit, to))


@seeded
@given(
    st.sampled_from(sorted(SYMBOLS)),
    st.sampled_from([str, str.upper, str.lower, lambda name: name.replace("_", "")]),
    UNITS,
    st.sampled_from(["{} [{}]", "{}[{}]", "{} ({})"]),
)
def test_a_header_gives_its_symbol_and_unit(symbol, spell, unit, form):
    name, found = glossary.split_header(form.format(spell(symbol), unit))
    assert (glossary.find(name), found.replace("2", "²")) == (SYMBOLS[symbol], unit)
