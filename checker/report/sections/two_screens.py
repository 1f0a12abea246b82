"""What `compare` and `design` print without `--all`: the choice and its nearest rivals, on two screens."""

from collections.abc import Iterator, Sequence

from checker.installation.paths.specified import Commitment
from checker.options.results import Comparison
from checker.phrase import FactName, Phrase, counted, join, listed, say
from checker.report.document import Block, Bullets, Heading, More, Paragraph, Table, bulleted, section
from checker.report.phrases import new_value
from checker.report.sections import commitments, decision, options
from checker.report.view import View

_MOST_CHANGES, _MOST_BLOCKERS, _MOST_TURNS, _MOST_SPECIFIED = 4, 2, 2, 10
_ROOM, _ROOM_BESIDE_A_SCHEDULE = 650, 450  # characters, for the reason and the warnings together


def comparison(result: Comparison, view: View) -> Iterator[Block]:
    """The recommended option, what it changes, its nearest rivals, and what the choice hangs on."""
    yield from decision.recommendation(result)
    option = decision.chosen(result)
    if option and (changes := [_change(path, to) for path, to in option.set.items() if to is not None]):
        more = f"; and {len(changes) - _MOST_CHANGES} more" if len(changes) > _MOST_CHANGES else ""
        yield Paragraph(say("It sets {}{}.", join("; ", changes[:_MOST_CHANGES]), more))
    yield from _ranking(result, view)
    turns = [decision.turning_point(flip, result.currency) for flip in result.flips[:_MOST_TURNS]]
    yield from bulleted("What would change the choice", turns)
    yield from _first_warnings(result, _ROOM)
    yield _the_rest(result)


def designs(result: Comparison, name: str | None, specified: Sequence[Commitment], view: View) -> Iterator[Block]:
    """The recommended design, the others, and the main lines of the specification of the one with this `name`."""
    yield from decision.recommendation(result)
    yield from _ranking(result, view)
    sizes_first = sorted(specified, key=lambda each: not new_value(each.path, each.value)[:1].isdigit())
    rows = [
        (Phrase(FactName(each.path)), new_value(each.path, each.value), commitments.cited(each.clauses[:1]))
        for each in sizes_first[:_MOST_SPECIFIED]
    ]
    table = Table(("Item", "Specified", "Asked for by"), rows)
    yield from section(2, f'What "{name}" specifies', table, More(len(specified) - len(rows)))
    yield from _first_warnings(result, _ROOM_BESIDE_A_SCHEDULE if specified else _ROOM)
    yield _the_rest(result)


def _change(path: str, to: object) -> Phrase:
    """Word one change that an option makes, as the fact's name and its new value."""
    return say("{}: {}", FactName(path), new_value(path, to))


def _ranking(result: Comparison, view: View) -> Iterator[Block]:
    """The best few options, and with no recommendation what blocks the nearest."""
    if result.options:
        shown = options.shown_options(result, view)
        yield Heading(2, f"Options, {result.currency}")
        yield from (options.costs(result, shown, view), More(len(result.options) - len(shown)))
    blockers = list(map(decision.blocker, result.blockers[:_MOST_BLOCKERS]))
    yield from section(2, "What blocks it", Bullets(blockers), More(len(result.blockers) - len(blockers)))


def _first_warnings(result: Comparison, room: int) -> list[Block]:
    """As many of the warnings as there is room for."""
    shown: list[str] = []
    for warning in result.warnings:
        if sum(map(len, (result.reason, *shown, warning))) <= room:
            shown.append(warning)
    return bulleted("Bear in mind", shown)


def _the_rest(result: Comparison) -> Paragraph:
    """Say what `--all` adds."""
    parts = ["the bill", "the risk to life", "the ratios"]
    if result.open:
        parts.append("what is still open")
    if result.warnings:
        parts.append(f"every warning ({len(result.warnings)})")
    parts.append(counted(len(set(result.assumptions)), "assumption"))
    return Paragraph(f"--all adds {listed(parts, 'and')}.", small=True)
