"""The bond-slip model."""

from xlfrp.core.symbols.symbol import Symbol

BOND_SLIP = (
    Symbol("bond_curve", "Measured bond-slip curve", columns=(("slip", "mm"), ("stress", "MPa"))),
    Symbol("tau_bond", "Strength of the idealised bond curve", "MPa", 0.05, 60),
    Symbol("slip_peak", "Slip at which it reaches that strength", "mm", 0.01, 10),
    Symbol("s_crack", "Spacing of the cracks", "mm", 20, 3000),
    Symbol("k_soften", "Strain that ends tension, over cracking strain", "", 2, 35),
)
