"""What the shipped packs held at each release, which is what a stored file or a user's pack may have referred to."""

import json
import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from checker.storage.files import read_text, shipped
from checker.storage.tree import Document

_FOLDER = shipped("rules")


class ReleasedPack(NamedTuple):
    """The names that one pack had."""

    rules: dict[str, str]  # each rule's clause, by its id
    names: list[str]  # its terms and tables, and the short names of the packs that it used
    setups: list[str]
    contradictions: list[str]


class Release(NamedTuple):
    """One release, as `rules/released.json` records it."""

    commit: str
    newest_format: int  # of the installations that it could read
    clause_names_its_parts: bool  # a decision on a clause could decide a finding under one of its sentences
    widened_since: dict[str, list[str]]  # by code, the rules whose question now asks a person to judge more
    packs: dict[str, ReleasedPack]

    def newest(self, id: str) -> str | None:
        """Find the code that a bare id meant, or None if no edition of it was shipped."""
        codes = [code for code in self.packs if code.startswith(f"{id}:")]
        return max(codes, key=edition_order, default=None)


def edition_order(code: str) -> list[int]:
    """A key that sorts a code's editions from the oldest to the newest."""
    return [int(digits) for digits in re.findall(r"\d+", code)]


@cache
def releases() -> tuple[Release, ...]:
    """Read the releases, the oldest first."""
    return tuple(
        Release(**entry | {"packs": {code: ReleasedPack(**held) for code, held in entry["packs"].items()}})
        for entry in json.loads(read_text(_FOLDER / "released.json"))
    )


def releases_reading(format: int) -> list[Release]:
    """List the releases for which an installation of this format can have been written, the oldest first."""
    return [release for release in releases() if release.newest_format >= format]


def is_ours(document: Document) -> bool:
    """Whether this is a file of a shipped pack."""
    return Path(str(document.file)).parent.parent == _FOLDER
