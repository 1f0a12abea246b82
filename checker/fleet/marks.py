"""Sites that are marked by name, such as by the rules that they fail, and those names as a column of text."""

from collections.abc import Mapping, Sequence

import numpy as np
import polars as pl

from checker.fleet.results import SEPARATOR
from checker.installation.columns import Array

Marks = dict[str, Array]  # by name, the sites that have it


def mark(marks: Marks, name: str, sites: Array) -> None:
    """Add these sites to those that are marked with a name."""
    marks[name] = marks[name] | sites if name in marks else sites


def names_where(count: int, flags: Mapping[str, Array]) -> pl.Series:
    """Join, for each of `count` sites, the names whose flag is set; null if there are none.

    Each distinct set is joined once. Eight flags make a byte, which picks its text from every choice of the eight.
    """
    flags = {name: flag for name, flag in flags.items() if flag.any()}
    if not flags:
        return pl.Series([None], dtype=pl.String).new_from_index(0, count)
    bits = np.zeros((count, -(-len(flags) // 64) * 8), dtype=np.uint8)
    for at, flag in enumerate(flags.values()):
        bits[:, at // 8] |= flag.view(np.uint8) << (at % 8)
    keys = bits.view(np.uint64 if len(flags) <= 64 else f"V{bits.shape[1]}").ravel()
    _, first, pattern = np.unique(keys, return_index=True, return_inverse=True)
    names = list(flags)
    parts = [_choices(names[at : at + 8]).gather(bits[first, at // 8]) for at in range(0, len(names), 8)]
    texts = pl.select(pl.concat_str(parts, separator=SEPARATOR, ignore_nulls=True)).to_series()
    return texts.set(texts == "", None).gather(pattern)


def _choices(names: Sequence[str]) -> pl.Series:
    """Join every choice of the names. The bits of a text's place say which names it holds."""
    texts: list[str | None] = [None]
    for name in names:
        texts += [name if text is None else f"{text}{SEPARATOR}{name}" for text in texts]
    return pl.Series(texts, dtype=pl.String)
