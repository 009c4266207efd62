"""Crack width over steel bars, by EN 1992-1-1 and by Gergely-Lutz."""

from xlfrp.calculations.service import beam
from xlfrp.codes.deflection import gergely_lutz
from xlfrp.codes.en1992 import cracks as en1992
from xlfrp.core.errors import InputError
from xlfrp.core.procedure import Procedure
from xlfrp.mechanics import serviceability


def cracks(p: Procedure) -> None:
    if beam.has_frp_bars(p):
        raise InputError(
            "A_s is missing. For FRP bars, the calculation bars gives the crack width."
        )
    p.alias(E_c_eff="E_c")
    p.heading("Member")
    beam.eurocode_concrete(p)
    beam.reinforcement(p)
    beam.moments(p)
    beam.cracked_sections(p)
    beam.stays_elastic(p, "x_cr")
    crack_width(p, "f_ct")
    p.conclude()


def crack_width(p: Procedure, f_ct: str) -> None:
    """Both widths, taking the section as cracked. Only that of EN 1992-1-1 is checked."""
    p.heading("Crack width")
    x = f"x_cr{beam.bare(p)}"
    p.step(serviceability.n_s)
    p.default(serviceability.cover, serviceability.s_bar)
    p.refuse(
        "cover",
        lambda cover, d_s, h, d: (cover <= 0) | (cover + d_s / 2 > h - d + 1),
        "cover = {cover} and d_s = {d_s} do not fit between d = {d} and h = {h}.",
    )
    p.refuse("n_s", lambda n_s: n_s < 0.95, "A_s = {A_s} is less than one bar of d_s = {d_s}.")
    p.default(en1992.k_t, en1992.k_bond, en1992.k_cover, en1992.k_bar, en1992.w_max)
    beam.steel_stress(p, "sigma_sus", "Stress in the steel at a crack, under M_sus", "M_sus")
    p.step(en1992.h_c_eff, x=x)
    p.step(en1992.rho_p_eff)
    p.step(en1992.eps_sm, f_ct=f_ct)
    p.step(en1992.s_r_max, x=x)
    p.step(en1992.w_k)
    p.check("crack", "Crack width", "w_k", "w_max", en1992.CRACKS)
    p.step(gergely_lutz.A_surround)
    p.step(gergely_lutz.w_GL, x=x)
    p.report("w_GL")
