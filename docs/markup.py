"""The little Markdown that the generated pages need."""

from collections.abc import Iterable, Sequence


def code(*texts: str) -> str:
    return ", ".join(f"`{text}`" for text in texts)


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"

    return "\n".join([line(headers), "|---" * len(headers) + "|", *map(line, rows)])
