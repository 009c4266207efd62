"""Near-surface mounted FRP: bars of diameter d_b, or strips t_f thick and b_strip deep."""

from xlfrp.calculations.member import ASSUMED
from xlfrp.core.errors import InputError
from xlfrp.core.formula import constant
from xlfrp.core.procedure import Procedure
from xlfrp.core.relations import contradicts
from xlfrp.mechanics import section


def frp_in_grooves(p: Procedure) -> None:
    if p.given("d_b") and p.any_given("t_f", "b_strip", "b_f"):
        raise InputError("Give d_b for bars in grooves, or t_f and b_strip for strips, not both.")
    _depth(p)
    p.default(constant("n_f", 1, ASSUMED))
    p.step(section.t_tot)
    size = "d_b" if p.given("d_b") else "b_strip"
    if size == "d_b":
        p.step(section.bar_area, "A_one")
    else:
        p.step(section.A_f, "A_one", "Area of one strip", b_f="b_strip")
    message = f"{size} = {{{size}}} does not fit in the cover, between d = {{d}} and h = {{h}}."
    p.refuse("A_one", lambda size, h, d: size > h - d, message, size=size)
    if p.given("h_groove"):
        message = f"{size} = {{{size}}} is deeper than its groove, h_groove = {{h_groove}}."
        p.refuse("A_one", lambda size, h_groove: size > h_groove, message, size=size)
    if p.given("b_f") and not p.given("n_strips"):
        p.derive(section.A_f)
    else:
        p.derive(section.area_of_several, "A_f", n="n_strips", A="A_one")
    if p.given("d_b") or p.given("t_f", "b_strip"):
        p.refuse(
            "A_f",
            lambda A_f, A_one, width, b: A_f / A_one * width >= b,
            "A_f = {A_f} does not fit in grooves across the soffit, b = {b}.",
            width="d_b" if size == "d_b" else "t_tot",
        )
    if p.given("A_f", "n_strips", size):
        p.refuse(
            "A_f",
            lambda A_f, n_strips, A_one: contradicts(A_f, n_strips * A_one),
            "A_f = {A_f} contradicts n_strips = {n_strips} times {A_one}: leave out A_f.",
        )


def number_required(p: Procedure) -> None:
    p.step(section.bars_required, "n_strips_req", A="A_one")
    if p.any_given("d_b", "b_strip"):
        p.report("n_strips_req")
        p.warn(
            "A_f_req",
            "no room",
            lambda n_strips_req, width, b: n_strips_req * width >= b,
            "the FRP required is {n_strips_req} bars or strips, which do not fit in b = {b}.",
            width="d_b" if p.given("d_b") else "t_tot",
        )


def _depth(p: Procedure) -> None:
    if p.given("h_groove"):
        p.derive(section.depth_in_groove, "d_f")
        message = "h_groove = {h_groove} reaches the steel, between d = {d} and h = {h}."
        p.refuse("h_groove", lambda h_groove, h, d: h_groove >= h - d, message)
        return
    p.default(section.d_f)
    if not p.given("d_f"):
        message = "the FRP is taken at the face, but lies in a groove: give d_f or h_groove."
        p.warn("d_f", "groove", lambda: True, message)
