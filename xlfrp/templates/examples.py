"""The worked examples with which the strengthening templates come filled in."""

from xlfrp.templates.units import SI, US, Units

Example = dict[str, str | float]

# The beam of the Zagreb lecture on CFRP strengthening, and example 16.3 of ACI 440.2R-17 with
# stirrups added.
FLEXURE: dict[Units, Example] = {
    SI: {
        "code": "TR55", "factors": "design", "b": 350, "h": 700, "A_s": 2592, "d": 636, "f_y": 460,
        "A_sw": 100.5, "s_w": 150, "f_yw": 460, "theta": 22, "f_c": 40, "E_c": 31000, "f_ct": 3.2,
        "fibre": "carbon", "system": "plate", "exposure": "interior", "E_f": 200_000, "f_fu": 2500,
        "eps_fu": 0.013, "t_f": 0.6, "n_f": 1, "n_strips": 3, "b_strip": 110, "end_wraps": "no",
        "support": "simple", "L": 9000, "g": 20, "q": 28, "g_0": 15, "q_0": 5.25,
    },
    US: {
        "code": "ACI", "factors": "design", "b": 12, "h": 24, "A_s": 3, "d": 21.5, "f_y": 60,
        "A_sw": 0.22, "s_w": 8, "f_yw": 60, "f_c": 5000, "E_s": 29000,
        "fibre": "carbon", "system": "sheet", "exposure": "interior", "E_f": 5360, "f_fu": 90,
        "eps_fu": 0.015, "t_f": 0.04, "n_f": 2, "n_strips": 1, "b_strip": 12, "end_wraps": "yes",
        "support": "simple", "L": 24, "g": 1, "q": 1.8, "g_0": 1, "q_0": 0,
    },
}  # fmt: skip

_SHEET: Example = {
    "code": "ACI", "factors": "design", "fibre": "carbon", "system": "sheet",
    "exposure": "interior", "eps_fu": 0.017, "n_f": 2, "scheme": "U", "alpha_f": 90,
    "theta": 25, "support": "simple",
}  # fmt: skip

SHEAR: dict[Units, Example] = {
    SI: _SHEET | {
        "b": 300, "h": 600, "d": 550, "h_f": 150, "f_c": 30, "A_sw": 100.5, "s_w": 250, "f_yw": 420,
        "E_f": 230_000, "f_fu": 3900, "t_f": 0.167, "w_f": 100, "s_f": 200, "r_c": 20,
        "L": 7000, "g": 25, "q": 22,
    },
    US: _SHEET | {
        "b": 12, "h": 24, "d": 22, "h_f": 6, "f_c": 4000, "A_sw": 0.22, "s_w": 11, "f_yw": 60,
        "E_f": 33000, "f_fu": 550, "t_f": 0.0065, "w_f": 4, "s_f": 8, "r_c": 0.75,
        "L": 24, "g": 1.7, "q": 1.6,
    },
}  # fmt: skip
