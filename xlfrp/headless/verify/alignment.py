"""Find where each row of the master lies in a copy that has had rows inserted or deleted."""

from bisect import bisect_right
from collections import Counter, defaultdict

from xlfrp.headless.addresses import LAST_ROW, Address, Area
from xlfrp.headless.verify.outline import Outline, Rows

Hints = dict[int, Counter[int]]  # for a master's row, where the copy's references say it went

_SEARCH_MARGIN = 25  # rows, beyond the difference in length
# Hints and inputs only choose between rows that look alike: they never outweigh a cell.
_CELL_WEIGHT, _HINT_WEIGHT = 1_000_000, 1_000


class RowMap:
    """Rows between two matched rows move with the upper one, for as long as there is room."""

    def __init__(self, matches: dict[int, int]) -> None:
        self._old = [0, *sorted(matches)]
        self._new = [0, *(matches[row] for row in self._old[1:]), 2 * LAST_ROW]

    def span(self, row: int) -> tuple[int, int]:
        """The row's place as the top and as the bottom of a range; they cross if it is gone."""
        index = bisect_right(self._old, row) - 1
        moved, following = row + self._new[index] - self._old[index], self._new[index + 1]
        return min(moved, following, LAST_ROW), min(moved, following - 1, LAST_ROW)

    def origin(self, row: int) -> int | None:
        """The master's row that became this one; None if it was inserted."""
        index = bisect_right(self._new, row) - 1
        old = row + self._old[index] - self._new[index]
        return old if index + 1 == len(self._old) or old < self._old[index + 1] else None


class Alignment:
    def __init__(self, master: Outline, copy: Outline) -> None:
        hints = _hints(master, copy)
        self._maps = {
            sheet: _align(rows, copy.rows[sheet], master.inputs[sheet], hints[sheet])
            for sheet, rows in master.rows.items()
            if sheet in copy.rows
        }

    def row(self, cell: Address) -> int | None:
        top, bottom = self._maps[cell.sheet.casefold()].span(cell.row)
        return top if top == bottom else None

    def origin(self, cell: Address) -> int | None:
        return self._maps[cell.sheet.casefold()].origin(cell.row)

    def area(self, area: Area) -> Area:
        """A master's reference as Excel would have moved it."""
        rows = self._maps.get(area.sheet.casefold())
        if rows is None or area.height == LAST_ROW:
            return area
        top, bottom = rows.span(area.top)[0], rows.span(area.bottom)[1]
        return Area(area.sheet, top, area.left, bottom, area.right)


def _hints(master: Outline, copy: Outline) -> dict[str, Hints]:
    hints: dict[str, Hints] = defaultdict(lambda: defaultdict(Counter))
    for key, old in master.landmarks.items():
        new = copy.landmarks.get(key)
        if new and new.shape == old.shape:
            for (before, _), (after, _) in zip(old.references, new.references, strict=False):
                if before.sheet == after.sheet and before.height < LAST_ROW:
                    hints[before.sheet][before.top][after.top] += 1
                    hints[before.sheet][before.bottom][after.bottom] += 1
    return hints


def _align(old: Rows, new: Rows, inputs: Rows, hints: Hints) -> RowMap:
    unmoved = all(set(places) == {row} for row, places in hints.items())
    if unmoved and all(row in new and cells <= new[row] for row, cells in old.items()):
        return RowMap({})
    matches = _best_matches(old, new, inputs, hints)
    # Nothing but the references to an empty row shows whether rows were inserted just above it.
    for row in sorted(hints.keys() - old.keys()):
        ((place, _),) = hints[row].most_common(1)
        above = max((other for other in matches if other < row), default=0)
        below = min((other for other in matches if other > row), default=None)
        least = matches.get(above, 0) - above
        if least < place - row and (below is None or place - row <= matches[below] - below):
            matches[row] = place
    return RowMap(matches)


def _best_matches(old: Rows, new: Rows, inputs: Rows, hints: Hints) -> dict[int, int]:
    """The pairing of rows, in order, that leaves the most cells unchanged."""
    old_rows, new_rows = sorted(old), sorted(new)
    growth = len(new_rows) - len(old_rows)
    behind, ahead = min(growth, 0) - _SEARCH_MARGIN, max(growth, 0) + _SEARCH_MARGIN
    # best[j] is the best chain within the first j new rows: its score, and its last link.
    links: list[tuple[int, int, int]] = []  # old row, new row, and the link before
    best = [(0, -1)] * (len(new_rows) + 1)
    for i, row in enumerate(old_rows):
        first, last = max(i + behind, 0), min(i + ahead + 1, len(new_rows))
        diagonal = best[first]
        for j in range(first, last):
            place = new_rows[j]
            chain = max(best[j + 1], best[j], key=lambda candidate: candidate[0])
            if common := len(old[row] & new[place]):
                score = diagonal[0] + common * _CELL_WEIGHT
                score += _HINT_WEIGHT * (place in hints.get(row, ()))
                score += len(new[place].intersection(inputs.get(row, ())))
                if score > chain[0]:
                    links.append((row, place, diagonal[1]))
                    chain = (score, len(links) - 1)
            diagonal, best[j + 1] = best[j + 1], chain
    matches, link = {}, max(best, key=lambda candidate: candidate[0])[1]
    while link >= 0:
        row, place, link = links[link]
        matches[row] = place
    return matches
