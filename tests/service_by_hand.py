"""Deflection in plain scalar arithmetic, sharing no code with xlfrp. In N and mm.

Sections are summed fibre by fibre, and the span slice by slice.
"""

import numpy as np
from scipy.optimize import brentq


class Section:
    """Strain is tension positive: `top` + `curvature`·depth."""

    def __init__(self, beam, cracked, frp=True, E_c=None):
        self.beam, self.E_c = beam, E_c or beam["E_c"]
        bars = [("A_s", "E_s", "d"), ("A_s2", "E_s", "d_2")]
        self.bars = [(beam[A], beam[E], beam[d]) for A, E, d in bars if A in beam]
        if frp and "A_f" in beam:
            self.bars.append((beam["A_f"], beam["E_f"], beam.get("d_f", beam["d"])))
        self.depth = beam["h"]
        if cracked:
            self.depth = brentq(lambda x: self.axis(x) - x, 1e-3, beam["h"])
        self.y, self.area = self.fibres(self.depth)
        self.x = self.axis(self.depth)
        self.inertia = 1 / (self.E_c * self.at_once(1)[1])

    def fibres(self, depth):
        flange = min(self.beam.get("h_f", 0), depth)
        share = (np.arange(400) + 0.5) / 400
        y = np.r_[share * flange, flange + share * (depth - flange)]
        widths = [self.beam.get("b_eff", 0) * flange, self.beam["b"] * (depth - flange)]
        return y, np.repeat(widths, 400) / 400

    def stiffness(self, E_c, depth):
        y, area = self.fibres(depth)
        parts = [E_c * np.sum(area * y**k) for k in range(3)]
        A, S, J = (parts[k] + sum(a * E * d**k for a, E, d in self.bars) for k in range(3))
        return np.array([[A, S], [S, J]])

    def axis(self, depth):
        A, S = self.stiffness(self.E_c, depth)[0]
        return S / A

    def at_once(self, M):
        return np.linalg.solve(self.stiffness(self.E_c, self.depth), [0, M])

    def aged(self, M, phi, eps_cs, chi=0.8):
        """The strains, and each fibre's stress."""
        top, curvature = self.at_once(M)
        first = top + curvature * self.y
        E_aged = self.E_c / (1 + chi * phi)
        locked = self.E_c * first - E_aged * ((1 + phi) * first - eps_cs)
        forces = [-np.sum(locked * self.area), M - np.sum(locked * self.area * self.y)]
        top, curvature = np.linalg.solve(self.stiffness(E_aged, self.depth), forces)
        return top, curvature, locked + E_aged * (top + curvature * self.y)


def gross(beam):
    """I_g and the distance to the tension face."""
    plain = {k: beam[k] for k in ("b", "h", "b_eff", "h_f", "E_c") if k in beam}
    section = Section(plain, cracked=False)
    return section.inertia, beam["h"] - section.x


def effective(method, M, M_cr, I_g, I_cr):
    r = M_cr / max(M, 1e-9) * (2 / 3 if method == "aci318" else 1)
    if r >= 1:
        return I_g
    if method in ("bischoff", "aci318"):
        gamma = 1.72 - 0.72 * r if method == "bischoff" else 1
        return min(I_g, I_cr / (1 - gamma * r**2 * (1 - I_cr / I_g)))
    share = r ** (4 if method == "branson4" else 3)
    return min(I_g, share * I_g + (1 - share) * I_cr)


def span(beam, w, P=0):
    """Each slice's moment, and its deflection for unit curvature. `P` is each point load, in kN."""
    L = beam["L"]
    x = (np.arange(20000) + 0.5) * L / 20000
    if beam.get("support") == "cantilever":
        M = w * (L - x) ** 2 / 2 + 1e3 * P * np.maximum(beam.get("a", L) - x, 0)
        return M, (L - x) * L / 20000
    near = np.minimum(x, L - x)
    M = w * x * (L - x) / 2 + 1e3 * P * np.minimum(near, beam.get("a", 0))
    return M, near / 2 * L / 20000


def deflections(beam):
    """At once under the service load, and in the long term."""
    g, q, P, phi = beam["g"], beam["q"], beam.get("P", 0), beam["phi_creep"]
    (M, weight), (M_sus, _) = span(beam, g + q, P), span(beam, g + beam["psi_2"] * q, P)
    bonded = "g_0" in beam
    M_0 = span(beam, beam["g_0"], beam.get("P_0", 0))[0] if bonded else 0 * M
    # Each stage: its uncracked and cracked sections, and its service and sustained moments.
    stages = [
        (Section(beam, False, frp), Section(beam, True, frp), service, sustained)
        for frp, service, sustained in ((not bonded, M_0, M_0), (True, M - M_0, M_sus - M_0))
    ]
    by_method = _by_curvatures if beam["method"] == "ec2" else _by_inertia
    return by_method(beam, stages, M, weight, phi)


