"""The stress-strain curves of the cover and the core, as working and as laws."""

from xlfrp.calculations.member import ASSUMED
from xlfrp.codes.high_strength import curves
from xlfrp.core.errors import InputError
from xlfrp.core.formula import Formula, constant
from xlfrp.core.maths import Real
from xlfrp.core.procedure import Procedure
from xlfrp.mechanics.stress_strain import Popovics

_THORENFELDT = (curves.E_Th, curves.n_Th, curves.k_Th, curves.eps_Th)
_MANSUR = (curves.f_Ma, curves.E_Ma, curves.eps_Ma, curves.n_Ma, curves.k1_Ma, curves.k2_Ma)
_CORE = (curves.f_core, curves.eps_core, curves.k1_core, curves.k2_core)
_BEYOND = "Mansur's curve has no rising branch for so high a strength or confinement"


def unconfined(p: Procedure) -> None:
    """The models `thorenfeldt` and `mansur`."""
    _steps(p, _THORENFELDT + _MANSUR)
    p.refuse("n_Ma", lambda n_Ma: n_Ma <= 1, f"{_BEYOND}: f_c = {{f_c}}.")
    p.model("thorenfeldt", _thorenfeldt)
    p.model("mansur", _mansur)
    message = "f_c = {f_c} is outside the 40 to 130 MPa on which these methods were tested."
    p.warn("f_c", "concrete class", lambda f_c: (f_c < 40) | (f_c > 130), message)


def confined(p: Procedure) -> None:
    """The model `core`, and its ultimate strain eps_max."""
    p.step(curves.core_side, "b_core", "Width of the core", side="b")
    p.step(curves.core_side, "h_core", "Depth of the core", side="h")
    p.refuse(
        "c_core",
        lambda c_core, b, h, d: (2 * c_core >= b) | (c_core >= h - d) | (2 * c_core >= h),
        "c_core = {c_core} leaves no core round the bars, with b = {b}, h = {h} and d = {d}.",
    )
    if p.has("A_s2"):
        message = "c_core = {c_core} puts the bars at d_2 = {d_2} outside the stirrups."
        p.refuse("c_core", lambda c_core, d_2: c_core >= d_2, message)
    p.default(constant("n_legs", 2, ASSUMED))
    _steps(p, (curves.rho_hoop, curves.eps_max, curves.c_hoop, *_CORE))
    p.step(curves.n_Ma, "n_core", f_Ma="f_core", eps_Ma="eps_core")
    p.refuse("n_core", lambda n_core: n_core <= 1, f"{_BEYOND}: c_hoop = {{c_hoop}}.")
    p.model("core", _mansur, f_Ma="f_core", eps_Ma="eps_core", n_Ma="n_core",
            k1_Ma="k1_core", k2_Ma="k2_core")  # fmt: skip
    p.warn(
        "k1_core",
        "confinement",
        lambda k1_core, k2_core: k1_core > k2_core,
        "at c_hoop = {c_hoop} Mansur's confined curve goes on rising past its peak.",
    )


def law(curve: str, f_c: float, hoop_stress: float) -> Popovics:
    """The same curves without their working. `hoop_stress` is rho_hoop·f_yw, or 0."""
    known = {"f_c": f_c, "rho_hoop": 1.0, "f_yw": hoop_stress}

    def work_out(*steps: Formula) -> list[float]:
        for step in steps:
            used = curves.for_mix(step, curve == "mansur-fibre")
            known[step.symbol] = used(*(known[name] for name in used.parameters))
        return [known[step.symbol] for step in steps]

    if curve == "thorenfeldt":
        if hoop_stress:
            raise InputError("Thorenfeldt's curve has no confinement: choose mansur.")
        _, n, k, eps = work_out(*_THORENFELDT)
        return _thorenfeldt(f_c, eps, n, k)
    f, E, eps, n, k_1, k_2 = work_out(*_MANSUR)
    if hoop_stress and n > 1:
        _, f, eps, k_1, k_2 = work_out(curves.c_hoop, *_CORE)
        n = curves.n_Ma(f, eps, E)
    if n <= 1:
        raise InputError(f"{_BEYOND}.")
    return Popovics(f, eps, n, k_1, k_2)


def _steps(p: Procedure, steps: tuple[Formula, ...]) -> None:
    for step in steps:
        p.step(curves.for_mix(step, p.choice("curve", "mansur") == "mansur-fibre"), step.symbol)


def _thorenfeldt(f_c: Real, eps_Th: Real, n_Th: Real, k_Th: Real) -> Popovics:
    return Popovics(f_c, eps_Th, n_Th, 1.0, k_Th)


def _mansur(f_Ma: Real, eps_Ma: Real, n_Ma: Real, k1_Ma: Real, k2_Ma: Real) -> Popovics:
    return Popovics(f_Ma, eps_Ma, n_Ma, k1_Ma, k2_Ma)
