"""Describe and write the template workbooks."""

import io
from collections.abc import Callable
from datetime import datetime
from functools import partial
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

from xlfrp.headless import recalculate
from xlfrp.templates import (
    deflection,
    flexure,
    frp_bars,
    high_strength,
    load_deflection,
    schedule,
    shear,
    style,
)
from xlfrp.templates.units import SI, US

TEMPLATES: dict[str, Callable[[Workbook], None]] = {
    units.template(name): partial(write, units=units)
    for name, write, offered in (
        ("flexure", flexure.write, (SI, US)),
        ("shear", shear.write, (SI, US)),
        ("schedule", schedule.write, (SI, US)),
        ("deflection", deflection.write, (SI, US)),
        ("frp-bars", frp_bars.write, (SI, US)),
        ("load-deflection", load_deflection.write, (SI,)),
        ("high-strength", high_strength.write, (SI,)),
    )
    for units in offered
}

# An older number would make Excel recalculate on opening, and lose the stored values on a PC
# that does not have the functions.
_EXCEL_CALCULATION_ENGINE = 191029


def build(name: str) -> bytes:
    """A template as an .xlsx file, with stored values so that any viewer shows it."""
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    style.set_base_font(workbook)
    TEMPLATES[name](workbook)
    workbook.calculation.calcId = _EXCEL_CALCULATION_ENGINE
    workbook.calculation.fullCalcOnLoad = False
    workbook.properties.creator = "xlfrp"
    workbook.properties.created = workbook.properties.modified = datetime(2026, 1, 1)
    data = io.BytesIO()
    # Workbook.save would stamp the time, and no two builds would match.
    ExcelWriter(workbook, ZipFile(data, "w", ZIP_DEFLATED)).save()
    return recalculate(data.getvalue()).to_bytes()
