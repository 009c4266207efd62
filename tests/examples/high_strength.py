"""Sections of high-strength concrete."""

from beams import without

from xlfrp.templates.high_strength import EXAMPLE

_PLAIN = without(EXAMPLE, "A_sw", "s_w", "f_yw", "c_core", "A_s2", "d_2", "d_s2", "RH")
_FIBRES = {"curve": "mansur-fibre", "block": "ibrahim", "analysis": "plastic", "mu_min": 5}
_GIVEN = {"phi_creep": 2, "eps_cs": 4e-4, "support": "cantilever", "kappa": 2e-5}

EXAMPLES = {
    "high strength": ("high-strength", EXAMPLE),
    "high strength, with fibres": ("high-strength", EXAMPLE | _FIBRES | _GIVEN),
    "high strength, full-depth block": ("high-strength", EXAMPLE | {"block": "ceb-block"}),
    "high strength, unconfined": (
        "high-strength",
        _PLAIN | {"curve": "thorenfeldt", "block": "aci", "analysis": "elastic"},
    ),
}
