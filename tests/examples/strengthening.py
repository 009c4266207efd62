"""Beams strengthened in bending and shear."""

from beams import ACI_EXAMPLE, DEMIR, LECTURE, without

_LOADS = ("g", "q", "g_0", "q_0")
_POINTS = {"g": 10, "q": 20, "P": 60, "a": 3000, "g_0": 8, "q_0": 0, "P_0": 20}
_CANTILEVER = {"support": "cantilever", "L": 4500}
_ACTIONS = {"M_Ed": 690, "V_Ed": 300, "M_ser": 480, "M_0": 200}
_WIDE_FLANGE = {"b_eff": 4000, "h_f": 150}
_GLASS = {"fibre": "glass", "system": "sheet", "E_f": 72000, "f_fu": 2000, "t_f": 0.5, "n_f": 3}
_CNR = LECTURE | {"code": "CNR", "exposure": "interior"}
_FLANGED = {"b_eff": 600, "h_f": 80, "A_s2": 402, "d_2": 50, "f_pull": 2}
_STIRRUPS = {"A_sw": 142, "s_w": 150, "f_yw": 500}
_GROOVES = without(ACI_EXAMPLE, "n_f", "t_f", "b_f") | {"system": "nsm", "n_strips": 3, "q": 20}
_WEB = DEMIR | {"f_c": 25, "L": 2000, "g": 10, "q": 12, "r_c": 20}
_STRIPS = {"w_f": 60, "s_f": 120, "alpha_f": 60, "h_f": 60, "f_pull": 2, "A_s": 402}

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
    "ACI": ("flexure", ACI_EXAMPLE),
    "ACI, flanged": ("flexure", ACI_EXAMPLE | _FLANGED | _STIRRUPS | _POINTS | {"P": 20}),
    "ACI, actions given": ("flexure", without(ACI_EXAMPLE, *_LOADS) | _ACTIONS | {"M_Ed": 400}),
    "ACI, no factors": ("flexure", ACI_EXAMPLE | _STIRRUPS | {"factors": "none"}),
    "ACI, bars in grooves": ("flexure", _GROOVES | {"d_b": 10, "h_groove": 20}),
    "ACI, strips in grooves": ("flexure", _GROOVES | {"t_f": 2, "b_strip": 16}),
    "ACI anchorage": ("anchorage", ACI_EXAMPLE | {"a_l": 300}),
    "CNR": ("flexure", _CNR),
    "CNR, flanged": ("flexure", _CNR | _FLANGED | _POINTS | {"l_b": 150}),
    "CNR anchorage": ("anchorage", _CNR),
    "ACI shear, U": ("shear", _WEB | {"code": "ACI"}),
    "ACI shear, sides": ("shear", _WEB | _STRIPS | {"code": "ACI", "scheme": "side"}),
    "ACI shear, wrap": ("shear", DEMIR | {"code": "ACI", "scheme": "wrap", "V_Ed": 60}),
    "ACI shear, no FRP": ("shear", _WEB | {"code": "ACI", "scheme": "none", "P": 5, "a": 500}),
    "CNR shear, U": ("shear", _WEB | {"code": "CNR"}),
    "CNR shear, wrap": ("shear", _WEB | _STRIPS | {"code": "CNR", "scheme": "wrap"}),
    "CNR shear, no FRP": ("shear", _WEB | {"code": "CNR", "scheme": "none"}),
    "anchorage, moment given": ("anchorage", without(LECTURE, *_LOADS) | {"M_Ed": 690}),
    "anchorage": ("anchorage", LECTURE | {"f_pull": 2}),
}  # fmt: skip
