"""Layered beams."""

STEEL = {
    "b": 300, "h": 500, "d": 450, "A_s": 1257, "f_y": 500, "f_c": 30, "L": 6000, "a": 2000,
}  # fmt: skip
FRP_BARS = {
    "b": 200, "h": 300, "d": 260, "A_f": 600, "E_f": 45000, "f_fu": 800, "f_c": 35, "L": 3000,
}  # fmt: skip
BONDED = STEEL | {"E_f": 165000, "f_fu": 2800, "t_f": 1.2, "b_f": 200, "g": 8, "g_0": 8}

EXAMPLES = {
    "layered steel": ("layered", STEEL | {"A_s2": 400, "d_2": 50, "g": 4, "RH": 60, "F_at": 60}),
    "layered FRP bars": ("layered", FRP_BARS | {"support": "cantilever"}),
    "layered bonded": (
        "layered",
        BONDED | {"b_eff": 900, "h_f": 120, "P_0": 10, "phi_creep": 2, "eps_cs": 0.0003, "t": 365},
    ),
}
