"""A file that an installation carries: named by its path, or held whole as a `data:` URI."""

import re
from dataclasses import dataclass
from typing import Any

from checker.installation.fields.kinds import Text

MAX_ATTACHED = 10_000_000  # bytes, of one file

_EMBEDDED = re.compile(r"data:[^,\s]{0,200};base64,", re.IGNORECASE)


def embedded(text: str) -> str | None:
    """The base64 of a `data:` URI; nothing for a path."""
    match = _EMBEDDED.match(text)
    return text[match.end() :] if match else None


@dataclass(eq=False, repr=False)
class Attachment(Text):
    """`accept` lists the endings that suit it. Its content is judged only when a report needs it."""

    accept: str = ".png,.jpg,.jpeg"

    def parse(self, text: str) -> str:
        """Read a path, or a base64 `data:` URI that is within the limit on size."""
        if (content := embedded(text)) is None:
            if text[:5].lower() == "data:":
                raise ValueError('is a data: URI without base64; it must start as "data:image/png;base64," does')
            return super().parse(text)
        if len(content) * 3 // 4 > MAX_ATTACHED + 2:
            raise ValueError(f"is larger than the limit of {MAX_ATTACHED // 10**6} MB")
        return text

    def schema(self) -> dict[str, Any]:
        return {"type": ["string"] + ([] if self.required else ["null"])}

    def hint(self) -> str:
        return f"the path of a file ({self.accept.replace(',', ', ')}), or a data: URI"
