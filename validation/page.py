"""The marked regions of the page, one for each study."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

PAGE = Path(__file__).resolve().parents[1] / "docs" / "validation.md"


class Findings(NamedTuple):
    tables: Sequence[str]  # in Markdown
    plots: Mapping[str, Callable[[Path], None]]  # by caption, what draws each into a file


def table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(cells)} |" for cells in (headings, *rows)]
    return "\n".join([lines[0], "|---" * len(headings) + "|", *lines[1:]])


def updated(text: str, study: str, findings: Findings) -> str:
    opening, end = f"<!-- study: {study} -->", "<!-- end of study -->"
    region = re.search(f"{opening}((?:(?!<!-- study:).)*?){end}", text, re.DOTALL)
    if not region:
        raise ValueError(f"the page needs a region from {opening} to {end}")
    images = [f"![{caption}]({path})" for caption, path in _images(study, findings).items()]
    body = "\n\n".join([*images, *findings.tables])
    return f"{text[: region.start(1)]}\n\n{body}\n\n{text[region.end(1) :]}"


def rewrite(page: Path, study: str, findings: Findings) -> None:
    text = updated(page.read_text(encoding="utf-8"), study, findings)
    page.write_text(text, encoding="utf-8", newline="\n")
    for caption, path in _images(study, findings).items():
        (page.parent / path).parent.mkdir(exist_ok=True)
        findings.plots[caption](page.parent / path)


def _images(study: str, findings: Findings) -> dict[str, str]:
    return {
        caption: f"images/validation-{study}-{number}.png"
        for number, caption in enumerate(findings.plots, 1)
    }
