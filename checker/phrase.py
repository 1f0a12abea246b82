"""Words with typed parts, so that a fact, a code or a quantity is worded last, for the reader who will see it.

A `Phrase` is a string: its value is the plain wording, with ids, dotted paths and SI units, that the JSON holds.
It also keeps its `parts`, which `report/` words again with titles, labels and the reader's units.
Build one with `say`, `+` and `join`. An f-string or any other string method gives plain text, without the parts.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto
from string import Formatter
from typing import Literal, Self


@dataclass(frozen=True)
class FactName:
    """A fact or an assumption, by its dotted path."""

    path: str

    def __str__(self) -> str:
        return self.path


@dataclass(frozen=True)
class CodeName:
    """A code, by its id, with or without an edition."""

    id: str

    def __str__(self) -> str:
        return self.id


@dataclass(frozen=True)
class Amount:
    """A quantity: its `number` as it is to be printed, and its `unit`.

    A limit says which `bound` it is, so that it is rounded to the safe side in other units. `twin` is the figure
    that the source itself prints beside it, such as `4 in`. A value that the user `stated` is shown first in the
    reader's units, and any other first in its own, since that figure governs.
    """

    number: str
    unit: str
    bound: Literal["least", "most"] | None = None
    twin: str = ""
    stated: bool = False

    def __str__(self) -> str:
        figure = f"{self.number} {self.unit}".strip()
        return f"{figure} ({self.twin})" if self.twin else figure


@dataclass(frozen=True)
class UnitName:
    """A unit that is suggested for a figure yet to be typed. A reader in other units is suggested their own."""

    unit: str

    def __str__(self) -> str:
        return self.unit


@dataclass(frozen=True)
class Key:
    """A key or a word as it is typed in a file. It stands in backticks, or on paper in quotes."""

    text: str

    def __str__(self) -> str:
        return f"`{self.text}`"


@dataclass(frozen=True)
class WorkName:
    """A published work, by the short name that cites it, such as `Ng (2007)`. A report adds its reference number."""

    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Word:
    """One of a fact's choices, as a file and the JSON hold it, and as it is `shown` to a reader."""

    text: str
    shown: str

    def __str__(self) -> str:
        return self.text


class Advice(Enum):
    """The two ends of advice to whoever describes the installation, such as which fact to give. Neither is printed."""

    STARTS = auto()
    ENDS = auto()

    def __str__(self) -> str:
        return ""


Part = str | FactName | CodeName | Amount | UnitName | Key | WorkName | Word | Advice


class Phrase(str):
    """Text that remembers which of its parts are facts, codes and quantities."""

    parts: tuple[Part, ...]

    def __new__(cls, *pieces: Part) -> Self:
        parts: list[Part] = []
        for piece in pieces:
            if isinstance(piece, Phrase):
                parts += piece.parts
            elif piece != "":
                parts.append(piece)
        phrase = super().__new__(cls, "".join(map(str, pieces)))
        phrase.parts = tuple(parts)
        return phrase

    def __reduce__(self) -> tuple[type[Self], tuple[Part, ...]]:
        return type(self), self.parts

    def __add__(self, other: str) -> "Phrase":
        return Phrase(self, other)

    def __radd__(self, other: str) -> "Phrase":
        return Phrase(other, self)


def parts_of(piece: Part) -> tuple[Part, ...]:
    """A phrase's parts. Anything else is one part."""
    return piece.parts if isinstance(piece, Phrase) else (piece,)


def say(template: str, *values: Part, **named: Part) -> Phrase:
    """Fill in a template as `str.format` does, and keep the parts. The template is ours, and never a user's text.

    Whatever follows `{advice}` in it is advice.
    """
    named["advice"] = Advice.STARTS
    pieces: list[Part] = []
    in_order = iter(values)
    for words, name, _, _ in Formatter().parse(template):
        pieces.append(words)
        if name is not None:
            pieces.append(named[name] if name else next(in_order))
    if "{advice}" in template:
        pieces.append(Advice.ENDS)
    return Phrase(*pieces)


def without_advice(text: str) -> Phrase:
    """Keep what a text says was assumed or left out, and drop its advice."""
    kept, depth = list[Part](), 0
    for part in parts_of(text):
        if isinstance(part, Advice):
            depth += 1 if part is Advice.STARTS else -1
        elif depth == 0:
            kept.append(part)
    return Phrase(*kept)


def join(separator: str, items: Iterable[Part]) -> Phrase:
    """Join items as `str.join` does, and keep their parts."""
    pieces: list[Part] = []
    for item in items:
        pieces += (separator, item)
    return Phrase(*pieces[1:])


def listed(items: Iterable[Part], joiner: str = "or") -> Phrase:
    """List items as `a, b or c`, and keep their parts."""
    *most, last = items
    return Phrase(join(", ", most), f" {joiner} ", last) if most else Phrase(last)


def facts_listed(paths: Iterable[str], joiner: str = "and") -> Phrase:
    """List facts by their paths."""
    return listed(map(FactName, paths), joiner)


def counted(count: int, noun: str) -> str:
    """Write a count with its noun, as `1 row` or `1,200 rows`."""
    return f"{count:,} {plural(count, noun)}"


def plural(count: int, noun: str) -> str:
    return noun if count == 1 else f"{noun}s"


def capital(text: str) -> str:
    """Start a text with a capital, and keep its parts. A symbol, such as `v`, and a typed part keep their case."""
    first, *rest = parts_of(text) or ("",)
    if not isinstance(first, str) or not re.match(r"[a-z]{2}|a ", first):
        return text
    raised = first[0].upper() + first[1:]
    return Phrase(raised, *rest) if rest else raised


def trimmed(text: str, start: str = "", end: str = "") -> Phrase:
    """Remove words from the start and the end of a text, where it has them, and keep its parts."""
    parts = list(parts_of(text))
    if parts and isinstance(parts[0], str):
        parts[0] = parts[0].removeprefix(start)
    if parts and isinstance(parts[-1], str):
        parts[-1] = parts[-1].removesuffix(end)
    return Phrase(*parts)
