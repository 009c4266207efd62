"""Beams in service."""

from beams import LECTURE, SKOPJE, without

_C = SKOPJE | {"P": 7.8}
_DRYING = without(_C, "phi_creep", "eps_cs", "E_c", "f_ct", "t") | {"RH": 60, "cement": "R"}
_BONDED = without(LECTURE, "code", "fibre", "f_fu", "eps_fu", "A_sw", "f_yw", "s_w", "theta")
_BONDED |= {"RH": 50, "d_s": 25, "b_eff": 900, "h_f": 120}
_BARS = without(_C, "A_s", "A_s2", "d_2", "E_s", "f_y") | {"A_f": 400, "E_f": 50000}
_MOMENTS = without(_C, "g", "P", "a") | {"M_ser": 12, "M_sus": 9, "M_perm": 7}

EXAMPLES = {
    **{
        f"deflection by {method}": ("deflection", _C | {"method": method})
        for method in ("branson", "branson4", "bischoff", "aci318", "ec2", "hsc")
    },
    "creep from humidity": ("deflection", _DRYING | {"method": "ec2", "t_at": 200}),
    "an earlier age": ("deflection", _C | {"method": "ec2", "t_at": 200, "support": "cantilever"}),
    "xi": ("deflection", _DRYING | {"method": "aci318", "long_term": "xi", "d_s": 12}),
    "bonded, by Branson": ("deflection", _BONDED | {"method": "branson"}),
    "bonded, by curvatures": ("deflection", _BONDED | {"method": "ec2"}),
    "FRP bars, by Bischoff": ("deflection", _BARS | {"method": "bischoff"}),
    "FRP bars, by curvatures": ("deflection", _BARS | {"method": "ec2"}),
    "moments and K": ("deflection", _MOMENTS | {"method": "branson", "K": 0.06}),
    "moments alone": ("deflection", _MOMENTS | {"method": "ec2"}),
    "cracks": ("cracks", without(_BONDED, "RH")),
}
