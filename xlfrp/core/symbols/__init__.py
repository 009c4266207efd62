"""Every input symbol, with its default unit and the values it may take.

A range is wide enough for any real member or laboratory specimen, and narrow enough to catch
a value typed in another unit.
"""

from xlfrp.core.symbols import (
    bars,
    bond_slip,
    factors,
    high_strength,
    member,
    plane_stress,
    response,
    service,
)
from xlfrp.core.symbols.symbol import Symbol

__all__ = ["GROUPS", "SYMBOLS", "Symbol"]

# Each tuple of symbols in these modules is a group, under its own name.
GROUPS: dict[str, tuple[Symbol, ...]] = {
    name: group
    for module in (
        member,
        factors,
        service,
        high_strength,
        bars,
        response,
        bond_slip,
        plane_stress,
    )
    for name, group in vars(module).items()
    if isinstance(group, tuple)
}
SYMBOLS = {symbol.name: symbol for group in GROUPS.values() for symbol in group}
