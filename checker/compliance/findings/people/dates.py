"""Decisions that are dated in the future.

The clock is never read, so a file gives the same result on any day. The present is taken from the file's own dates and
from the year of this release, with a margin, since a decision may well be made after its file was last dated.
"""

import re

from checker.errors import quoted
from checker.installation.submission import Attestation, Departure, Project
from checker.phrase import Key, say

RELEASE_YEAR = 2026
_MARGIN = 1  # years after a date that the file gives
_MARGIN_IF_UNDATED = 5  # years for which a release may stay in use

_YEAR = r"(?<!\d)((?:19|[2-9]\d)\d\d)(?!\d)"
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DAY = r"\d\d?(?:st|nd|rd|th)?"
# An approval is free text, in which four digits alone may be a reference. So only a whole date counts there.
_WHOLE_DATE = rf"""
    (?<![\w/.-])(?:{_YEAR}[-/.][01]?\d[-/.][0-3]?\d(?!\d) | [0-3]?\d[-/.][0-3]?\d[-/.]{_YEAR}
    | (?:{_DAY}[ -])?{_MONTH}[ -](?:{_DAY},?\ )?{_YEAR})"""
# In the languages of `placeholders`. A date that comes after such a word is a time limit.
_TIME_LIMIT = r"""
    \b(until|till|through|before|expir\w*|valid\w*|laps\w*|renew\w*|due|ends?|(?:up|extended)\ to
    | by(?=\ (\d|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)) | bis|jusqu\w*|hasta|até|fino|tot|indtil|til)\b.*"""


def why_postdated(decision: Attestation | Departure, project: Project) -> str | None:
    """Say that an attestation or an approval is dated later than it can have been given, or give None."""
    if isinstance(decision, Attestation):
        what, text, years = "date", decision.date or "", _years(decision.date)
    else:
        what, text, years = "approval", decision.approval or "", _years_of_approval(decision.approval or "")
    if not years or min(years) <= (latest := _latest_year(project)):
        return None
    template = "the {} says {}, and nothing after {} can have been decided yet. Correct it, or bring {} up to date"
    return say(template, what, quoted(text), str(latest), Key("project.date"))


def _latest_year(project: Project) -> int:
    """Give the last year in which a decision in this project's file is believed."""
    dates = project.date, *(revision.date for revision in project.revisions)
    own = [year for date in dates for year in _years(date)]
    return max(RELEASE_YEAR, *own) + _MARGIN if own else RELEASE_YEAR + _MARGIN_IF_UNDATED


def _years(date: str | None) -> list[int]:
    """List the years in a date, however it is written."""
    return [int(year) for year in re.findall(_YEAR, date or "")]


def _years_of_approval(approval: str) -> list[int]:
    """List the years of the whole dates in an approval, up to any time limit that it sets."""
    given = re.sub(_TIME_LIMIT, "", " ".join(approval.casefold().split()), flags=re.VERBOSE)
    return [int(year) for date in re.findall(_WHOLE_DATE, given, re.VERBOSE) for year in date if year]
