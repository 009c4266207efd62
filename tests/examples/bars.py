"""Members reinforced with FRP bars."""

from beams import without

BEAM = {
    "b": 300, "h": 600, "d": 540, "f_c": 35, "fibre": "glass", "exposure": "interior",
    "E_f": 55_000, "f_fu": 900, "n_bars": 4, "d_b": 22, "cover": 49,
    "A_fv": 157, "s_w": 200, "E_fv": 50_000, "f_fuv": 750, "L": 5500, "g": 16, "q": 10,
    "span_after": 360,
}  # fmt: skip
ACTIONS = {"M_Ed": 130, "V_Ed": 95, "M_ser": 98, "M_sus": 72, "M_perm": 60, "K": 0.1}
_CANTILEVER = {"support": "cantilever", "L": 2000, "P": 10, "a": 1500, "l_embed": 1500}

EXAMPLES = {
    "bars": ("bars", BEAM),
    "bars that rupture": ("bars", without(BEAM, "n_bars") | {"A_f": 600, "s_bar": 150}),
    "bars with no stirrups": ("bars", BEAM | {"A_fv": 0, "factors": "none"}),
    "bars under a flange": ("bars", BEAM | {"b_eff": 900, "h_f": 120, "t": 400, "t_0": 28}),
    "bars in a cantilever": ("bars", BEAM | _CANTILEVER),
    "bars with actions given": ("bars", without(BEAM, "g", "q") | ACTIONS),
}
