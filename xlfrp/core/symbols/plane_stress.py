"""The plane-stress analysis."""

from xlfrp.core.symbols.symbol import Symbol

PLANE_STRESS = (
    Symbol("n_elements", "Elements over the depth", "", 4, 60, whole=True),
    Symbol("l_plate", "Length of each loading and bearing plate", "mm", 10, 2000),
    Symbol("x_plate", "From support, or tip, to the soffit FRP's end", "mm", 0, 50_000),
    Symbol("G_F", "Fracture energy in tension", "N/mm", 0.01, 1),
    Symbol("G_crush", "Fracture energy in compression", "N/mm", 2, 300),
    Symbol("retention", "Shear retention, to fix the cracks", "", 0.005, 1),
    Symbol("f_y2", "Yield strength of the compression steel", "MPa", 120, 1200),
    Symbol("E_fw", "Modulus of the web's FRP, if it differs", "MPa", 5000, 900_000),
    Symbol("f_fw", "Strength of the web's FRP, if it differs", "MPa", 50, 8000),
    Symbol("t_fw", "Total thickness of the web's FRP, if it differs", "mm", 0.02, 30),
)
