"""What a number format makes a number say: its unit, prefix or date. Only with a unit does it change the value."""

import operator
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import lru_cache

from checker.reading.sheet import number_text
from checker.reading.titles import is_unit

# Those of the built-in formats that change what a number says (ECMA-376 part 1, 18.8.30).
BUILT_IN = (
    dict.fromkeys((9, 10), "0%")
    | dict.fromkeys((*range(14, 18), 22, *range(27, 37), *range(50, 59)), "yyyy-mm-dd")
    | dict.fromkeys((*range(18, 22), 45, 47), "h:mm")
    | {46: "[h]:mm"}
)

_TOKEN = re.compile(r'(?is)"[^"]*"?|\\.|[_*].|\[[^\]]*\]|general|e[+-]0+|(?<=[?#0])/[1-9]\d*|.')
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?\d+(?:\.\d+)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_DAYS_TO_1904 = 1462  # from the usual start of a workbook's calendar
_BOUND = re.compile(r"[<>≤≥~≈±]")  # which makes a number a limit or an estimate
_MONEY = re.compile(r"[$€£¥₹]")


def shown(value: float, code: str, from_1904: bool = False) -> str:
    """Give the text of a cell with this number and format."""
    if code in ("", "General"):
        return number_text(value)
    sections = _sections(code)
    tokens = next((tokens for applies, tokens in sections if applies(value)), sections[0][1])
    if any(re.fullmatch(r"(?i)\[(h+|m+|s+)\]", token) for token in tokens):
        return f"{value * 24 * 60:g} min"
    digits = [at for at, token in enumerate(tokens) if re.fullmatch(r"(?i)[0#?@]|general|/\d+", token)]
    if not digits and any(token.lower() in "dmyhs" for token in tokens):
        return _date(value + _DAYS_TO_1904 if from_1904 and value >= 1 else value)
    if not digits:  # words in place of the number, as "Yes";;"No". An accountant's dash is still a zero.
        words = _literal(tokens).strip()
        if any(map(str.isdigit, words)) and not names_unit(words.lstrip("0123456789.")):
            return number_text(value)
        return words if any(map(str.isalpha, words)) or not (words or value) else number_text(value)
    return _number(value, tokens, digits[0], digits[-1] + 1)


def _number(value: float, tokens: tuple[str, ...], start: int, stop: int) -> str:
    """Write a number between the words before and after its format's digits, scaled only if those name its unit."""
    before, pattern, after = tokens[:start], tokens[start:stop], tokens[stop:]
    scaled = value * 100 ** tokens.count("%")
    while after[:1] == (",",):
        scaled, after = scaled / 1000, after[1:]
    prefix, suffix = _literal(before).lstrip(), _literal(after).rstrip()
    if _BOUND.search(prefix + suffix):
        return prefix + number_text(scaled) + suffix
    if not any(map(str.isalpha, prefix)):
        prefix, suffix = "", suffix if "(" in suffix else suffix.rstrip(")")
    if names_unit(suffix):
        return prefix + number_text(scaled) + suffix
    if scaled != value:
        return number_text(value)
    text = number_text(value)
    if value.is_integer() and value >= 0 and not any(token[0] in ".,/?" for token in pattern):
        text = _filled(pattern, text)
    text = prefix + text + suffix
    return text if _is_label(text, value) else number_text(value)


def names_unit(words: str) -> bool:
    """Tell whether the words after a number are its unit. A lone M stands for millions."""
    return is_unit(words.strip()) and words.strip() != "M"


def _is_label(text: str, value: float) -> bool:
    """Tell whether a format's text leaves a number as it is: padded, in groups as `01-203`, or among words."""
    figures = re.sub(r"^\D*|\D*$", "", text)
    if not value.is_integer() or value < 0:
        return text.count(number_text(value)) == 1 and not re.search(r"\d", text.replace(number_text(value), ""))
    if text[0].isalpha():  # no quantity starts so
        return True
    return text[0].isdigit() and figures.replace("-", "").lstrip("0") == str(int(value)).lstrip("0")


@lru_cache(maxsize=256)
def _sections(code: str) -> list[tuple[Callable[[float], bool], tuple[str, ...]]]:
    """Split a format into its parts, each with the test of whether a number takes it."""
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    parts = parts[:3]
    conditions = [next(filter(None, map(_CONDITION.fullmatch, part)), None) for part in parts]
    signs = ((None,), (">=", None), (">", "<", None))[len(parts) - 1]

    def test_of_part(condition: re.Match[str] | None, sign: str | None) -> Callable[[float], bool]:
        """Make the test of whether a number takes a part: by its own condition, or else by the number's sign."""
        if condition:
            return lambda value: _TESTS[condition[1]](value, float(condition[2]))
        return lambda value: sign is None or _TESTS[sign](value, 0)

    return [(test_of_part(conditions[at], signs[at]), tuple(part)) for at, part in enumerate(parts)]


def _literal(tokens: tuple[str, ...]) -> str:
    """Give the fixed text that a format's tokens show. Money is a bare number, so its sign is left out."""
    kept = (token for token in tokens if not re.fullmatch(r"(?is)[_*].|\[.*|e[+-]0+|[.,]", token))
    return _MONEY.sub("", "".join(token.strip('"') if token[0] == '"' else token[-1] for token in kept))


def _filled(pattern: tuple[str, ...], digits: str) -> str:
    """Fill a pattern such as 000 or 00-000 with a whole number, from the right."""
    text = ""
    for token in reversed(pattern):
        if token in "0#":
            text, digits = (digits[-1:] or token.strip("#")) + text, digits[:-1]
        elif token != "@" and token.lower() != "general":
            text = _literal((token,)) + text
    return digits + text


def _date(days: float) -> str:
    """Write a spreadsheet's count of days as a date or a time."""
    try:
        moment = datetime(1899, 12, 30) + timedelta(seconds=round(days * 86400))
    except (OverflowError, ValueError):
        return "#####"
    return str(moment.time() if days < 1 else moment).removesuffix(" 00:00:00")
