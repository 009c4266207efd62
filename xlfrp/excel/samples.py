"""A call of every worksheet function, for comparing one host's answers with another's."""

from typing import NamedTuple

from xlfrp.calculations import CALCULATIONS
from xlfrp.calculations.products import GENERIC_PRODUCTS
from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.functions import CATALOGUE, WorksheetFunction

# Each calculation takes the symbols it uses from this one member.
_MEMBER: dict[str, Cell] = {
    "code": "TR55", "b": 350.0, "h": 700.0, "d": 636.0, "A_s": 2592.0, "f_y": 460.0,
    "f_c": 40.0, "E_c": 31000.0, "f_ct": 3.2,
    "L": 9000.0, "g": 20.0, "q": 28.0, "g_0": 15.0, "q_0": 5.25,
    "fibre": "carbon", "system": "plate", "E_f": 200000.0, "f_fu": 2500.0, "eps_fu": 0.013,
    "t_f": 0.6, "n_strips": 3.0, "b_strip": 110.0,
    "A_sw": 100.5, "f_yw": 460.0, "s_w": 150.0, "theta": 22.0,
    "exposure": "interior", "scheme": "U", "c_core": 30.0,
}  # fmt: skip

_CHANGES: dict[str, dict[str, Cell]] = {
    "shear": {"code": "ACI"},
    "deflection": {"method": "ec2", "RH": 50.0},
    "layered": {"RH": 50.0, "F_at": 200.0},
    "bond-slip": {"A_s": None, "A_f": 1520.0, "d_b": 22.0},
    "cracks": {"d_s": 25.0},
    "bars": {
        "code": "ACI", "A_s": None, "A_sw": 0.0, "A_fv": 0.0,
        "A_f": 1520.0, "d_b": 22.0, "cover": 50.0, "s_bar": 75.0,
    },
}  # fmt: skip

_CURVE = ([[0.0], [100.0], [120.0]], [[0.0], [10.0], [50.0]])

# The arguments that come before any inputs, for each function that has some.
_LEADING: dict[str, tuple[Argument, ...]] = {
    "FRP_VALUE": ("flexure", "M_Rd0"),
    "FRP_REPORT": ("flexure",),
    "FRP_MESSAGE": ("flexure",),
    "FRP_CHOOSE": (GENERIC_PRODUCTS, "lightest"),
    "FRP_CHOOSE_MESSAGE": (GENERIC_PRODUCTS, "lightest"),
    "FRP_IEFF": (100.0, 40.0, 5e9, 2e9, "bischoff"),
    "FRP_STRESS": (0.002, 80.0, "thorenfeldt"),
    "FRP_BLOCK_ALPHA": (80.0, "ibrahim"),
    "FRP_BLOCK_BETA": (80.0, "ibrahim"),
    "FRP_DAMAGE_PLASTICITY": (38.0, "compression"),
    **dict.fromkeys((name for name in CATALOGUE if name.startswith("FRP_CURVE_")), _CURVE),
    "FRP_CHECK": (698.6, 740.6),
    "FRP_HELP": ("FRP_CHECK",),
}


class SampleCall(NamedTuple):
    function: WorksheetFunction
    arguments: tuple[Argument, ...]  # a table stands for a range


def sample_calls() -> list[SampleCall]:
    return [SampleCall(function, _arguments(function)) for function in CATALOGUE.values()]


def _arguments(function: WorksheetFunction) -> tuple[Argument, ...]:
    if function.parameters and function.name not in _LEADING:
        raise LookupError(f"{function.name} needs sample arguments: add them to {__name__}.")
    leading = _LEADING.get(function.name, ())
    if not function.takes_inputs:
        return leading
    named = next((each for each in leading if isinstance(each, str) and each in CALCULATIONS), "")
    return (*leading, _block(function.calculation or named))


def _block(calculation: str) -> Table:
    used = CALCULATIONS[calculation].inputs if calculation else _MEMBER
    member = _MEMBER | _CHANGES.get(calculation, {})
    return [[symbol, value] for symbol, value in member.items() if symbol in used]
