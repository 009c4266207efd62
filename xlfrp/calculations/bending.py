"""The working of a section at failure, and the FRP that it needs, under any code."""

from collections.abc import Callable, Sequence

from xlfrp.core.errors import NoSolutionError
from xlfrp.core.formula import Formula
from xlfrp.core.maths import Real
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import sizing, ultimate
from xlfrp.mechanics import ultimate_steps as at_failure
from xlfrp.mechanics.section import Frp, Section

# Binds a formula of the strengthened section's forces to those of the bare one.
BARE_FORCES = {
    "F_steel": "F_steel0", "F_top": "F_top0", "z": "z_0", "F_frp": ABSENT, "d_f": ABSENT,
}  # fmt: skip


def bare_forces(p: Procedure) -> None:
    """The section without FRP, as it crushes. Needs the model `concrete`, and f_yd."""
    p.model("section", _section)
    p.model("bare", ultimate.unstrengthened)
    p.step(at_failure.x, "x_0", state="bare")
    p.step(at_failure.z, "z_0", state="bare")
    p.step(at_failure.F_steel, "F_steel0", x="x_0", eps_c="eps_cu")
    _compression_steel(p, "F_top0", x="x_0", eps_c="eps_cu")


def forces(p: Procedure, x: Formula = at_failure.x) -> None:
    """The strains and forces of the model `state`."""
    p.model("frp", _frp)
    for step in (x, at_failure.eps_c, at_failure.eps_s, at_failure.eps_f):
        p.step(step)
    for step in (at_failure.F_conc, at_failure.F_steel, at_failure.F_frp):
        p.step(step)
    _compression_steel(p, "F_top")
    p.step(at_failure.z)
    p.step(at_failure.mode)
    p.report("F_conc", "mode")


def unit_frp(p: Procedure, name: str, strain_limit: str) -> None:
    """The FRP at a strain limit, with its area still to be chosen."""
    p.model(name, _frp, A_f=ABSENT, eps_fd=strain_limit)


def required_area(
    p: Procedure, symbol: str, description: str, resistance: str, peaks: str = ABSENT
) -> None:
    """The least area for which the model `resistance`, a function of area, reaches M_Ed."""
    model, most = f"_sizing {symbol}", f"M_max_{symbol}"
    p.model(model, _sizing, resistance=resistance, peaks=peaks)
    p.step(sizing.M_Rd_max, most, sizing=model)
    p.step(sizing.A_f_req, symbol, description, sizing=model)
    p.refuse(
        symbol,
        lambda M_Ed, most: M_Ed >= most,
        f"No FRP area carries M_Ed = {{M_Ed}}: the most the section can carry is {{{most}}}.",
        NoSolutionError,
        most=most,
    )


def _compression_steel(p: Procedure, symbol: str, **bind: str) -> None:
    if "A_s2" in p.absent:
        p.leave_out(symbol)
    else:
        p.step(at_failure.F_top, symbol, **bind)


def _section(
    b: Real,
    h: Real,
    d: Real,
    A_s: Real,
    f_yd: Real,
    E_s: Real,
    b_out: Real,
    h_f: Real,
    A_s2: Real,
    d_2: Real,
) -> Section:
    return Section(b, h, d, A_s, f_yd, E_s, b_out, h_f, A_s2, d_2)


def _frp(A_f: Real, E_fd: Real, d_f: Real, eps_0: Real, eps_fd: Real) -> Frp:
    return Frp(A_f, E_fd, d_f, eps_0, eps_fd)


def _sizing(
    resistance: Callable[[Real], Real], b: Real, h: Real, M_Ed: Real, peaks: Sequence[Real] | Real
) -> sizing.Sizing:
    return sizing.sample(resistance, b * h, M_Ed, peaks if isinstance(peaks, Sequence) else ())
