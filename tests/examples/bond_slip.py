"""Beams with FRP bars that slip."""

from beams import without

# The GFRP beam of Kišiček, Sorić and Galić, on an assumed span, and their two bond curves.
KISICEK = {
    "b": 200, "h": 280, "d": 250, "A_f": 387, "d_b": 12.7, "E_f": 41600, "f_fu": 723.84,
    "f_c": 35, "f_ct": 3.21, "E_c": 33282, "s_crack": 90, "L": 2700, "a": 900,
}  # fmt: skip
WEAK = [[0.01, 6.07], [0.05, 7.07], [0.1, 7.18], [0.5, 6.22]]
STRONG = [[0.01, 6.28], [0.05, 12.34], [0.1, 13.74], [0.5, 16.78]]

_PLAIN = without(KISICEK, "f_ct", "E_c", "s_crack") | {"n_bars": 3}

EXAMPLES = {
    "bond slip, measured curve": ("bond-slip", KISICEK | {"bond_curve": WEAK, "F_at": 40}),
    "bond slip, by count": ("bond-slip", without(_PLAIN, "d_b")),
    "bond slip, uniform load": ("bond-slip", without(_PLAIN, "A_f", "a") | {"g": 1.4}),
}
