"""Members reinforced with FRP bars."""

from xlfrp.core.symbols.symbol import Symbol, choice

FRP_BARS = (
    Symbol("n_bars", "Number of FRP tension bars", "", 1, 200, whole=True),
    Symbol("k_bf", "Bond coefficient k_b, for crack width", "", 0.5, 2),
    choice("top_bars", "Over 300 mm of concrete cast below the bars", "no", "yes"),
    Symbol("l_embed", "Embedment beyond the critical section", "mm", 50, 50_000),
    Symbol("A_fv", "Area of one FRP stirrup, all legs", "mm²", 3, 10_000, zero_means_none=True),
    Symbol("E_fv", "Modulus of the FRP stirrups", "MPa", 5000, 900_000),
    Symbol("f_fuv", "Strength of the FRP stirrups, unbent", "MPa", 50, 8000),
    Symbol("k_bend", "Stirrups' bend radius over bar diameter", "", 1, 20),
)
