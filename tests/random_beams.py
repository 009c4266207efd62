"""Seeded random beams: light to over-reinforced, f_c 12 to 90, with 1 to 6 plies."""

from functools import partial

import numpy as np

CARBON_SHEET = {"fibre": "carbon", "system": "sheet", "exposure": "interior"}


def random_beams(count, seed):
    rng = np.random.default_rng(seed)
    uniform = partial(rng.uniform, size=count)

    def spread(low, high):
        return np.exp(uniform(np.log(low), np.log(high)))

    b, h, f_y = uniform(150, 600), uniform(250, 1200), uniform(240, 600)
    d, flanged, top_steel = h * uniform(0.8, 0.94), uniform(0, 1) < 0.4, uniform(0, 1) < 0.5
    A_s = b * d * spread(0.002, 0.05)
    return {
        "b": b, "h": h, "d": d, "A_s": A_s, "f_y": f_y, "f_c": spread(12, 90),
        "b_eff": flanged * b * uniform(1.1, 3), "h_f": flanged * h * uniform(0.08, 0.25),
        "A_s2": top_steel * A_s * uniform(0.1, 0.6), "d_2": top_steel * h * uniform(0.05, 0.2),
        "E_f": uniform(30e3, 300e3), "t_f": spread(0.1, 1.6), "n_f": rng.integers(1, 7, count),
        "b_f": b * uniform(0.2, 1), "eps_fu": uniform(0.008, 0.02),
        "M_0": uniform(0, 0.5) * A_s * f_y * d / 1e6,
    }  # fmt: skip


def pick(beams, index):
    return {name: column[index] for name, column in beams.items()}
