"""A report's numbered list of references."""

import re
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from checker.compliance.findings.people.placeholders import is_no_name
from checker.compliance.packs.pack import Pack
from checker.installation.submission import OwnCopy
from checker.phrase import WorkName, listed, say, trimmed
from checker.quantities.prose import prose, works
from checker.report.document import Block, Table, section
from checker.report.view import View


class IdleCopy(NamedTuple):
    """A record of a check against someone's own copy that changes no citation, and why."""

    code: str
    by: str
    why: str


class References:
    """A report's numbered references. Each takes its number when it is first cited.

    An edition that someone has checked against one of their own `copies` is cited as itself, with their name.
    """

    def __init__(self, copies: Iterable[OwnCopy] = ()) -> None:
        self._numbers: dict[str, int] = {}
        self._copies = list(copies)

    def code(self, pack: Pack, source: str | None = None) -> str:
        """Cite a code, as `[1]`, as it was read in `source`, or else in the source of its first rule."""
        edition = pack.code.partition(":")[2]
        title = f"{pack.title}, {edition} edition" if edition[0].isdigit() and edition not in pack.title else pack.title
        if people := self.checked_by(pack.code):
            return self._number(say("{}. Checked against their own copy by {}.", prose(title), people))
        return self._number(prose(f"{title}. Source: {trimmed(source or pack.rules[0].source, end='.')}."))

    def checked_by(self, code: str) -> str:
        """Name those who have checked this very edition against their own copy; nobody gives no words."""
        own = (copy for copy in self._copies if copy.code == code and not is_no_name(copy.by))
        people = dict.fromkeys(f"{copy.by} ({copy.date})" if copy.date else copy.by for copy in own)
        return str(listed(people, "and")) if people else ""

    def idle_copies(self, used: Collection[str]) -> Iterator[IdleCopy]:
        """The records that are of none of the editions `used`, or that name nobody."""
        for code, by in dict.fromkeys((copy.code, copy.by) for copy in self._copies):
            if code not in used:
                yield IdleCopy(code, by, "that edition is not used here")
            elif is_no_name(by):
                yield IdleCopy(code, f'"{by}"', "that names nobody")

    def cite(self, work: WorkName) -> str:
        """A work's short name with its number. One that the list of works lacks has no number."""
        title = next((title for cited, title in works().items() if re.fullmatch(cited, work.text)), None)
        return f"{work} {self._number(title)}" if title else work.text

    def blocks(self, view: View) -> list[Block]:
        """The list itself, of all that has been cited so far."""
        texts = [view.worded(text, self.cite) for text in list(self._numbers)]
        texts += list(self._numbers)[len(texts) :]  # those that only a code's source names
        return section(1, "References", Table(None, [(f"[{n}]", text) for n, text in enumerate(texts, 1)], (5, 95)))

    def _number(self, text: str) -> str:
        """Give a reference's number, as `[1]`, adding it to the list if it is new."""
        return f"[{self._numbers.setdefault(text, len(self._numbers) + 1)}]"
