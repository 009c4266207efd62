"""Shear under ACI 440.2R and CNR-DT 200 in plain scalar arithmetic, sharing nothing with xlfrp."""

from math import cos, inf, log, pi, radians, sin, sqrt, tan

ENVIRONMENT = {
    "carbon": {"interior": 0.95, "exterior": 0.85, "aggressive": 0.85},
    "glass": {"interior": 0.75, "exterior": 0.65, "aggressive": 0.50},
    "aramid": {"interior": 0.85, "exterior": 0.75, "aggressive": 0.70},
}


def by_hand(beam):
    """The FRP's share and the resistance in kN, and whether the strips are close enough."""
    alpha = radians(beam["alpha_f"])
    cover = min(beam["w_f"] / (beam["s_f"] * sin(alpha)), 1) if beam["w_f"] else 1
    design = beam["factors"] == "design"
    environment = ENVIRONMENT[beam["fibre"]][beam["exposure"]] if design else 1
    t = 0 if beam["scheme"] == "none" else beam["n_f"] * beam["t_f"]
    rules = _aci if beam["code"] == "ACI" else _cnr
    share, resistance, s_max = rules(beam, t, alpha, cover, environment, design)
    spaced = cover > 1 / 1.005 or beam["s_f"] <= s_max * (1 + 1e-12)
    return share / 1000, resistance / 1000, spaced


def _aci(beam, t, alpha, cover, C_E, design):
    b, d, f_c, E_f, scheme = (beam[name] for name in ("b", "d", "f_c", "E_f", "scheme"))
    eps_fu, d_fv = C_E * beam["f_fu"] / E_f, d - beam["h_f"]
    eps_fe = min(0.004, 0.75 * eps_fu)
    if scheme in ("U", "side"):
        L_e = 23300 / (t * E_f) ** 0.58
        k_2 = max(0, 1 - (1 if scheme == "U" else 2) * L_e / d_fv)
        eps_fe = min(eps_fe, (f_c / 27) ** (2 / 3) * k_2 * L_e / 11900)
    V_f = 2 * t * cover * sin(alpha) * E_f * eps_fe * (sin(alpha) + cos(alpha)) * d_fv
    V_c = 0.17 * min(sqrt(f_c), 8.3) * b * d
    V_s = beam["A_sw"] * min(beam["f_yw"], 420 if design else inf) * d / beam["s_w"]
    cap = 0.66 * sqrt(f_c) * b * d
    phi, psi = (0.75, 0.95 if scheme == "wrap" else 0.85) if design else (1, 1)
    counted = min(V_s, cap)
    s_max = min(d / 2, 600) * (0.5 if V_s + V_f > 0.33 * sqrt(f_c) * b * d else 1)
    return V_f, phi * (V_c + counted + psi * min(V_f, cap - counted)), s_max


def _cnr(beam, t, alpha, cover, eta_a, design):
    b, d, f_c, E_f, w_f = (beam[name] for name in ("b", "d", "f_c", "E_f", "w_f"))
    gamma_f, gamma_fd, gamma_Rd, gamma_s, on_f_c = (
        (1.1, 1.2, 1.2, 1.15, 0.85 / 1.5) if design else (1,) * 5
    )
    cot = 1 / tan(radians(beam["theta"]))
    V_f = 0
    if t:
        f_ct = 0.3 * f_c ** (2 / 3) if f_c <= 50 else 2.12 * log(1 + (f_c + 8) / 10)
        r = max(cover, 0.25)
        k_G = {"plate": 0.023, "sheet": 0.037}[beam["system"]]
        energy = max(1, sqrt((2 - r) / (1 + r))) * k_G * sqrt((f_c + 8) * f_ct)
        l_ed = max(200, sqrt(pi**2 * E_f * t * energy / 2) / (1.25 * 2 * energy / 0.25))
        f_fdd, f_fd = sqrt(2 * E_f * energy / t) / gamma_fd, eta_a * beam["f_fu"] / gamma_f
        lost = l_ed * sin(alpha) / min(0.9 * d, beam["h"] - beam["h_f"])
        f_fed = f_fdd * (1 - lost / 3)
        if beam["scheme"] == "wrap":
            phi_R = 0.2 + 1.6 * min(beam["r_c"] / b, 0.5)
            f_fed = f_fdd * (1 - lost / 6) + max(0, phi_R * f_fd - f_fdd) * max(0, 1 - lost) / 2
        force = 2 * t * min(max(f_fed, 0), f_fd) * cover * sin(alpha)
        V_f = 0.9 * d * force * (cot + 1 / tan(alpha)) * sin(alpha) / gamma_Rd
    V_s = beam["A_sw"] / beam["s_w"] * 0.9 * d * beam["f_yw"] / gamma_s * cot
    V_max = b * 0.9 * d * 0.6 * (1 - f_c / 250) * on_f_c * f_c / (cot + 1 / cot)
    return V_f, min(V_s + V_f, V_max), min(d / 2, 3 * w_f, w_f + 200) if w_f else inf
