"""The functions that return one result for a member reinforced with FRP bars."""

from xlfrp.functions.steps import step_function

FRP_BARS_MRD = step_function(
    "FRP_BARS_MRD", "bars", "M_Rd", "Design bending resistance with FRP bars, kNm or kip-ft."
)
FRP_BARS_VRD = step_function(
    "FRP_BARS_VRD", "bars", "V_Rd", "Design shear resistance with FRP bars, kN or kip."
)
FRP_BARS_AF_REQ = step_function(
    "FRP_BARS_AF_REQ", "bars", "A_f_req", "Area of FRP bars required for strength, mm² or in²."
)
FRP_BARS_CRACK = step_function(
    "FRP_BARS_CRACK", "bars", "w_k", "Crack width with FRP bars under M_ser, mm or in."
)
FRP_BARS_LD = step_function(
    "FRP_BARS_LD", "bars", "l_d", "Development length of a straight FRP bar, mm or in."
)
