"""Which column names each site, and which names each transformer: by their titles and by their cells."""

from typing import NamedTuple

import polars as pl

from checker.reading.sheet import Sheet
from checker.reading.titles import place_among
from checker.reading.words import vocabulary

NAMING = ("sites", "site_names", "assets", "names")  # the lists of titles.yaml that are plainly of ids


class Contents(NamedTuple):
    """What a table's cells show of its columns. With no sheet, each column is taken to suit its title."""

    sheet: Sheet | None = None

    def _filled(self, at: int) -> pl.Series:
        """Give a column's cells that are not blank."""
        return self.sheet.columns[at].filter(self.sheet.columns[at] != "") if self.sheet else pl.Series()

    def is_blank(self, at: int) -> bool:
        """Tell whether a table has rows, and this column is blank in all of them."""
        return bool(self.sheet and len(self.sheet.rows) and (self.sheet.columns[at] == "").all())

    def repeats(self, at: int) -> bool:
        """Tell whether any text appears more than once in a column."""
        filled = self._filled(at)
        return filled.n_unique() < len(filled)

    def share(self, at: int) -> float:
        """Give the share of the rows in which a column is filled."""
        return len(self._filled(at)) / len(self.sheet.rows) if self.sheet and len(self.sheet.rows) else 1.0

    def is_key(self, at: int) -> bool:
        """Tell whether every row has a text of its own in a column."""
        return self.share(at) == 1 and not self.repeats(at)

    def holds_kinds(self, at: int) -> bool:
        """Tell whether most of a column's cells say what kind of site it is, as a map's `substation` tag does."""
        texts = self._filled(at).head(1000).cast(pl.String).str.to_lowercase().str.replace_all("_", " ")
        return 2 * texts.is_in(sorted(vocabulary("kinds"))).sum() > len(texts)


def best_of(group: str, titles: dict[int, str], contents: Contents) -> int | None:
    """Find the column whose title stands first in one of the lists of titles.yaml, and whose cells could be names."""
    places = ((place, at) for at, title in titles.items() if (place := place_among(group, title)) is not None)
    usable = (at for _, at in sorted(places) if not contents.is_blank(at) and not contents.holds_kinds(at))
    return next((at for at in usable if group != "records" or contents.is_key(at)), None)


def id_column(titles: dict[int, str], contents: Contents, stated_name: int | None) -> int | None:
    """Choose the column that names each site. None if there is none, and so each row is a site."""
    name = best_of("names", titles, contents)
    label = best_of("labels", titles, contents) if stated_name is None else stated_name
    choices = (
        best_of("sites", titles, contents),
        best_of("site_names", titles, contents),
        name if name is not None and contents.repeats(name) else None,  # assets that share it are its transformers
        best_of("assets", titles, contents),
        name,
        label if label is not None and contents.is_key(label) else None,
        best_of("records", titles, contents),
        label if label is not None and contents.share(label) >= 0.5 else None,
    )
    return next((at for at in choices if at is not None), None)
