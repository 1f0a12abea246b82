"""The trade's words for an installation's own. They are data, in trade_words.yaml, read only when a word needs them."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from unicodedata import normalize

from checker.quantities.numbers import tidy
from checker.storage.tree import read_document


class Meaning(NamedTuple):
    """One word or, where it cannot be told which, several. `named` marks a reading that results mention."""

    words: tuple[str, ...]
    named: bool = False


@cache
def trade_data() -> Any:
    """Read trade_words.yaml."""
    return read_document(Path(__file__).with_suffix(".yaml")).data


def meaning(text: str, choices: Sequence[str]) -> Meaning:
    """Find which of the choices a text stands for. Each part of `natural ester (FR3)` must allow it."""
    whole = _whole(text, choices)
    parts = re.fullmatch(r"([^()]+)\(([^()]+)\)", text)
    if whole.words or not parts:
        return whole
    one, other = (_whole(part, choices) for part in parts.groups())
    return Meaning(tuple(word for word in one.words if word in other.words), one.named and other.named)


def trade_words_for(choices: Sequence[str]) -> list[str]:
    """List the trade's other words for these choices."""
    groups = (group["words"] for group in trade_data()["same"])
    return [other for words in groups for choice in choices for other in words.get(choice, ())]


def pattern_of(words: Iterable[str]) -> str:
    """Write a JSON Schema pattern for any of the words in any case, perhaps with another in brackets."""

    def letter(found: re.Match[str]) -> str:
        """Write the pattern for one character: a letter in either case, an optional gap, or an escaped sign."""
        if found[0].isalpha():
            return f"[{found[0].upper()}{found[0]}]"
        return "[-_ ]?" if found[0] in "-_ " else f"\\{found[0]}"

    spelt = (re.sub(r"[a-zà-ÿ]|[-_ .+*?()]", letter, word.lower()) for word in words)
    return rf"^({'|'.join(dict.fromkeys(spelt))})( ?\(.+\))?$"


def _whole(text: str, choices: Sequence[str]) -> Meaning:
    """Look a text up, whole, among the choices and the trade's words for them."""
    key = _key(text)
    if own := tuple(word for word in choices if _key(word) == key):
        return Meaning(own)
    return next((found for found in _meanings().get(key, ()) if set(found.words) <= set(choices)), Meaning(()))


def _key(text: str) -> str:
    """Reduce a text to the form in which it is looked up: without case, spaces, hyphens or trade marks."""
    return re.sub(r"[-_ ]", "", normalize("NFKC", tidy(re.sub("[®™]", "", text))).lower().replace("&", "and"))


@cache
def _meanings() -> dict[str, list[Meaning]]:
    """Index what each of the trade's words can mean, by its `_key`."""
    found: dict[str, list[Meaning]] = {}
    for group in trade_data()["same"]:
        for word, others in group["words"].items():
            for other in others:
                found.setdefault(_key(other), []).append(Meaning((word,), "named" in group))
    for group in trade_data()["either"]:
        for other in group["words"]:
            found.setdefault(_key(other), []).append(Meaning(tuple(group["choices"])))
    return found
