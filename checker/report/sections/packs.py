"""Rule packs in words."""

from collections.abc import Iterator, Sequence

from checker.compliance.packs.description import PackInWords
from checker.phrase import CodeName, counted, join, listed, say
from checker.quantities.prose import prose
from checker.report.document import Block, Bullets, Entry, Table, section


def listing(packs: Sequence[PackInWords]) -> Iterator[Block]:
    """What `rules list` prints."""
    for pack in packs:
        bases = sorted({rule.basis for rule in pack.rules}, reverse=True)
        status = [counted(len(pack.rules), "rule"), f"basis: {listed(bases, 'and')}"]
        if pack.superseded:
            status.append("superseded")
        if pack.extends:
            status.append(say("extends {}", CodeName(pack.extends)))
        if pack.in_force:
            status.append(f"in force in {listed(pack.in_force, 'and')}")
        heading = say("{}  {}", CodeName(pack.code), pack.title)
        yield Entry(heading, [("Status", join("; ", status)), ("Scope", prose(pack.scope))])


def in_full(pack: PackInWords) -> Iterator[Block]:
    """What `rules show` prints."""
    yield from listing([pack])
    for rule in pack.rules:
        lines = [("Required", rule.required), ("Applies to", rule.applies)]
        lines += [("or" if number else "Met by", route) for number, route in enumerate(rule.routes)]
        lines += [("Review", rule.review), ("Note", rule.note), ("Source", f"{rule.source} (basis: {rule.basis})")]
        topic = f"{rule.topic}, advice" if rule.level == "advice" else rule.topic
        yield Entry(f"{rule.clause}: {topic} ({rule.rule})", [(label, text and prose(text)) for label, text in lines])
    yield from section(2, "Terms", Bullets([f"{phrase}: {meaning}" for phrase, meaning in pack.terms.items()]))
    yield from section(2, "Where a limit is printed in two units", Bullets(list(filter(None, [pack.paired_figures]))))
    clauses = [(part.clause, part.status, part.says or ", ".join(part.rules)) for part in pack.coverage]
    yield from section(2, "Every clause in its scope", Table(None, clauses))
