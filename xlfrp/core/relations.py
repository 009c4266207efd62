"""Inputs that are each in range but cannot hold together."""

from collections.abc import Callable
from typing import NamedTuple

from xlfrp.core.maths import Mask

# A product typed to three figures still agrees with its factors.
_ROUNDING = 0.005


class Relation(NamedTuple):
    """`broken` takes symbols by name, and is tested on members that give them all."""

    broken: Callable[..., Mask]
    message: str


RELATIONS = (
    Relation(lambda d, h: d >= h, "d = {d} must be less than h = {h}: check both depths."),
    Relation(lambda d, h: d < h / 4, "d = {d} is under a quarter of h = {h}: check their units."),
    Relation(lambda d_2, d: d_2 >= d, "d_2 = {d_2} must be less than d = {d}."),
    Relation(
        lambda A_s2, d_2: (A_s2 > 0) & (d_2 == 0),
        "d_2 = {d_2} is no depth for A_s2 = {A_s2}: measure it from the compressed face.",
    ),
    Relation(
        lambda d_fv, d: d_fv > d * (1 + 1e-9),
        "d_fv = {d_fv} must be at most d = {d}: it is measured from the tension steel.",
    ),
    Relation(
        lambda w_f, s_f: w_f > s_f * (1 + 1e-9),
        "w_f = {w_f} is more than s_f = {s_f}, which is measured between centres.",
    ),
    Relation(lambda h_f, d: h_f >= d, "h_f = {h_f} must be less than d = {d}."),
    Relation(lambda phi_c, phi_t: phi_c > phi_t, "phi_c = {phi_c} is above phi_t = {phi_t}."),
    Relation(lambda h_f, h: h_f >= h, "h_f = {h_f} must be less than h = {h}."),
    Relation(
        lambda b_eff, b: (b_eff > 0) & (b_eff < b),
        "b_eff = {b_eff} must be at least b = {b}: it is the whole width of the flange.",
    ),
    Relation(
        lambda b_eff, h_f, b: (b_eff > b) & (h_f == 0) | (b_eff == 0) & (h_f > 0),
        "b_eff = {b_eff} and h_f = {h_f} make no flange: give both, or neither.",
    ),
    Relation(
        lambda A_s, b, h: A_s > 0.25 * b * h,
        "A_s = {A_s} is over a quarter of the web, b = {b} by h = {h}: check their units.",
    ),
    Relation(
        lambda A_s2, b, h: A_s2 > 0.25 * b * h,
        "A_s2 = {A_s2} is over a quarter of the web, b = {b} by h = {h}: check their units.",
    ),
    Relation(lambda f_cm, f_c: f_cm < f_c, "f_cm = {f_cm} must be at least f_c = {f_c}."),
    Relation(
        # The centre of a plate lies a few millimetres below the concrete.
        lambda d_f, h: (d_f > h + 10) | (d_f < h / 2),
        "d_f = {d_f} must lie between mid-depth and the tension face at h = {h}.",
    ),
    Relation(
        lambda b_f, n_strips, b_strip: contradicts(b_f, n_strips * b_strip),
        "b_f = {b_f} contradicts n_strips = {n_strips} times b_strip = {b_strip}: "
        "leave out b_f or n_strips.",
    ),
    Relation(
        lambda P, a: (P > 0) & (a == 0),
        "a = {a} puts P = {P} on the support: give its distance from the support.",
    ),
)


def contradicts(given: float, product: float) -> Mask:
    return abs(given - product) > _ROUNDING * product
