"""FRP products to choose from."""

from xlfrp.core.cells import Table

# Round values typical of each kind, and no maker's: a design needs the real data sheet.
GENERIC_PRODUCTS: Table = (
    ("name", "fibre", "system", "width", "thickness", "modulus", "strength"),
    ("Carbon plate 50 × 1.2", "carbon", "plate", 50.0, 1.2, 165000.0, 2800.0),
    ("Carbon plate 100 × 1.2", "carbon", "plate", 100.0, 1.2, 165000.0, 2800.0),
    ("Stiff carbon plate 80 × 1.4", "carbon", "plate", 80.0, 1.4, 210000.0, 2800.0),
    ("Carbon sheet 150 × 0.167", "carbon", "sheet", 150.0, 0.167, 230000.0, 3500.0),
    ("Glass sheet 150 × 0.35", "glass", "sheet", 150.0, 0.35, 73000.0, 2000.0),
)
