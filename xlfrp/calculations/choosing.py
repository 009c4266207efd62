"""The lightest or cheapest layout of FRP that fits the soffit and passes every check of flexure."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from xlfrp.calculations.flexure import FLEXURE
from xlfrp.calculations.products import PROPERTIES, Product
from xlfrp.core import glossary
from xlfrp.core.errors import InputError, NoSolutionError, XlfrpError
from xlfrp.core.members import Entry, read_members
from xlfrp.core.procedure import missing
from xlfrp.core.result import Result, solve, values_or_errors
from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.units import US_UNITS, convert
from xlfrp.core.verdict import OK, WARNING
from xlfrp.core.words import figure, listing

GOALS = ("lightest", "cheapest")
NO_FRP = "No FRP needed"

# Our own limits, for a product that states none.
_MOST_PLIES = {"plate": 2, "sheet": 5}

_REPLACED = ("E_f", "f_fu", "eps_fu", "t_f", "n_f", "n_strips", "b_strip", "b_f", "A_f", "d_b")
_CHECKS_OF_THE_FRP = ("anchorage", "tau_end", "tau_yield", "frp_stress", "pull_off")


class Choice(NamedTuple):
    """Lengths are in `length_unit`, and areas in its square."""

    product: str
    length_unit: str
    u_max: float
    governing: str
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    cost: float | None = None
    n_strips: float = 0.0
    b_strip: float = 0.0
    n_f: float = 0.0
    t_f: float = 0.0
    A_f: float = 0.0
    L_frp: float = 0.0

    @property
    def verdict(self) -> str:
        return WARNING if self.warnings else OK

    @property
    def message(self) -> str:
        return " ".join(self.notes + self.warnings)


class _Layout(NamedTuple):
    product: Product
    n_strips: int
    n_f: int

    def __str__(self) -> str:
        return f'"{self.product.name}" with n_strips = {self.n_strips} and n_f = {self.n_f}'


def choose(products: Sequence[Product], goal: str, inputs: Sequence[Entry]) -> Choice:
    """The best layout for the one member of `inputs`, whose own FRP is set aside."""
    if goal == "cheapest" and (unpriced := [f'"{p.name}"' for p in products if p.price is None]):
        raise InputError(f"The cheapest needs every price, and {listing(unpriced)} has none.")
    beam = list(_without_frp(inputs))
    values = read_members(beam, FLEXURE.inputs).values
    if np.isnan(values.get("b", np.nan)):
        raise InputError(missing("b"))
    unit = US_UNITS["mm"] if values.get("units") == SYMBOLS["units"].choices.index("US") else "mm"

    by_product = {product.name: _layouts(product, beam) for product in products}
    if bare := _unstrengthened(beam, products[0], unit):
        return bare
    notes = tuple(f'"{name}" is wider than the soffit.' for name, n in by_product.items() if not n)
    layouts = [layout for found in by_product.values() for layout in found]
    if not layouts:
        raise NoSolutionError(" ".join(("No product fits.", *notes)))

    result = solve(FLEXURE, [*beam, *_entries(layouts)])
    verdicts = values_or_errors(result, "verdict")
    _refuse_unchecked(layouts, verdicts)
    passing = [i for i, verdict in enumerate(verdicts) if verdict in (OK, WARNING)]
    if not passing:
        raise NoSolutionError(" ".join((_nearest_miss(layouts, result), *notes)))

    sizes = {symbol: result[symbol] for symbol in ("b_strip", "t_f", "A_f", "L_frp")}
    volumes, metres = sizes["A_f"] * sizes["L_frp"], convert(sizes["L_frp"], unit, "m")

    def cost(i: int) -> float | None:
        product, n_strips, n_f = layouts[i]
        return None if product.price is None else float(product.price * n_strips * n_f * metres[i])

    def rank(i: int) -> tuple[float, ...]:
        amounts = (cost(i), volumes[i]) if goal == "cheapest" else (volumes[i], cost(i))
        # Rounded, so that the last digits of the arithmetic never settle a tie.
        rounded = (np.inf if each is None else float(f"{each:.9g}") for each in amounts)
        return (*rounded, layouts[i].n_f, layouts[i].n_strips, i)

    best = min(passing, key=rank)
    return Choice(
        layouts[best].product.name,
        unit,
        float(result["u_max"][best]),
        str(result["governing"][best]),
        tuple(result.warnings(best)),
        notes,
        cost(best),
        n_strips=float(layouts[best].n_strips),
        n_f=float(layouts[best].n_f),
        **{symbol: float(column[best]) for symbol, column in sizes.items()},
    )


def _without_frp(inputs: Sequence[Entry]) -> Iterator[Entry]:
    for entry in inputs:
        if isinstance(entry.raw, list | tuple):
            if (count := len(entry.raw)) != 1:
                raise InputError(f"FRP is chosen for one member, and the inputs describe {count}.")
            entry = entry._replace(raw=entry.raw[0])
        symbol = glossary.find(glossary.split_header(entry.name)[0])
        if symbol is None or symbol.name not in _REPLACED:
            yield entry


def _layouts(product: Product, beam: list[Entry]) -> list[_Layout]:
    values = read_members([*beam, *product.properties.values()], FLEXURE.inputs).values
    if np.isnan(values["system"]):
        raise InputError(f'Product "{product.name}": system is missing: choose plate or sheet.')
    system = SYMBOLS["system"].choices[int(values["system"])]
    if system not in _MOST_PLIES:
        raise InputError(
            f'Product "{product.name}": system = {system} cannot be chosen, since the spacing of '
            "grooves is not checked: choose plate or sheet."
        )
    most_strips = int(min(values["b"] / values["b_strip"] * (1 + 1e-10), SYMBOLS["n_strips"].high))
    return [
        _Layout(product, n_strips, n_f)
        for n_f in range(1, (product.most_plies or _MOST_PLIES[system]) + 1)
        for n_strips in range(1, most_strips + 1)
    ]


def _entries(layouts: list[_Layout]) -> Iterator[Entry]:
    for symbol in PROPERTIES:
        typed = [layout.product.properties[symbol] for layout in layouts]
        yield typed[0]._replace(raw=[entry.raw for entry in typed])
    yield Entry("n_strips", np.array([layout.n_strips for layout in layouts]))
    yield Entry("n_f", np.array([layout.n_f for layout in layouts]))


def _unstrengthened(beam: list[Entry], product: Product, unit: str) -> Choice | None:
    """The beam as it stands, if it passes. The procedure needs a material even for no width."""
    material = (product.properties[symbol] for symbol in ("t_f", "E_f", "f_fu", "fibre", "system"))
    result = solve(FLEXURE, [*beam, *material, Entry("b_f", 0.0)])
    checks = [check for check in result.checks() if check.name not in _CHECKS_OF_THE_FRP]
    if not all(check.ok for check in checks):
        return None
    utilisations = {check.name: float(result[f"u_{check.name}"]) for check in checks}
    governing = max(utilisations, key=lambda name: round(utilisations[name], 9))
    warnings = (text for name in utilisations for text in result.warnings(symbol=f"u_{name}"))
    notes = ("The beam passes without FRP.",)
    u_max = utilisations[governing]
    return Choice(NO_FRP, unit, u_max, governing, tuple(dict.fromkeys(warnings)), notes, cost=0.0)


def _refuse_unchecked(layouts: list[_Layout], verdicts: list[float | str | XlfrpError]) -> None:
    """A layout that bad input kept from being checked might have been the best."""
    refused = [(i, str(v)) for i, v in enumerate(verdicts) if isinstance(v, InputError)]
    if not refused:
        return
    first, reason = refused[0]
    common_to_all = [why for _, why in refused] == [reason] * len(layouts)
    raise InputError(reason if common_to_all else f"Product {layouts[first]}: {reason}")


def _nearest_miss(layouts: list[_Layout], result: Result) -> str:
    u_max = result["u_max"]
    if np.isnan(u_max).all():
        return f"No layout passes. For {layouts[0]}: {result.message()}"
    nearest = int(np.nanargmin(u_max))
    return (
        f"No layout passes. The nearest is {layouts[nearest]}, where the "
        f"{result['governing'][nearest]} check governs at a utilisation of "
        f"{figure(u_max[nearest], 4)}. {result.message(nearest)}"
    ).rstrip()
