"""The design and service actions, each from the loads unless it is given."""

from xlfrp.calculations import loading, member
from xlfrp.calculations.aci import common
from xlfrp.codes.aci440_2r import loads as combinations
from xlfrp.core.formula import constant
from xlfrp.core.procedure import Procedure
from xlfrp.mechanics import loads, serviceability

_ROUNDING = 1.001


def actions(p: Procedure) -> None:
    p.heading("Actions")
    moment = loading.span(p).greatest_moment
    p.factor(combinations.gamma_D, combinations.gamma_G, combinations.gamma_Q)
    loading.design_loads(p, common.combine)
    p.derive(moment, "M_Ed", w="w_Ed", P="P_Ed")
    # Loads that do not explain a given M_ser cannot say how much of it is sustained.
    if not p.given("M_ser"):
        p.default(constant("psi_2", 0.3, member.ASSUMED))
        p.step(loads.service_load, "w_ser", "Service load")
        p.step(serviceability.w_sus)
        p.derive(moment, "M_ser", w="w_ser")
        p.derive(moment, "M_sus", w="w_sus")
        p.derive(moment, "M_perm", w="g")
    _out_of_step(p)


def _out_of_step(p: Procedure) -> None:
    p.warn(
        "u_bending",
        "order of the moments",
        lambda M_perm, M_sus, M_ser, M_Ed: (
            (M_perm > _ROUNDING * M_sus) | (M_sus > _ROUNDING * M_ser) | (M_ser > _ROUNDING * M_Ed)
        ),
        "M_perm = {M_perm}, M_sus = {M_sus}, M_ser = {M_ser} and M_Ed = {M_Ed} should rise in "
        "that order: check all four.",
    )
    if p.given("M_Ed", "L", "g", "q") and not p.given("V_Ed", "M_ser"):
        moment = loading.span(p).greatest_moment
        p.step(moment, "M_load", "Moment from the design load", w="w_Ed", P="P_Ed")
        p.warn(
            "u_bending",
            "actions out of step",
            lambda M_Ed, M_load: M_Ed > 1.05 * M_load,
            "M_Ed = {M_Ed} is above the {M_load} of the loads, which still give V_Ed or M_ser: "
            "give all the actions, or raise the loads.",
        )
