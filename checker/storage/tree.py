"""A document: mappings, lists, text and None, with the line of every value.

Every scalar stays text, so that a model decides its type and `no`, `3.10` and `010` keep their meaning.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from checker.errors import InputError, Problem, quoted
from checker.storage.files import read_text
from checker.storage.syntax import Events, json_events, untabbed, yaml_events

MAX_DEPTH = 32
MAX_VALUES = 100_000  # counted with every alias expanded
MAX_TEXT = 10_000_000  # likewise, in characters

Place = tuple[str | int, ...]

_NULLS = ("", "~", "null", "Null", "NULL")
_NUMBERED = r"(?m) #(?:[A-Za-z]?\d| \d+$)"  # as in TX #1, where no comment is meant
_HARMLESS_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")}


@dataclass
class Document:
    """`faults` are those that did not stop the reading, such as a repeated key.

    `named_files` are the other files that it names, as they come to be read. `notes` say how a value was read,
    `cut` which values lost their end to a comment, and `numbers` which are numbers of JSON's own, never in doubt.
    """

    data: Any = None
    file: str | None = None
    lines: dict[Place, int] = field(default_factory=dict)
    faults: list[Problem] = field(default_factory=list)
    named_files: dict[str, Path] = field(default_factory=dict)
    notes: dict[Place, str] = field(default_factory=dict)
    cut: dict[Place, str] = field(default_factory=dict)
    numbers: set[Place] = field(default_factory=set)

    def line(self, place: Place) -> int | None:
        """The line of the value, or else of the nearest thing that holds it."""
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place)

    def problem(self, place: Place, message: str) -> Problem:
        """Make a problem at a place in the document, with its path, file and line."""
        path = "".join(f"[{step}]" if isinstance(step, int) else f".{step[:80]}" for step in place)
        if place in self.cut:
            message += f". {self.cut[place]}"
        return Problem(message, path.removeprefix("."), self.file, self.line(place))


def read_document(path: Path) -> Document:
    """Read a file: JSON if its name says so, else YAML."""
    return parse_document(read_text(path), str(path), is_json=path.suffix.lower() == ".json")


def parse_document(text: str, file: str | None = None, *, is_json: bool = False) -> Document:
    """Parse YAML or JSON text.

    Tabs in a YAML indent are taken as spaces if every width of tab that makes sense of the file agrees.
    """
    try:
        return _parse(text, file, is_json)
    except InputError:
        readings = []
        for spaced in [] if is_json else untabbed(text):
            with suppress(InputError):
                readings.append(_parse(spaced, file, is_json))
        if not readings or any(reading.data != readings[0].data for reading in readings):
            raise
        return readings[0]


def _parse(text: str, file: str | None, is_json: bool) -> Document:
    """Build a document from a text as it stands. Refuse a file that holds a second document."""
    document = Document(file=file)
    events = (json_events if is_json and text.strip() else yaml_events)(text, file)
    builder = _Builder(document, events, None if is_json else text)
    for event, line in events:
        if isinstance(event, yaml.NodeEvent):
            document.lines.setdefault((), line)
            data = builder.value(event, line, ())
            if data is not None and document.data is not None:
                raise InputError(Problem("a second document starts here; keep one to a file", "", file, line))
            if data is not None:
                document.data = data
    return document


class _Builder:
    """Builds a document's data from parser events, within the limits of depth and size."""

    def __init__(self, document: Document, events: Events, yaml_text: str | None) -> None:
        self.document = document
        self.is_json = yaml_text is None
        self.source = yaml_text.split("\n") if yaml_text and re.search(_NUMBERED, yaml_text) else []
        self.events = events
        self.anchors: dict[str, Any] = {}
        self.values = self.characters = 0

    def refuse(self, line: int, message: str) -> InputError:
        """Make the error that stops the reading at this line."""
        return InputError(Problem(message, "", self.document.file, line))

    def count(self, line: int, depth: int, characters: int = 0) -> None:
        """Count one more value, and refuse the document once it is past the limit of depth or of size."""
        self.values += 1
        self.characters += characters
        if depth > MAX_DEPTH:
            raise self.refuse(line, f"is nested more than {MAX_DEPTH} levels deep, which is the limit")
        if self.values > MAX_VALUES or self.characters > MAX_TEXT:
            limit = f"{MAX_VALUES:,} values or {MAX_TEXT:,} characters"
            raise self.refuse(line, f"is past the limit of {limit}, counting what its aliases repeat")

    def value(self, event: yaml.Event, line: int, place: Place) -> Any:
        """Build the value that starts with this event: a text, a list, a mapping, or a copy of what an alias names."""
        assert isinstance(event, yaml.NodeEvent)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(line, f"*{event.anchor} names no anchor that is complete above it")
            return self.copy(self.anchors[event.anchor], line, len(place))
        self.count(line, len(place))
        tag = getattr(event, "tag", None)
        if tag and tag not in _HARMLESS_TAGS:
            raise self.refuse(line, f"the YAML tag {quoted(tag)} is not supported; remove it")
        data: Any
        if isinstance(event, yaml.ScalarEvent):
            data = event.value if event.style or tag else _unquoted_scalar(event.value)
            if data and not event.style:
                self.unquoted(data, line, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            data = self.sequence(place)
        else:
            data = self.mapping(place)
        if event.anchor:
            self.anchors[event.anchor] = data
        return data

    def unquoted(self, text: str, line: int, place: Place) -> None:
        """Note an unquoted value that is a JSON number, or that lost its end to a YAML comment."""
        if self.is_json:
            self.document.numbers.add(place)
        elif line <= len(self.source):
            kept, hash, lost = self.source[line - 1][:1000].partition(" #")
            if kept.rstrip().endswith(text) and re.match(_NUMBERED, hash + lost):
                whole = quoted(f"{text} #{lost.rstrip()}")
                self.document.cut[place] = f"In YAML a # starts a comment; to keep it, write {whole} with the quotes"

    def copy(self, data: Any, line: int, depth: int) -> Any:
        """Copy an anchor's data for an alias, counting every value against the limits."""
        self.count(line, depth, len(data) if isinstance(data, str) else 0)
        if isinstance(data, dict):
            return {self.copy(k, line, depth): self.copy(v, line, depth + 1) for k, v in data.items()}
        if isinstance(data, list):
            return [self.copy(item, line, depth + 1) for item in data]
        return data

    def sequence(self, place: Place) -> list[Any]:
        """Build a list from the events up to its end, and record each item's line."""
        items: list[Any] = []
        for event, line in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            self.document.lines[(*place, len(items))] = line
            items.append(self.value(event, line, (*place, len(items))))
        return items

    def mapping(self, place: Place) -> dict[str, Any]:
        """Build a mapping from the events up to its end, with any `<<` merged in. A repeated key is a fault."""
        entries: dict[str, Any] = {}
        lines = self.document.lines
        for event, line in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(line, "a key must be plain text")
            key = event.value if event.style else _unquoted_scalar(event.value) or event.value
            if key in entries:
                # The first value is kept, with its lines, so that its own faults are found too.
                first, kept = lines[(*place, key)], dict(lines)
                self.value(*next(self.events), (*place, key))
                lines[(*place, key)] = line
                message = f"is repeated (first on line {first}); keep one of them"
                self.document.faults.append(self.document.problem((*place, key), message))
                lines.update(kept)
                if len(self.document.faults) >= 100:
                    raise InputError(*self.document.faults)
            else:
                lines[(*place, key)] = line
                entries[key] = self.value(*next(self.events), (*place, key))
        merged = entries.pop("<<", [])
        for defaults in merged if isinstance(merged, list) else [merged]:
            if not isinstance(defaults, dict):
                raise self.refuse(lines[(*place, "<<")], "<< can merge only mappings")
            entries = defaults | entries
        return entries


def _unquoted_scalar(text: str) -> str | None:
    """Read an unquoted scalar as text, or as None if it spells null.

    A word processor's curly quotes around it are taken as quotes.
    """
    if text in _NULLS:
        return None
    curly = text[0] in "“‘„" and re.fullmatch(r"[“„]([^“”]*)[”“]|‘([^‘]*)’", text)
    return text[1:-1] if curly else text
