"""Say how a schedule was read, and how its members fared."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from textwrap import shorten

from xlfrp.core.verdict import FAIL, OK, WARNING
from xlfrp.headless.batch.grid import Row, text_of
from xlfrp.headless.batch.results import ERROR, MESSAGE
from xlfrp.headless.batch.schedule import Schedule

_MEMBERS_SHOWN = 10


def summary(schedule: Schedule) -> Iterator[str]:
    layout, results = schedule.layout, schedule.results
    yield from schedule.notes
    yield f"Header: row {layout.header.number}"
    named = {
        "Used": [column.label for column in layout.inputs if not column.target],
        "Mapped": [f"{each.label} as {each.target}" for each in layout.inputs if each.target],
        "Ignored": [each.label for each in layout.columns if each.header and not each.symbol],
    }
    yield from (f"{kind}: {', '.join(labels)}" for kind, labels in named.items() if labels)
    for kind, row in sorted(layout.skipped, key=lambda skipped: skipped[1].number):
        yield f"Skipped row {row.number} ({kind}): {_excerpt(row)}"
    verdicts = results["verdict"]
    not_ok = (member for member, verdict in enumerate(verdicts) if verdict != OK)
    for member in islice(not_ok, _MEMBERS_SHOWN):
        why = results[MESSAGE][member] or ""
        if verdicts[member] == FAIL:
            why = f"{results['governing'][member]} governs. {why}"
        yield f"Row {layout.members[member].number}: {verdicts[member]}. {shorten(why, 200)}"
    counts = Counter(verdicts)
    tally = ", ".join(f"{counts[v]} {v}" for v in (OK, WARNING, FAIL, ERROR) if counts[v])
    yield f"{len(verdicts)} member{'s' * (len(verdicts) != 1)}: {tally}"


def _excerpt(row: Row) -> str:
    return shorten(" ".join(map(text_of, row.cells)), 70, placeholder=" …")
