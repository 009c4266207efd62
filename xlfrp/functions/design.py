"""The functions that return one result of a strengthening design."""

from xlfrp.functions.steps import step_function

FRP_MRD = step_function(
    "FRP_MRD", "flexure", "M_Rd", "Design bending resistance with bonded FRP, kNm or kip-ft."
)
FRP_X = step_function("FRP_X", "flexure", "x", "Depth of the neutral axis at failure, mm or in.")
FRP_Z = step_function(
    "FRP_Z", "flexure", "z", "Lever arm from tension steel to concrete force, mm or in."
)
FRP_AF_REQ = step_function(
    "FRP_AF_REQ", "flexure", "A_f_req", "Least FRP area that carries M_Ed, mm² or in²."
)
FRP_ANCHORAGE = step_function(
    "FRP_ANCHORAGE", "anchorage", "l_anch", "Anchorage length to provide, mm or in."
)
FRP_VF_ACI = step_function(
    "FRP_VF_ACI", "shear", "V_f", "FRP share of shear before ψ_f and φ, kN or kip.", code="ACI"
)
FRP_VF_CNR = step_function(
    "FRP_VF_CNR", "shear", "V_Rd_f", "Design FRP share of shear, kN or kip.", code="CNR"
)
FRP_VRD = step_function("FRP_VRD", "shear", "V_Rd", "Design shear resistance, kN or kip.")
