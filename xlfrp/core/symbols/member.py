"""The member, its materials and its loads."""

from xlfrp.core.symbols.symbol import Symbol, choice

RULES = (
    choice("code", "Design rules", "TR55", "ACI", "CNR"),
    choice("factors", "Safety factors (none: to compare with tests)", "design", "none"),
    choice("units", "Units of the results", "SI", "US"),
)

SECTION = (
    Symbol("b", "Web width", "mm", 40, 10_000, aliases=("b_w",)),
    Symbol("h", "Overall depth", "mm", 50, 10_000),
    Symbol("d", "Depth to the tension bars", "mm", 30, 10_000),
    Symbol("b_eff", "Width of the compression flange", "mm", 40, 20_000, zero_means_none=True),
    Symbol("h_f", "Thickness of the compression flange", "mm", 20, 2000, zero_means_none=True),
)

STEEL = (
    Symbol("A_s", "Area of tension steel", "mm²", 10, 500_000),
    Symbol("f_y", "Yield strength of the steel", "MPa", 120, 1200, aliases=("f_yk",)),
    Symbol("E_s", "Modulus of the steel", "MPa", 100_000, 250_000),
    Symbol("A_s2", "Area of compression steel", "mm²", 5, 500_000, zero_means_none=True),
    Symbol("d_2", "Depth to the compression steel", "mm", 8, 2000, zero_means_none=True),
    Symbol("A_sw", "Area of one stirrup, all legs", "mm²", 3, 10_000, zero_means_none=True),
    Symbol("s_w", "Spacing of the stirrups", "mm", 25, 2000),
    Symbol("f_yw", "Yield strength of the stirrups", "MPa", 120, 1500),
    Symbol("theta", "Angle of the concrete struts", "deg", 21.8, 45),
)

CONCRETE = (
    Symbol("f_c", "Cylinder strength of the concrete", "MPa", 8, 200, aliases=("f_ck",)),
    Symbol("f_cm", "Mean strength of the concrete", "MPa", 8, 220),
    Symbol("f_ct", "Mean tensile strength of the concrete", "MPa", 0.5, 12, aliases=("f_ctm",)),
    Symbol("E_c", "Modulus of the concrete", "MPa", 8000, 70_000, aliases=("E_cm",)),
    Symbol("f_pull", "Pull-off strength measured on site", "MPa", 0.05, 12),
)

FRP = (
    choice("fibre", "Fibre", "carbon", "glass", "aramid", aliases=("fiber",)),
    choice("system", "FRP system", "plate", "sheet", "nsm"),
    choice("exposure", "Exposure", "interior", "exterior", "aggressive"),
    Symbol("E_f", "Modulus of the FRP", "MPa", 5000, 900_000),
    Symbol("f_fu", "Tensile strength of the FRP", "MPa", 50, 8000),
    Symbol("eps_fu", "Rupture strain of the FRP", "", 0.001, 0.06),
    Symbol("t_f", "Thickness of one ply", "mm", 0.02, 30),
    Symbol("n_f", "Number of plies", "", 1, 20, whole=True),
    Symbol("n_strips", "Number of strips side by side", "", 1, 200, whole=True),
    Symbol("b_strip", "Width of one strip", "mm", 2, 5000),
    Symbol("b_f", "Total width of the FRP", "mm", 2, 10_000, zero_means_none=True),
    Symbol("A_f", "Area of the FRP", "mm²", 0, 1_000_000),
    Symbol("d_f", "Depth to the FRP", "mm", 30, 10_000),
    Symbol("d_b", "Diameter of one FRP bar", "mm", 2, 60),
    Symbol("h_groove", "Depth of the groove, for nsm", "mm", 5, 100),
    Symbol("l_b", "Bonded length, if shorter than l_ed", "mm", 20, 5000),
    choice("end_wraps", "U-wraps at the ends of the FRP", "no", "yes"),
)

SHEAR_FRP = (
    choice("scheme", "Shear FRP", "side", "U", "wrap", "none"),
    Symbol("w_f", "Width of a strip, across its fibres", "mm", 1, 3000),
    Symbol("s_f", "Spacing of the strips, along the beam", "mm", 1, 5000),
    Symbol("d_fv", "Depth of the FRP above the tension steel", "mm", 30, 10_000),
    Symbol("alpha_f", "Angle of the fibres to the axis", "deg", 15, 90),
    Symbol("r_c", "Radius of the corners", "mm", 3, 500, zero_means_none=True),
)

MEMBER = (
    Symbol("L", "Span", "mm", 300, 100_000),
    choice("support", "Support", "simple", "cantilever"),
    Symbol("g", "Permanent load, with self-weight", "kN/m", 0, 2000),
    Symbol("q", "Variable load", "kN/m", 0, 2000),
    Symbol("g_0", "Permanent load while bonding", "kN/m", 0, 2000),
    Symbol("q_0", "Variable load while bonding", "kN/m", 0, 2000),
    Symbol("P", "Each permanent point load", "kN", 0, 10_000, zero_means_none=True),
    Symbol("P_0", "Each point load while bonding", "kN", 0, 10_000, zero_means_none=True),
    Symbol("a", "Distance from support to point load", "mm", 50, 100_000, zero_means_none=True),
)

ACTIONS = (
    Symbol("M_Ed", "Design moment", "kNm", 0, 200_000, aliases=("M_u", "M_sd")),
    Symbol("V_Ed", "Design shear", "kN", 0, 30_000, aliases=("V_u",)),
    Symbol("M_ser", "Service moment", "kNm", 0, 200_000, aliases=("M_a",)),
    Symbol("M_0", "Service moment while bonding", "kNm", 0, 200_000),
    Symbol("M_lim", "Moment to carry if the FRP is lost", "kNm", 0, 200_000),
    Symbol("V_lim", "Shear to carry if the FRP is lost", "kN", 0, 30_000),
)
