"""Members that several tests share."""

# The beam of the Zagreb lecture on CFRP strengthening, which passes every check.
LECTURE = {
    "code": "TR55", "b": 350, "h": 700, "d": 636, "A_s": 2592, "f_y": 460,
    "f_c": 40, "E_c": 31000, "f_ct": 3.2,
    "L": 9000, "g": 20, "q": 28, "g_0": 15, "q_0": 5.25,
    "fibre": "carbon", "system": "plate", "E_f": 200000, "f_fu": 2500, "eps_fu": 0.013,
    "t_f": 0.6, "n_strips": 3, "b_strip": 110,
    "A_sw": 100.5, "f_yw": 460, "s_w": 150, "theta": 22,
}  # fmt: skip

# Recalculated independently of xlfrp, since much of the lecture's own arithmetic is wrong.
LECTURE_EXPECTED = {
    "M_Ed": 698.6, "M_0": 205.0, "x_cr0": 265.9, "I_cr0": 6.774e9, "eps_0": 8.475e-4,
    "M_Rd0": 589.8, "A_f_req": 135.6, "M_Rd": 740.6, "x": 204.3, "z": 551.0, "eps_f": 0.007645,
    "x_cr": 273.7, "I_cr": 7.204e9, "T_k_max": 97.49, "l_t_max": 129.2, "l_anch": 500,
    "x_cut": 2724, "L_frp": 5125, "tau_end": 0.0736, "tau_yield": 0.328,
    "sigma_c": 18.72, "sigma_s": 326.8,
}  # fmt: skip

# ACI 440.2R-17, example 16.3.
ACI_EXAMPLE = {
    "code": "ACI", "b": 304.8, "h": 609.6, "d": 546.1, "A_s": 1935.5, "f_y": 413.7, "E_s": 199950,
    "f_c": 34.47, "L": 7315, "g": 14.594, "g_0": 14.594, "q": 26.269,
    "fibre": "carbon", "system": "sheet", "exposure": "interior",
    "n_f": 2, "t_f": 1.016, "b_f": 304.8, "E_f": 36956, "f_fu": 620.5, "eps_fu": 0.015,
}  # fmt: skip

# Recalculated independently, without the example's rounding.
ACI_EXAMPLE_EXPECTED = {
    "M_0": 97.6, "M_ser": 273.3, "M_Ed": 398.3, "eps_0": 0.000611, "eps_fd": 0.008784, "x": 131.7,
    "M_Rd": 442.3, "M_Rd0": 361.2, "sigma_s": 278.3, "sigma_f": 38.0, "l_df": 113.1,
}  # fmt: skip

# The beam of Demir (2021), with one continuous carbon sheet.
DEMIR = {
    "b": 150, "h": 300, "d": 275, "f_c": 16, "A_sw": 56.5, "s_w": 300, "f_yw": 480,
    "fibre": "carbon", "system": "sheet", "exposure": "interior", "scheme": "U",
    "t_f": 0.111, "E_f": 230000, "f_fu": 4900, "eps_fu": 0.021,
}  # fmt: skip

# The Skopje beams of Docevska and others (2018), less their load P. The paper's drawing was not at
# hand, so the dimensions and phi_creep are inferred from its Branson results; eps_cs is assumed.
SKOPJE = {
    "b": 150, "h": 280, "d": 250, "d_2": 30, "A_s": 226.2, "A_s2": 100.5,
    "E_c": 30483, "f_c": 31.9, "f_ct": 2.9, "E_s": 200100, "f_y": 400,
    "L": 2800, "a": 1000, "g": 1.05, "t_0": 28, "t": 365, "phi_creep": 2.08, "eps_cs": 0.00035,
}  # fmt: skip


def without(inputs, *symbols):
    return {name: value for name, value in inputs.items() if name not in symbols}


def block(inputs):
    return [[name, value] for name, value in inputs.items()]
