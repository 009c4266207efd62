"""Cell values as every host hands them over and takes them back."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias


@dataclass(frozen=True)
class CellError:
    """A real Excel error such as #VALUE!, and the reason for it where that is known."""

    code: str
    reason: str = ""


Cell: TypeAlias = float | str | bool | CellError | None
Table: TypeAlias = Sequence[Sequence[Cell]]
Argument: TypeAlias = Cell | Table
