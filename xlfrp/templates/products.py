"""A sheet on which a firm lists its FRP products, and reads the best layout for the beam."""

from dataclasses import replace

from openpyxl import Workbook
from openpyxl.worksheet.datavalidation import DataValidation

from xlfrp.calculations.products import GENERIC_PRODUCTS
from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.units import convert
from xlfrp.templates import style
from xlfrp.templates.calls import Calls
from xlfrp.templates.input_block import Input, validate
from xlfrp.templates.sheet import Sheet, area
from xlfrp.templates.units import Units

_WIDTHS = (34, 11, 11, 13, 15, 15, 15, 14)
_PRODUCTS = 15
_SYMBOLS = {
    "fibre": "fibre", "system": "system",
    "width": "b_strip", "thickness": "t_f", "modulus": "E_f", "strength": "f_fu",
}  # fmt: skip

# The first rows of FRP_CHOOSE, in its order.
_CHOSEN = (
    ("Product", ""),
    ("Strips side by side", ""),
    ("Width of one strip", "mm"),
    ("Plies", ""),
    ("Thickness of one ply", "mm"),
    ("Area of the FRP", "mm²"),
    ("Length of the strips", "mm"),
    ("Cost", ""),
    ("Greatest utilisation", ""),
    ("Governed by", ""),
    ("Verdict", ""),
)
_NOTE = (
    "This is advice: to adopt it, type the product and layout into the design sheet. The products "
    "listed are generic, so replace them with real data sheets. A price is per metre of one strip."
)


def write_products(workbook: Workbook, calls: Calls, units: Units) -> None:
    sheet = Sheet(workbook, "Products", _WIDTHS, units)
    sheet.height(1, 24)
    sheet.put(1, 1, "Choosing the FRP", style.TITLE, span=4)
    sheet.put(2, 1, _NOTE, style.NOTE, span=sheet.width, rows=2)
    row = _write_list(sheet, 4) + 1

    sheet.put(row, 1, "Choose the", style.TEXT)
    goals = DataValidation("list", '"lightest,cheapest"', showErrorMessage=True)
    goals.add(sheet.put(row, 2, "lightest", style.INPUT, name="goal"))
    sheet.worksheet.add_data_validation(goals)
    _write_choice(sheet, row + 2, f"Products,goal,{calls.inputs}")


def _write_list(sheet: Sheet, top: int) -> int:
    headers, *products = GENERIC_PRODUCTS
    bottom = top + _PRODUCTS
    for column, header in enumerate((*map(str, headers), "price"), 1):
        symbol = _SYMBOLS.get(header)
        unit = sheet.units.of_input(symbol) if symbol else ""
        title = f"{header} [{unit}]" if unit else header
        sheet.put(top, column, title, style.BANNER_RIGHT if column > 1 else style.BANNER)
        values = [product[column - 1] for product in products if column <= len(product)]
        for row, value in enumerate(values + [None] * (_PRODUCTS - len(values)), top + 1):
            if symbol and isinstance(value, float):
                value = float(f"{convert(value, SYMBOLS[symbol].unit, unit):.3g}")
            assert value is None or isinstance(value, str | float)
            sheet.put(row, column, value, style.INPUT if column > 1 else style.INPUT_TEXT)
        if symbol:
            validate(sheet, area(top + 1, column, bottom, column), Input(symbol))
    sheet.name("Products", area(top, 1, bottom, sheet.width))
    return bottom + 1


def _write_choice(sheet: Sheet, top: int, arguments: str) -> None:
    sheet.put(top, 1, "Layout that passes every check", style.BANNER, span=5)
    for index, (label, unit) in enumerate(_CHOSEN, 1):
        formula = f'=IFERROR(INDEX(FRP_CHOOSE({arguments}),{index},2),"")'
        sheet.put(top + index, 1, label, style.TEXT)
        name = "chosen_product" if index == 1 else ""
        sheet.put(top + index, 2, formula, style.RESULT, span=3, name=name)
        sheet.put(top + index, 5, sheet.units.of_result(unit) or None, style.UNIT)
    bottom = top + len(_CHOSEN)
    sheet.four_figures(area(top + 1, 2, bottom, 2))
    message = f'=IFERROR(FRP_CHOOSE_MESSAGE({arguments}),"")'
    look = replace(style.MESSAGE, bold=False)
    sheet.put(bottom + 2, 1, message, look, span=sheet.width, rows=4, name="choice_message")
    sheet.name("advisory_choice", area(top, 1, bottom + 5, sheet.width))
