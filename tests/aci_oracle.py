"""ACI 440.2R flexure, one beam at a time and by brute force. It shares no code with xlfrp."""

from math import sqrt
from types import SimpleNamespace

import numpy as np
from scipy.optimize import brentq

DEFAULTS = {"b_eff": 0, "h_f": 0, "A_s2": 0, "d_2": 0, "E_s": 200_000, "n_f": 1, "C_E": 0.95}


def solve(**inputs):
    """The main results for a bonded beam, and how many equilibria it has."""
    m = SimpleNamespace(**(DEFAULTS | inputs))
    m.E_c, m.A_f = 4700 * sqrt(m.f_c), m.n_f * m.t_f * m.b_f
    m.eps_fd = min(0.41 * sqrt(m.f_c / (m.n_f * m.E_f * m.t_f)), 0.9 * m.C_E * m.eps_fu)
    x_cr = brentq(lambda x: _elastic(m, x, 1), 0, m.h)
    m.eps_0 = 1e6 * m.M_0 * (m.h - x_cr) / (m.E_c * _elastic(m, x_cr, 2))
    x_bal = 0.003 * m.h / (0.003 + m.eps_fd + m.eps_0)

    def crushing(x, A_f=m.A_f):
        return _state(m, x, A_f, 0.003, 0.85, _crushing_beta(m))

    def debonding(x):
        eps_c = (m.eps_fd + m.eps_0) * x / (m.h - x)
        return _state(m, x, m.A_f, eps_c, *_parabola(m, eps_c))

    M_Rd0 = min(_equilibria(lambda x: crushing(x, 0), 1e-6, m.h))
    found = _equilibria(debonding, 1e-6, x_bal) + _equilibria(crushing, x_bal, m.h)
    beta = max(_crushing_beta(m), _parabola(m, 0.003)[1])
    M_Rd = min(found, default=_state(m, x_bal, m.A_f, 0.003, 0.85, beta)[1])
    results = {"eps_0": m.eps_0, "eps_fd": m.eps_fd, "M_Rd0": M_Rd0, "M_Rd": max(M_Rd, M_Rd0)}
    return results, len(found)


def _elastic(m, x, power):
    """The first or second moment of the cracked bare section about depth x."""
    outstands = max(m.b_eff - m.b, 0) * (x ** (power + 1) - max(x - m.h_f, 0) ** (power + 1))
    bars = m.A_s * (x - m.d) ** power + m.A_s2 * (x - m.d_2) ** power
    return (m.b * x ** (power + 1) + outstands) / (power + 1) + m.E_s / m.E_c * bars


def _crushing_beta(m):
    return min(max(0.85 - 0.05 * (m.f_c - 28) / 7, 0.65), 0.85)


def _parabola(m, eps_c):
    peak = 1.7 * m.f_c / m.E_c
    beta = np.minimum((4 * peak - eps_c) / (6 * peak - 2 * eps_c), 1)
    return (3 * peak * eps_c - eps_c**2) / (3 * beta * peak**2), beta


def _state(m, x, A_f, eps_c, alpha, beta):
    """Compression less tension, and φM_n taken about the centre of the block."""
    web, flange = beta * x, np.minimum(beta * x, m.h_f)
    outstands = max(m.b_eff - m.b, 0)
    area = m.b * web + outstands * flange
    centre = (m.b * web**2 + outstands * flange**2) / (2 * area)
    eps_s, eps_y = eps_c * (m.d - x) / x, m.f_y / m.E_s
    steel = m.A_s * np.clip(m.E_s * eps_s, -m.f_y, m.f_y)
    top = m.A_s2 * np.clip(m.E_s * eps_c * (x - m.d_2) / x, -m.f_y, m.f_y)
    frp = A_f * m.E_f * np.maximum(eps_c * (m.h - x) / x - m.eps_0, 0)
    M_n = steel * (m.d - centre) + 0.85 * frp * (m.h - centre) + top * (centre - m.d_2)
    phi = np.interp(eps_s, [eps_y, 0.005], [0.65, 0.9])
    return alpha * m.f_c * area + top - steel - frp, phi * M_n / 1e6


def _equilibria(state, low, high):
    x = np.linspace(low, high, 2000)
    crossings = np.flatnonzero(np.diff(state(x)[0] > 0))
    return [state(brentq(lambda x: state(x)[0], x[i], x[i + 1]))[1] for i in crossings]
