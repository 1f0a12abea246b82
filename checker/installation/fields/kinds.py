"""The kinds of value that a field can hold. Each reads, writes and describes itself."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any
from unicodedata import normalize

from pydantic.fields import FieldInfo
from pydantic_core import core_schema

from checker.errors import choose_from, quoted
from checker.installation.fields.liquids import BARE_TRACE, MASS, mass_remark, parse_trace, trace_remark, volume_of
from checker.installation.fields.trade_words import meaning, pattern_of, trade_words_for
from checker.phrase import Phrase, UnitName, Word, listed, say
from checker.quantities.notation import POWER, parse_notation, rating_remark, units_in
from checker.quantities.numbers import parse_number, significant, tidy
from checker.quantities.ratings import FireRating, parse_rating
from checker.quantities.units import PLAIN, Quantity, describe, parse_quantity, parse_unit, write

LEAST, MOST = "least", "most"
UNKNOWN_WORDS = frozenset({"", "?", "unknown", "n/a", "tbc", "tbd"})

_SHOWN = {"co2": "CO2"}  # the choices that are not shown as they are stored
_LONGEST_USUAL_RATING = 8 * 3600
_YES = ("true", "yes", "y", "on", "1", "ja", "oui", "sí", "si", "sim", "✓", "✔")
_NO = ("false", "no", "n", "off", "0", "nein", "non", "não")


def about(
    label: str,
    meaning: str,
    example: object = None,
    *,
    fixed: bool = False,
    worst: str = "",
    weighed_by: tuple[str, ...] | None = None,
) -> Any:
    """An optional field. `label` names it in findings; `fixed` marks what a remedy cannot be asked to change.

    A fact that protects says where it is `worst`: at its LEAST (or false), at its MOST (or true), or at one word.
    `weighed_by` names its hazards, if they are not those of its section.
    """
    examples = None if example is None else [example]
    extra: dict[str, Any] = {"x-worst": worst} if worst else {}
    if weighed_by is not None:
        extra["x-weighed-by"] = list(weighed_by)
    return FieldInfo(
        default=None, title=label, description=meaning, examples=examples, frozen=fixed, json_schema_extra=extra or None
    )


@lru_cache(maxsize=1024)
def fold(word: str) -> str:
    """A word without the differences that do not matter: case, hyphens and underscores."""
    return " ".join(re.sub("[-_]", " ", normalize("NFKC", tidy(word))).lower().split())


def shown(word: str) -> str:
    """A fact's choice as a reader is shown it."""
    return _SHOWN.get(word, word)


def as_word(word: str) -> str:
    """A fact's choice for a sentence: the JSON keeps it as it is stored, and a reader sees it as it is `shown`."""
    return Phrase(Word(word, _SHOWN[word])) if word in _SHOWN else word


class Kind(ABC):
    """Put an instance in `Annotated[...]`. A blank, or a word such as `unknown`, reads as None."""

    @abstractmethod
    def parse(self, text: str) -> Any:
        """Read a text as a value of this kind. Raises ValueError, with the fix, if it is not one."""

    @abstractmethod
    def schema(self) -> dict[str, Any]:
        """Give the JSON Schema of what may be written."""

    @abstractmethod
    def hint(self) -> str:
        """What to write, in a few words."""

    def read(self, raw: object) -> Any:
        """Read a value as a file gives it; None if it is blank or says that it is not known."""
        if isinstance(raw, dict | list | tuple):
            raise ValueError(f"must be a single value: {self.hint()}")
        text = "" if raw is None else str(raw).strip()
        return None if text.lower() in UNKNOWN_WORDS else self.parse(text)

    def remark(self, text: str) -> str:
        """How a text that it accepts was read, if its author could have meant something else."""
        return ""

    def dump(self, value: Any) -> Any:
        """The value as JSON that reads back the same."""
        return value

    @cached_property
    def _reader(self) -> core_schema.PlainValidatorFunctionSchema:
        """How pydantic reads and writes it. All the fields of one kind share this."""
        dump = core_schema.plain_serializer_function_ser_schema(self.dump, when_used="unless-none")
        return core_schema.no_info_plain_validator_function(self.read, serialization=dump)

    def __get_pydantic_core_schema__(self, *_: object) -> core_schema.CoreSchema:
        return self._reader.copy()  # to which pydantic adds the field's own notes

    def __get_pydantic_json_schema__(self, *_: object) -> dict[str, Any]:
        return self.schema()


def kind_of(field: FieldInfo) -> Kind | None:
    """Find the kind of value that a model's field holds; None if it is not a single value."""
    return next((item for item in field.metadata if isinstance(item, Kind)), None)


