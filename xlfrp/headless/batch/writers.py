"""Write a solved schedule as csv or xlsx. Text stays text in both."""

import csv
import io
import re
from contextlib import suppress
from typing import Any

from xlfrp.core.cells import Cell, CellError
from xlfrp.core.errors import InputError
from xlfrp.core.numbers import parse_quantity
from xlfrp.headless.addresses import column_letters
from xlfrp.headless.batch.grid import Percentage, text_of
from xlfrp.headless.batch.results import LEGEND, MESSAGE
from xlfrp.headless.batch.schedule import Schedule

_FORMULA = re.compile(r"\s*(?![-+][\d.,]*(?:[eE][-+]?\d+)?%?\s*\Z)[-+=@]")


def as_csv(schedule: Schedule) -> bytes:
    """With the schedule's own delimiter and decimal mark, so that it opens as the schedule does."""
    mark = schedule.inputs.decimal_mark

    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return f"'{cell}" if _FORMULA.match(cell) else cell
        return text_of(cell).replace(".", mark)

    # Without the byte-order mark, Excel takes UTF-8 for the local code page.
    with io.TextIOWrapper(data := io.BytesIO(), "utf-8-sig", newline="") as stream:
        writer = csv.writer(stream, delimiter=schedule.delimiter)
        writer.writerow(map(written, schedule.headers()))
        writer.writerows(map(written, own + results) for own, results in schedule.rows())
        stream.flush()
        return data.getvalue()


def as_xlsx(schedule: Schedule) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell
    from openpyxl.styles import Alignment, Font

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")

    def written(value: Cell, digits: str = "General") -> Any:
        if isinstance(value, str):
            cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value))
            cell.data_type = "s"
            return cell if value else None
        if isinstance(value, CellError):
            return value.code
        if not isinstance(value, float):
            return value
        cell = WriteOnlyCell(sheet, float(value))
        cell.number_format = "0.00%" if isinstance(value, Percentage) else digits
        return cell

    def result(value: Cell) -> Any:
        return written(
            value, "0.000" if isinstance(value, float) and 0.01 < value < 1e6 else "General"
        )

    headers = schedule.headers()
    for number, header in enumerate(headers, 1):
        width = 70 if header in (MESSAGE, LEGEND) else max(len(header) + 4, 12)
        sheet.column_dimensions[column_letters(number)].width = width
    sheet.freeze_panes = "A2"
    heads = [written(header) for header in headers]
    for head in filter(None, heads):
        head.font = Font(name="Calibri", size=11, bold=True)
        head.alignment = Alignment(horizontal="center")
    sheet.append(heads)
    settled = [schedule.inputs.cells.get(column.index) for column in schedule.layout.columns]
    for member, (own, results) in enumerate(schedule.rows()):
        if member not in schedule.inputs.members.refusals:
            pairs = zip(own, settled, strict=True)
            own = [_as_number(inputs[member]) if inputs else cell for cell, inputs in pairs]
        sheet.append([*map(written, own), *map(result, results)])
    book.save(data := io.BytesIO())
    return data.getvalue()


def _as_number(cell: Cell) -> Cell:
    if isinstance(cell, str):
        with suppress(InputError):
            number, unit = parse_quantity(cell)
            return cell if unit else number
    return cell
