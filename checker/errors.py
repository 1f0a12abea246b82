"""Faults in a user's input: where each is, what is wrong, and how to mend it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches

from checker.phrase import listed

_NEGATION = r"^(?:non|not|no|un|in|im|less|without)[-_ ]?|[-_ ]?(?:free|less)$"
_OPPOSITES = "in out|min max|low high|lower upper|top bottom|interior exterior|internal external|above below|wet dry"


@dataclass(frozen=True)
class Problem:
    """One fault. `path` is the dotted path of the value; `file` and `line` are given where known."""

    message: str
    path: str = ""
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (place, self.path, self.message) if part)


class InputError(ValueError):
    """Bad input. `problems` lists every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda p: (p.file or "", p.line or 0)))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def quoted(value: object) -> str:
    """A user's value for a message, cut short if it is long."""
    text = str(value)
    return f'"{text[:57]}..."' if len(text) > 60 else f'"{text}"'


def suggestion(word: str, choices: Iterable[str]) -> str:
    """`did you mean "x"?` for the nearest choice, or nothing if none is near. Never the word's opposite."""
    folded = {choice.lower(): choice for choice in choices}
    word = word.lower()[:100]
    near = [choice for choice in get_close_matches(word, folded, cutoff=0.7) if not _opposed(word, choice)]
    return f'did you mean "{folded[near[0]]}"?' if near else ""


def _opposed(word: str, other: str) -> bool:
    """Whether the two are more alike without a negation that they do not share, or without a pair of opposites."""

    def closer(one: str, two: str) -> bool:
        """Whether these two words are more alike than the original two."""
        return SequenceMatcher(None, one, two).ratio() > SequenceMatcher(None, word, other).ratio()

    for one, two in ((word, other), (other, word)):
        negation = re.search(_NEGATION, one)
        if negation and negation[0].strip("-_ ") not in two and closer(*(re.sub(_NEGATION, "", w) for w in (one, two))):
            return True
        for first, second in map(str.split, _OPPOSITES.split("|")):
            swapped = re.sub(rf"(?<![a-z]){first}", second, one)
            if swapped != one and closer(swapped, two):
                return True
    return False


def choose_from(word: str, choices: Iterable[str]) -> str:
    """The fix for a word that is not among the choices."""
    choices = list(choices)
    return suggestion(word, choices) or (f"use {listed(choices)}" if choices else "there are none")