@dataclass(eq=False, repr=False)
class Text(Kind):
    required: bool = False
    most: int = 2000  # characters

    def read(self, raw: object) -> str | None:
        """Read any text as it is, even `unknown`. A blank is None, or is refused if the text is required."""
        if isinstance(raw, dict | list | tuple):
            raise ValueError("must be text; put it in quotes")
        text = "" if raw is None else str(raw).strip()
        if self.required and not text:
            raise ValueError("must not be empty")
        return self.parse(text) or None

    def parse(self, text: str) -> str:
        if len(text) > self.most:
            raise ValueError(f"is longer than the limit of {self.most:,} characters")
        return text

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"] + ([] if self.required else ["null"])}

    def hint(self) -> str:
        return "text"


class Flag(Kind):
    def parse(self, text: str) -> bool:
        if text.lower() in _YES:
            return True
        if text.lower() in _NO:
            return False
        raise ValueError(f"{quoted(text)} is neither true nor false; write one of those")

    def schema(self) -> dict[str, Any]:
        return {"type": ["boolean", "string", "null"], "pattern": "^([Yy](es)?|YES|[Nn][Oo]?|[Tt]rue|[Ff]alse)$"}

    def hint(self) -> str:
        return "true or false"


class Words(Kind):
    """One of a few words. `also` maps other spellings to them; `phrase` sets them in a sentence."""

    def __init__(self, *words: str, also: Mapping[str, str] | None = None, phrase: str = "") -> None:
        self.words, self.phrase = words, phrase
        self.spellings = {fold(word): word for word in words} | dict(also or {})

    def parse(self, text: str) -> str:
        """Find the choice that a text stands for: by its spelling, or else by the trade's word for it."""
        if word := self.spellings.get(fold(text)):
            return word
        words = meaning(text, self.words).words
        if len(words) == 1:
            return words[0]
        if words:
            raise ValueError(f"{quoted(text)} has more than one meaning; say which: {listed(words)}")
        raise ValueError(f"{quoted(text)} is not one of the choices; {choose_from(text, self.words)}")

    def remark(self, text: str) -> str:
        named = fold(text) not in self.spellings and meaning(text, self.words).named
        return f"{quoted(text)} is read as {self.parse(text)}" if named else ""

    def schema(self) -> dict[str, Any]:
        others = pattern_of([*self.spellings, *trade_words_for(self.words)])
        return {"anyOf": [{"enum": [*self.words, None]}, {"type": "string", "pattern": others}]}

    def hint(self) -> str:
        return listed(map(as_word, self.words))


@dataclass(eq=False, repr=False)
class Magnitude(Kind):
    """A quantity of the same dimension as `unit`. The bounds are in SI base units.

    A `liquid` volume may be given as a mass. A trace, in ppm, may be given as below a limit.
    """

    unit: str
    least: float = 0.0
    most: float = math.inf
    nonzero: bool = False
    liquid: bool = False

    def parse(self, text: str) -> Quantity:
        """Read a quantity. Refuse one that lacks its unit, has the wrong dimension or is out of bounds."""
        wanted = parse_unit(self.unit).dimension
        try:
            quantity = parse_trace(text) if self.unit == "ppm" else parse_notation(text, wanted)
        except ValueError as error:
            if wanted == POWER and units_in(text)[0][0] is not None:
                raise ValueError(f"{quoted(text)} counts units; give the rating of one, and a count") from error
            raise ValueError(str(error) if ";" in str(error) else f"{error}; give " + self.hint()) from error
        if self.liquid and quantity.dimension == MASS:
            quantity = volume_of(quantity)
        if quantity.dimension != wanted:
            if not quantity.unit:
                unit = "V" if self.unit == "kV" and quantity.value > 400 else self.unit
                raise ValueError(say('{} needs a unit, such as "{} {}"', quoted(text), text, UnitName(unit)))
            raise ValueError(f"{quoted(text)} is {describe(quantity.dimension)}; give " + self.hint())
        if not self.least <= quantity.value <= self.most or (self.nonzero and not quantity.value):
            percent = f', such as "{text} %"' if self.unit == "%" and 1 < quantity.value <= 100 else ""
            raise ValueError(f"{quoted(text)} is not possible; give {self.range()}{percent}")
        return quantity

    def takes(self, unit: str) -> bool:
        """Whether a figure may be given in this unit. Raises ValueError for one that is not known."""
        dimension = parse_quantity(f"1 {unit}").dimension
        return dimension == parse_unit(self.unit).dimension or (self.liquid and dimension == MASS)

    def remark(self, text: str) -> str:
        """Say how a trace, a mass of liquid or a power rating was read, if that is worth a note."""
        if self.unit == "ppm":
            return trace_remark(text)
        wanted = parse_unit(self.unit).dimension
        if self.liquid and parse_notation(text, wanted).dimension == MASS:
            return mass_remark(text, self.parse(text))
        return rating_remark(text) if wanted == POWER else ""

    def range(self) -> str:
        """Word the values that are allowed, for a message."""
        least = write(self.least, self.unit)
        if self.most < math.inf:
            return f"a value from {least} to {write(self.most, self.unit)}"
        return f"more than {least}" if self.nonzero else f"{least} or more"

    def dump(self, value: Quantity) -> Any:
        return value.text if value.unit else value.value

    def schema(self) -> dict[str, Any]:
        if self.unit == "ppm":
            return {"type": ["number", "string", "null"], "pattern": r"\d", "minimum": 0, "maximum": BARE_TRACE}
        if parse_unit(self.unit).dimension == PLAIN:
            return {"type": ["number", "string", "null"], "pattern": r"^\s*[+-]?\.?\d", "minimum": self.least}
        sign = "[+-]?" if self.least < 0 else r"\+?"
        return {"type": ["string", "null"], "pattern": rf"^\s*{sign}(\.?\d.*[^\d\s.,]|[¼-¾⅓-⅞].)"}

    def hint(self) -> str:
        if self.unit in ("", "%"):
            return "a number or a percentage" if self.unit else "a number"
        return say("{}, such as in {}", describe(parse_unit(self.unit).dimension), UnitName(self.unit))


