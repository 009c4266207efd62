"""A member loaded to failure."""

from xlfrp.core.symbols.symbol import Symbol, choice

LOADING_TO_FAILURE = (
    Symbol("F_at", "Total added load, for the profiles", "kN", 0, 30_000),
    Symbol("n_points", "Points on the curve", "", 10, 400, whole=True),
    choice("control", "What the test controls", "load", "displacement"),
)
