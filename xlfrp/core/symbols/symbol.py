"""What the glossary records about an input."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Symbol:
    name: str
    description: str
    unit: str = ""
    low: float = 0.0
    high: float = 0.0
    choices: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()
    whole: bool = False
    zero_means_none: bool = False  # 0 is accepted, and says that the member has no such part
    columns: tuple[tuple[str, str], ...] = ()  # of a curve: the name and unit of each


def choice(name: str, description: str, *choices: str, aliases: tuple[str, ...] = ()) -> Symbol:
    return Symbol(name, description, choices=choices, aliases=aliases)
