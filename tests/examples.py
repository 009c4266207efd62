"""Members that between them reach every step of every calculation.

A line here puts a member through the tests in calculations/test_working.py.
"""

from beams import LECTURE, without

_LOADS = ("g", "q", "g_0", "q_0")
_POINTS = {"g": 10, "q": 20, "P": 60, "a": 3000, "g_0": 8, "q_0": 0, "P_0": 20}
_CANTILEVER = {"support": "cantilever", "L": 4500}
_ACTIONS = {"M_Ed": 690, "V_Ed": 300, "M_ser": 480, "M_0": 200}
_WIDE_FLANGE = {"b_eff": 4000, "h_f": 150}
_GLASS = {"fibre": "glass", "system": "sheet", "E_f": 72000, "f_fu": 2000, "t_f": 0.5, "n_f": 3}

# name: (calculation, inputs)
EXAMPLES = {
    "lecture": ("flexure", LECTURE),
    "default materials": ("flexure", without(LECTURE, "E_c", "f_ct", "eps_fu", "theta", "q_0")),
    "strain but no strength": ("flexure", without(LECTURE, "f_fu")),
    "high strength": ("flexure", without(LECTURE, "E_c", "f_ct") | {"f_c": 75}),
    "axis in flange": ("flexure", LECTURE | {"b_eff": 1500, "h_f": 200}),
    "axis in web": ("flexure", LECTURE | {"b_eff": 600, "h_f": 80, "A_s2": 402, "d_2": 50}),
    "top steel in tension": ("flexure", LECTURE | _WIDE_FLANGE | {"A_s2": 402, "d_2": 120}),
    "point loads": ("flexure", LECTURE | _POINTS),
    "cantilever": ("flexure", LECTURE | _CANTILEVER),
    "cantilever with a point load": ("flexure", LECTURE | _CANTILEVER | _POINTS),
    "actions given": ("flexure", without(LECTURE, *_LOADS) | _ACTIONS),
    "cantilever, actions given": ("flexure", without(LECTURE, *_LOADS) | _ACTIONS | _CANTILEVER),
    "loads and actions": ("flexure", LECTURE | _ACTIONS),
    "area given": ("flexure", without(LECTURE, "n_strips", "b_strip") | {"A_f": 198}),
    "no stirrups": ("flexure", without(LECTURE, "A_sw", "s_w", "f_yw") | {"f_pull": 2}),
    "needs no FRP": ("flexure", LECTURE | {"q": 10}),
    "glass sheet": ("flexure", without(LECTURE, "eps_fu") | _GLASS),
    "no factors": ("flexure", LECTURE | {"factors": "none"}),
    "anchorage, moment given": ("anchorage", without(LECTURE, *_LOADS) | {"M_Ed": 690}),
    "anchorage": ("anchorage", LECTURE | {"f_pull": 2}),
}  # fmt: skip
