"""Build HTML and SVG as a tree, so that text can never become markup."""

import re
from collections.abc import Iterable, Mapping, Sequence
from xml.etree.ElementTree import Element

from xlfrp.core.cells import Cell, CellError
from xlfrp.core.words import figure

Content = Element | str | None

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")


def tag(name: str, *children: Content, kind: str = "", **attributes: str | float) -> Element:
    """An element of the CSS class `kind`. An underscore in an attribute's name is a hyphen."""
    element = Element(name, {"class": kind} if kind else {})
    for key, value in attributes.items():
        element.set(key.replace("_", "-"), value if isinstance(value, str) else f"{value:.1f}")
    for child in children:
        if isinstance(child, Element):
            element.append(child)
        elif child:
            text = _UNPRINTABLE.sub("\ufffd", child)
            if len(element):
                element[-1].tail = (element[-1].tail or "") + text
            else:
                element.text = (element.text or "") + text
    return element


def table(columns: Sequence[tuple[str, int]], rows: Iterable[Element], title: str = "") -> Element:
    """Columns are headings with their shares of the width. The title repeats on every page."""
    total = sum(share for _, share in columns)
    widths = (tag("col", style=f"width:{100 * share / total:.1f}%") for _, share in columns)
    headings = (
        tag("th", name.removeprefix(">"), kind="number" if name.startswith(">") else "")
        for name, _ in columns
    )
    head = tag("thead", band(title, len(columns), "title") if title else None, tag("tr", *headings))
    return tag("table", tag("colgroup", *widths), head, tag("tbody", *rows))


def right(heading: str) -> str:
    """The heading of a column of numbers."""
    return f">{heading}"


def row(*cells: Content, kind: str = "") -> Element:
    ready = (c if isinstance(c, Element) and c.tag == "td" else tag("td", c) for c in cells)
    return tag("tr", *ready, kind=kind)


def band(text: str, columns: int, kind: str = "band") -> Element:
    return tag("tr", tag("td", text, colspan=str(columns)), kind=kind)


def number(*content: Content) -> Element:
    return tag("td", *content, kind="number")


def flag(text: str) -> Element:
    return tag("strong", text, kind="flag")


def small(*content: Content) -> Element:
    return tag("div", *content, kind="small")


def facts(pairs: Mapping[str, str]) -> Element:
    return tag("dl", *(tag("div", tag("dt", k), tag("dd", v)) for k, v in pairs.items()))


def shown(value: Cell, digits: int = 5) -> str:
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, bool):
        return str(value).upper()
    return figure(value, digits) if isinstance(value, float | int) else value or ""
