"""YAML and JSON text as one stream of parser events, with syntax errors that say how to mend them."""

import json
import re
from collections.abc import Iterator
from functools import partial

import yaml

from checker.errors import InputError, Problem

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_JSON_TOKEN = r'"(?:[^"\\]|\\.)*+"|[][{}\n]|[^][{}\s,:"]+'
_LAYOUT_SPACES = r"(?m)^[^\S\n]*(?:-[^\S\n]+)?(?:[\w.]+:[^\S\n]+)?"
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_CURLY = r'[“„”](?P<curly>[^“„”"\n]*+)[”“"]'
_CURLY_VALUE = rf"(?m)^(?P<lead>[ \t]*+(?:- +(?:[\w.]++:[ \t]+)?|[\w.]++:[ \t]+)){_CURLY}(?=[ \t]*+(?:#|$))"
_JSON_TYPOGRAPHY = rf'(?P<straight>"(?:[^"\\]|\\.)*+"?)|{_CURLY}|[^\S\n\t ]'
_TABBED_INDENT = r"(?m)^ *+\t[ \t]*+(?=[^\s#])"
_TAB_WIDTHS = (2, 4, 8)

Events = Iterator[tuple[yaml.Event, int]]


def yaml_events(text: str, file: str | None) -> Events:
    """Parse YAML text into events, each with its line. A syntax error is raised as an InputError."""
    if control := _CONTROL.search(text):
        message = f"holds the control character U+{ord(control[0]):04X}; save it as plain text"
        raise InputError(Problem(message, "", file, text.count("\n", 0, control.start()) + 1))
    # Special spaces, as pasted from a page, are ordinary ones in an indent or after a key; blank lines may hold tabs.
    if not text.isascii() and re.search(r"[^\S\n\t ]", text):
        text = re.sub(_LAYOUT_SPACES, lambda match: re.sub(r"[^\S\t]", " ", match[0]), text)
    if any(quote in text for quote in "“„”"):
        text = re.sub(
            _CURLY_VALUE, lambda match: "{}'{}'".format(match["lead"], match["curly"].replace("'", "''")), text
        )
    try:
        for event in yaml.parse(re.sub(r"(?m)\n[ \t]+(?=#|$)", "\n", f"\n{text}")[1:], Loader=_LOADER):
            yield event, event.start_mark.line + 1 if event.start_mark else 1
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        message = f"not valid YAML: {error.problem}"
        if error.context_mark and error.context_mark.line + 1 != line:
            message += f" ({error.context} that starts on line {error.context_mark.line + 1})"
        if re.match(r" *\t", "".join(text.split("\n")[line - 1 : line])):
            message = "is indented with a tab, whose width is ambiguous; indent with spaces"
        elif "nesting depth" in message:
            message = "is nested too deeply"
        elif "".join(text.split("\n")[line - 1 : line]).startswith("```"):
            message = "holds a Markdown code fence; remove the ``` lines"
        elif "mapping values" in message:
            message += '; check the indentation, and put text that holds ": " in quotes'
        raise InputError(Problem(message, "", file, line)) from error


def untabbed(text: str) -> list[str]:
    """YAML that is indented with tabs, as it would look at each usual width of a tab."""
    if not re.search(_TABBED_INDENT, text):
        return []
    return [re.sub(_TABBED_INDENT, partial(_expanded_indent, width), text) for width in _TAB_WIDTHS]


def _expanded_indent(width: int, indent: re.Match[str]) -> str:
    return indent[0].expandtabs(width)


def _plain_json(match: re.Match[str]) -> str:
    """Put plain quotes and spaces in place of a word processor's, outside JSON's own strings."""
    return match["straight"] or (" " if match["curly"] is None else f'"{match["curly"]}"')


def json_events(text: str, file: str | None) -> Events:
    """Parse JSON text into the same events as YAML gives, each with its line.

    The standard parser judges the syntax; a second pass finds the lines.
    """
    if not text.isascii():
        text = re.sub(_JSON_TYPOGRAPHY, _plain_json, text)
    try:
        json.loads(text, parse_int=str, parse_float=str, strict=False)
    except json.JSONDecodeError as error:
        message = f"not valid JSON at column {error.colno}: {error.msg.lower()}"
        if text[error.pos : error.pos + 1] in tuple("“”‘’'"):
            message += '; use straight double quotes (")'
        elif text.startswith(("//", "/*", "#", "```"), error.pos):
            message += "; JSON allows no comments or code fences"
        elif text[: error.pos + 1].rstrip("]}").rstrip().endswith(","):
            message += "; remove the comma after the last item"
        raise InputError(Problem(message, "", file, error.lineno)) from error
    except RecursionError:
        raise InputError(Problem("is nested too deeply", file=file)) from None
    line = 1
    for match in re.finditer(_JSON_TOKEN, text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token == "{":
            yield yaml.MappingStartEvent(None, None, True), line
        elif token == "[":
            yield yaml.SequenceStartEvent(None, None, True), line
        elif token in "]}":
            yield yaml.CollectionEndEvent(), line
        elif token.startswith('"'):
            value = json.loads(token, strict=False).encode(errors="replace").decode()
            yield yaml.ScalarEvent(None, None, (False, True), value, style='"'), line
            line += token.count("\n")
        else:
            yield yaml.ScalarEvent(None, None, (True, False), token), line
