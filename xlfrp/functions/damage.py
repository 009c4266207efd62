"""The damage-plasticity curves of a concrete, as a table for a finite-element program."""

from dataclasses import replace
from typing import Annotated

import numpy as np

from xlfrp.codes import damage_plasticity
from xlfrp.codes.en1992 import materials
from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.errors import InputError
from xlfrp.core.symbols import SYMBOLS, Symbol
from xlfrp.core.values import is_blank, read_value
from xlfrp.functions.arguments import is_table
from xlfrp.functions.declaration import worksheet_function

_F_CM = replace(SYMBOLS["f_cm"], low=16, high=98)  # C8/10 to C90/105
_BRANCH = Symbol("branch", "", choices=("compression", "tension"))


@worksheet_function()
def FRP_DAMAGE_PLASTICITY(
    f_cm: Annotated[Argument, "The mean cylinder strength, 16 to 98 MPa"],
    branch: Annotated[Argument, "compression or tension"],
    E_c: Annotated[Argument, "The modulus, MPa; by default that of EN 1992-1-1"] = None,
    f_ct: Annotated[Argument, "The tensile strength, MPa; by default that of EN 1992-1-1"] = None,
) -> Cell | Table:
    """Stress, inelastic or cracking strain, and damage, for a damage-plasticity model."""
    strength = _read(_F_CM, f_cm)
    modulus = _read(SYMBOLS["E_c"], E_c, materials.E_c(strength))
    tensile = _read(SYMBOLS["f_ct"], f_ct, materials.f_ct(strength - 8, strength))
    if tensile > strength / 4:
        raise InputError(
            f"f_ct = {tensile:g} MPa is over a quarter of f_cm = {strength:g} MPa: check both."
        )
    if _BRANCH.choices[int(_read(_BRANCH, branch))] == "compression":
        strain, curve = "inelastic strain", damage_plasticity.compression(strength, modulus)
    else:
        strain, curve = "cracking strain", damage_plasticity.tension(tensile, modulus)
    headers = ("stress [MPa]", strain, "damage")
    return (headers, *map(tuple, np.column_stack(curve).tolist()))


def _read(symbol: Symbol, argument: Argument, default: float | None = None) -> float:
    cells = [cell for row in argument for cell in row] if is_table(argument) else [argument]
    if len(cells) != 1:
        raise InputError(f"This table shows one concrete: give {symbol.name} as one cell.")
    if not is_blank(cells[0]):
        return read_value(symbol, cells[0])
    if default is None:
        raise InputError(f"{symbol.name} is empty: give it.")
    return default
