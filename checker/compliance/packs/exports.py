"""The values that packs work out and hand to the risk models, so that no formula is written twice."""

from collections.abc import Iterator, Sequence
from weakref import WeakKeyDictionary

import numpy as np

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.language.nodes import Node
from checker.compliance.packs.pack import Pack
from checker.installation.columns import Array

Figures = dict[str, dict[str, float | tuple[str, ...]]]

# Finding what a long formula lacks is slow, and `compare` asks for each of its options in turn.
_LACKING: WeakKeyDictionary[Evaluator, dict[int, dict[str, Array]]] = WeakKeyDictionary()


def exported(packs: Sequence[Pack], evaluator: Evaluator, site: int = 0) -> Figures:
    """Give the terms that the packs export, by code and name, at one site.

    Each is its value in SI units, or else the missing facts that keep it open. A term about each entry of a list gives
    a figure for each, as `NAME.0`, `NAME.1` and so on.
    """

    def figures(name: str, term: Node) -> Iterator[tuple[str, float | tuple[str, ...]]]:
        """Give one term's figures at the site, each with its key: a value, or the facts that it lacks."""
        rows = evaluator.sites.rows(term.over)
        least, most = (np.broadcast_to(end, rows.count) for end in evaluator.span(term))
        for entry, row in enumerate(np.flatnonzero(rows.owner == site).tolist() if term.over else [site]):
            key = f"{name}.{entry}" if term.over else name
            if least[row] == most[row] and np.isfinite(least[row]):
                yield key, float(least[row])
            else:
                yield key, tuple(path for path, sites in _lacking(term, evaluator).items() if sites[site])

    return {
        pack.code: dict(figure for name in pack.exports for figure in figures(name, pack.terms[name]))
        for pack in packs
        if pack.exports
    }


def _lacking(term: Node, evaluator: Evaluator) -> dict[str, Array]:
    """Find the missing facts that keep a term open, each with the sites where it does."""
    known = _LACKING.setdefault(evaluator, {})
    if term.key not in known:
        lacking: dict[str, Array] = {}
        everywhere = np.ones(evaluator.sites.rows(term.over).count, dtype=bool)
        for column, rows in evaluator.wanted(term, everywhere, term.over):
            sites = evaluator.sites.rows(column.fact.over).gather(np.logical_or, rows)
            lacking[column.fact.path] = sites | lacking.get(column.fact.path, False)
        known[term.key] = lacking
    return known[term.key]