def _by_inertia(beam, stages, M, weight, phi):
    method, (I_g, y_t) = beam["method"], gross(beam)
    f_ct, E_c = beam["f_ct"], beam["E_c"]
    if method == "hsc":
        bare = stages[0][0]
        stress = bare.aged(0, phi, beam["eps_cs"])[2]
        f_ct, E_c = max(f_ct - (1.5 * stress[-1] - 0.5 * stress[-2]), 0), E_c / 2
    now = sustained = 0
    for index, (_, _, M_all, M_sus) in enumerate(stages):
        I_cr = Section(beam, True, index or "g_0" not in beam, E_c).inertia
        stiffness = E_c * effective(method, M.max(), f_ct * I_g / y_t, I_g, I_cr)
        now, sustained = now + weight @ M_all / stiffness, sustained + weight @ M_sus / stiffness
    if "A_s" not in beam:
        factor = 0.6 * 2.0
    elif beam.get("long_term") == "xi":
        factor = 2.0 / (1 + 50 * beam.get("A_s2", 0) / (beam.get("b_eff", beam["b"]) * beam["d"]))
    else:
        factor = phi * (1 - 0.6 * beam.get("A_s2", 0) / beam["A_s"])
    return now, now + factor * sustained


def _by_curvatures(beam, stages, M, weight, phi):
    bare = stages[0]
    M_cr = beam["f_ct"] * bare[0].inertia / (beam["h"] - bare[0].x)

    def curvature(state, phi, eps_cs):
        total = bare[state].aged(0, phi, eps_cs)[1]
        for *sections, M_all, M_sus in stages:
            section = sections[state]
            total += section.aged(1, phi, 0)[1] * M_sus + section.at_once(1)[1] * (M_all - M_sus)
        return total

    def deflection(beta, *time):
        zeta = np.where(M_cr < M, 1 - beta * (M_cr / np.maximum(M, 1)) ** 2, 0)
        return weight @ ((1 - zeta) * curvature(0, *time) + zeta * curvature(1, *time))

    return deflection(1, 0, 0), deflection(0.5, phi, beam["eps_cs"])


def random_beam(pick, kind):
    """A beam with "steel", "bonded" FRP or FRP "bars", loaded to 0.5 to 4 times cracking."""
    u = pick.uniform
    b, h = u(200, 500), u(300, 900)
    beam = {"b": b, "h": h, "d": h - u(40, 70), "f_c": 40, "E_c": u(25e3, 40e3), "f_ct": u(2, 4)}
    beam |= {"phi_creep": u(1, 3), "eps_cs": u(1e-4, 6e-4), "psi_2": u(0, 0.8), "L": h * u(8, 18)}
    area = u(0.004, 0.02) * b * h
    if kind == "bars":
        beam |= {"A_f": area, "E_f": u(40e3, 140e3)}
    else:
        beam |= {"A_s": area, "E_s": 200e3, "f_y": 500}
        if pick.random() < 0.5:
            beam |= {"A_s2": u(0.1, 0.9) * area, "d_2": u(35, 60)}
    cantilever = pick.random() < 0.35
    if cantilever:
        beam |= {"support": "cantilever", "L": beam["L"] / 2.5}
    elif pick.random() < 0.5:
        beam |= {"b_eff": b * u(1.5, 4), "h_f": u(60, 150)}
    M, L = u(0.5, 4) * beam["f_ct"] * b * h * h / 6, beam["L"]
    w = M / L**2 * (2 if cantilever else 8)
    beam |= {"g": w * u(0.2, 0.6), "q": w * u(0, 0.4)}
    if pick.random() < 0.5:
        a = L * u(0.1, 1 if cantilever else 0.5)
        beam |= {"a": a, "P": u(0.1, 0.5) * M / a / 1e3}
    if kind == "bonded":
        beam |= {"A_f": u(50, 400), "E_f": 170e3, "d_f": h, "g_0": beam["g"] * u(0.2, 1)}
        if "P" in beam:
            beam["P_0"] = pick.choice((0, beam["P"]))
    return beam
