"""The functions for high-strength concrete."""

from functools import lru_cache
from typing import Annotated

import numpy as np

from xlfrp.calculations.high_strength import laws
from xlfrp.codes.high_strength import blocks
from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.errors import InputError
from xlfrp.core.result import member_count, values_or_errors
from xlfrp.core.symbols import SYMBOLS, Symbol
from xlfrp.core.values import is_blank, read_value
from xlfrp.functions.broadcasting import cell_by_cell
from xlfrp.functions.declaration import as_cell, worksheet_function
from xlfrp.functions.solving import frozen, solved
from xlfrp.functions.steps import step_function

CURVE_POINTS = 60

_STRAIN = Symbol("strain", "", "", 0, 0.1)
_HOOP_STRESS = Symbol("confinement", "", "MPa", 0, 100)

_Strength = Annotated[Argument, "The cylinder strength, MPa"]
_Block = Annotated[Argument, "aci, ibrahim, ceb (parabola-rectangle) or ceb-block (full depth)"]

FRP_DUCTILITY = step_function(
    "FRP_DUCTILITY", "high-strength", "mu_phi", "Curvature ductility: ultimate over first yield."
)


@worksheet_function()
def FRP_STRESS(
    strain: Annotated[Argument, "The compressive strain, as a positive number"],
    f_c: _Strength,
    curve: Annotated[Argument, "mansur, mansur-fibre or thorenfeldt"],
    confinement: Annotated[Argument, "Volume ratio of the hoops times their f_y, MPa"] = None,
) -> Cell | Table:
    """Stress in high-strength concrete at a strain, MPa, with no factors and no spalling."""
    return cell_by_cell(_stress, strain, f_c, curve, confinement)


@worksheet_function()
def FRP_BLOCK_ALPHA(f_c: _Strength, block: _Block) -> Cell | Table:
    """The stress of a block, as a share of f_c."""
    return cell_by_cell(_alpha, f_c, block)


@worksheet_function()
def FRP_BLOCK_BETA(f_c: _Strength, block: _Block) -> Cell | Table:
    """The depth of a block, as a share of the depth of the neutral axis."""
    return cell_by_cell(_beta, f_c, block)


@worksheet_function("high-strength")
def FRP_MOMENT_CURVATURE(*inputs: Argument) -> Cell | Table:
    """60 rows of curvature and moment from 0 to failure, 1/mm and kNm or 1/in and kip-ft."""
    return _curve(tuple(map(frozen, inputs)))


def _stress(strain: Cell, f_c: Cell, curve: Cell, confinement: Cell) -> Cell:
    hoop_stress = 0.0 if is_blank(confinement) else read_value(_HOOP_STRESS, confinement)
    law = laws.law(_choice("curve", curve), _read(SYMBOLS["f_c"], f_c), hoop_stress)
    return float(law.stress(_read(_STRAIN, strain)))


def _alpha(f_c: Cell, block: Cell) -> Cell:
    strength = _read(SYMBOLS["f_c"], f_c)
    shares = {
        "aci": blocks.alpha_aci(),
        "ibrahim": blocks.alpha_ibrahim(strength),
        "ceb": blocks.alpha_ceb(strength),
        "ceb-block": blocks.alpha_ceb_block(strength),
    }
    return float(shares[_choice("block", block)])


def _beta(f_c: Cell, block: Cell) -> Cell:
    strength, name = _read(SYMBOLS["f_c"], f_c), _choice("block", block)
    if name == "ceb":
        raise InputError("ceb is a parabola and a rectangle, with no one depth: choose ceb-block.")
    shares = {"aci": blocks.beta_aci(strength), "ibrahim": blocks.beta_ibrahim(strength)}
    return float((shares | {"ceb-block": 1})[name])


def _read(symbol: Symbol, cell: Cell) -> float:
    if is_blank(cell):
        raise InputError(f"{symbol.name} is empty: give it.")
    return read_value(symbol, cell)


def _choice(name: str, cell: Cell) -> str:
    return SYMBOLS[name].choices[int(_read(SYMBOLS[name], cell))]


# A chart reads the table a cell at a time, so it is written out only once.
@lru_cache(maxsize=16)
def _curve(inputs: tuple[Argument, ...]) -> Table:
    metric = solved("high-strength", (*inputs, "units", "SI"))
    if member_count(metric) is not None:
        raise InputError("FRP_MOMENT_CURVATURE shows one member: give a block, not a schedule.")
    cracking, end = metric["kappa_cr"], metric["kappa_ult"]
    landmarks = [0.0, cracking, metric["kappa_top"]]
    if not metric.error("kappa_yield"):
        landmarks.append(metric["kappa_yield"])
    cracked = np.geomspace(max(1.001 * cracking, end / 1000), end, CURVE_POINTS - len(landmarks))
    column: list[list[Cell]] = [["kappa [1/mm]"]]
    column += [[float(kappa)] for kappa in sorted([*landmarks, *cracked])]
    points = solved("high-strength", (*inputs, column))
    kappas, moments = (values_or_errors(points, symbol) for symbol in ("kappa", "M_kappa"))
    return tuple((as_cell(k), as_cell(M)) for k, M in zip(kappas, moments, strict=True))