@dataclass(eq=False, repr=False)
class Number(Kind):
    """A bare number: money, or with `whole` a count."""

    least: float = 0.0
    most: float = math.inf
    whole: bool = False

    def parse(self, text: str) -> float:
        try:
            value = parse_number(text)
        except ValueError as error:
            raise ValueError(str(error) if ";" in str(error) else f"{error}; give {self.hint()}") from error
        if not self.least <= value <= self.most or (self.whole and value.denominator != 1):
            least, most = significant(self.least), significant(self.most)
            bounds = f", {least} or more" if self.most == math.inf else f" from {least} to {most}"
            raise ValueError(f"{quoted(text)} is not possible; give {self.hint()}{bounds}")
        return int(value) if self.whole else float(value)

    def schema(self) -> dict[str, Any]:
        bounds = {"minimum": self.least, "maximum": self.most}
        kind = {"type": ["integer" if self.whole else "number", "string", "null"], "pattern": r"^[+-]?\d[\d.,' ]*$"}
        return kind | {key: bound for key, bound in bounds.items() if math.isfinite(bound)}

    def hint(self) -> str:
        return "a whole number" if self.whole else "a bare number"


@dataclass(eq=False, repr=False)
class Rating(Kind):
    """A fire rating. A closure is a door, damper or seal."""

    closure: bool = False

    def parse(self, text: str) -> FireRating:
        return parse_rating(text, closure=self.closure)

    def remark(self, text: str) -> str:
        if (self.parse(text).integrity or 0) > _LONGEST_USUAL_RATING:
            return f"{quoted(text)} is unlikely, since we assume ratings up to 8 h to be usual; it is used as written"
        return f"{quoted(text)} is read as not rated" if text.replace(".", "").upper() == "NR" else ""

    def dump(self, value: FireRating) -> str:
        return value.text

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "null"], "pattern": "[A-Za-z/]|^0$"}

    def hint(self) -> str:
        return "a fire rating"


class Currency(Kind):
    def parse(self, text: str) -> str:
        if not re.fullmatch("[A-Za-z]{3}", text):
            raise ValueError(f"{quoted(text)} is not a currency; give {self.hint()}")
        return text.upper()

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "null"], "pattern": "^[A-Za-z]{3}$"}

    def hint(self) -> str:
        return "a three-letter code, such as NZD"


@dataclass(eq=False, repr=False)
class Format(Kind):
    """The version of a file's format. Every version up to the `newest` opens."""

    newest: int = 1

    def read(self, raw: object) -> int:
        return self.parse(str(raw).strip())

    def parse(self, text: str) -> int:
        version = text.removesuffix(".0")
        if version in map(str, range(1, self.newest + 1)):
            return int(version)
        if version.replace(".", "", 1).isdecimal() and float(version) > self.newest:
            raise ValueError(
                f"format {text[:20]} is newer than this release reads (format {self.newest}); "
                "upgrade substation-checker"
            )
        raise ValueError(f"is not a format; write format: {self.newest}")

    def schema(self) -> dict[str, Any]:
        return {"enum": list(range(1, self.newest + 1))}

    def hint(self) -> str:
        return listed(map(str, range(1, self.newest + 1)))
