"""Codes by their titles and facts by their labels, where the terminal would show ids and dotted paths."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from checker.installation.assumptions.risk import Risk
from checker.installation.design import LISTS
from checker.installation.model import Installation
from checker.installation.paths.facts import Fact, fields_of
from checker.phrase import CodeName, FactName, Key
from checker.phrase import capital as capital

_SUBJECTS = {"risk", "economics", "prices", *Risk.model_fields}  # which no label needs to name
_PER = {"kva": " per kVA", "m2": " per m²", "litre": " per litre"}


@cache
def _installation_fields() -> list[Fact]:
    return list(fields_of(Installation))


@cache
def _labels() -> dict[str, str]:
    """The label of every fact and assumption, by its path."""
    facts = _installation_fields()
    siblings = Counter((fact.path.rpartition(".")[0], fact.label) for fact in facts)
    labels = {}
    for fact in facts:
        words = fact.label
        if fact.path.partition(".")[0] in _SUBJECTS:
            words = _assumption_label(fact, shared=siblings[fact.path.rpartition(".")[0], fact.label] > 1)
        labels[fact.path] = words.replace(" m2", " m²")
    return labels


def _assumption_label(fact: Fact, shared: bool) -> str:
    """Name an assumption by its groups and its label, or by its key if its label is `shared` with a sibling."""
    *groups, key = fact.path.split(".")
    is_price = groups[1:2] == ["prices"]
    own = key.replace("_", " ") if shared else fact.label
    if own.count(" ") > 1 and not is_price:
        groups = []  # a long label stands alone
    if " per " not in own:
        own += _PER.get(key.partition("_per_")[2], "")  # money has no unit of its own
    words = ", ".join([*(group.replace("_", " ") for group in groups if group not in _SUBJECTS), own])
    return f"pricing: {words}" if is_price else words


def label(path: str) -> str:
    """Label a fact by its path: `transformers.T1.rating` is `T1 rating`. Any other path gives its own words."""
    if path.startswith("options.") and ".set." in path:
        option, _, changed = path.removeprefix("options.").partition(".set.")
        return f"{label(changed)} in the option {option}"
    head, *steps = path.split(".")
    for at in range(len(steps) if head in LISTS else 1):
        if known := _labels().get(".".join([head, *steps[at:]])):
            return f"{'.'.join(steps[:at])} {known}".strip()
    if head == "plan" and len(steps) > 1:
        return _on_the_plan(*steps[1:])
    words = [step for step in (head, *steps[:-1]) if step not in (*_SUBJECTS, "custom")] + steps[-1:]
    return ", ".join(words).replace("_", " ")


def _on_the_plan(*steps: str) -> str:
    """Label a shape, or a fact of one, by the shape's name: `T1 position, x`."""
    name, key = ".".join(steps[:-1]), steps[-1]
    if not name:
        return f"{key}, a new shape"
    return f"{name} position, {key}" if key in ("x", "y") else f"{name} {key.replace('_', ' ')}"


def meaning(path: str) -> str:
    """What the model says of the fact, in a sentence or two."""
    return next((fact.meaning for fact in _installation_fields() if fact.path == path), "")


@dataclass(frozen=True)
class Names:
    """How a reader is shown codes and facts. By default ids and paths stay, as a terminal wants them.

    `title` gives a code's title by its id, or nothing. With `labels`, facts go by their labels.
    """

    title: Callable[[str], str | None] | None = None
    labels: bool = False

    def code(self, code: str) -> str:
        """Give a code's title, or its id if no title is known."""
        return (self.title and self.title(code)) or code

    def word(self, part: FactName | CodeName | Key, alone: bool = False) -> str:
        """Word one name. In a sentence a label stands in quotes; `alone` in a cell, it needs none."""
        if isinstance(part, CodeName):
            return self.code(part.id)
        if not self.labels:
            return str(part)
        if isinstance(part, FactName):
            return capital(label(part.path)) if alone else f"“{label(part.path)}”"
        if self.code(part.text) != part.text:
            return self.code(part.text)
        is_name = " " not in part.text or part.text.partition(".")[0] in LISTS  # an entry's name may hold spaces
        return f"“{label(part.text) if is_name else part.text}”"
