"""Words that hold the place of a name, a reason or an approval. A doubtful text decides nothing, and is reported.

An approval's words are read only for a departure that states no `status`.
"""

import re
import unicodedata

# Anywhere in the text.
_UNFINISHED = r"""
    (?<![a-z])(t[./ ]?b[./ ]?[acdv]|todo|fixme)(?![a-z]) | \blorem\ ipsum\b
    | \bto\ be\ (confirmed|decided|determined|advised|agreed|completed|approved)\b
    | \bto\ (come|follow)\s*($|[.,;)]) | \?\W*$ | \?\? | ^\W*\?"""
# The whole text: a blank in a template, a spreadsheet's error, or a word for not knowing.
_BLANK = r"""
    [\W_0x]* | \s*(\[[^]]*\]|<[^>]*>|\{.*\})\s* | \#\w+[!?]
    | \W*(
        n[/.]?a | nil | none(\ given)? | no(\ (idea|reason|comment))? | null | nan | false | undefined | missing | blank
        | empty | unk(nown)? | unsure | maybe | dunno | (don.?t|do\ not)\ know | (no|some|any)\ ?(body|one)
        | not(\ yet)?\ (known|sure|stated|given|assessed|checked|reviewed|decided|confirmed|applicable|available|done)
        | anon(ymous)? | un(confirmed|decided|assigned|signed) | pending | open | (see\ )?later | wip | test | dummy
        | placeholder | to.?do | to\ be(\ \w+){1,4} | (insert|enter)(\ \w+){1,3} | (\w+\ ){1,3}here | name | reason
    )\W*"""
_AWAITED = r"""
    \b(pending|await\w*|not\ yet|to\ be\ \w+|un(known|confirmed|approved|signed)|on\ hold
    |(in|under)\ (progress|preparation|review|consideration))\b"""
_REFUSED = r"""\b(refused|rejected|declined|denied|withdrawn|not\ (approved|accept\w+|granted|issued))\b"""
_UNGRANTED = r"""
    ^\W*(no(?!\.?\s*[\w/-]*\d)|none|proposed|draft|submitted|open|planned|provisional|expected|will|verbal\w*)\b
    | \b(not(?!\ subject\ to)|yet|(?<!as\ )requested|applied\ for|sought|outstanding)\b
    | \b(application\ (lodged|made|submitted)|subject\ to\ (\w+\ )?approval)\b
    | \b(expired|revoked|lapsed|cancell?ed|superseded|void)\b"""
_NOBODY = r"""^\W*(draft\W*$|(by\ )?others\W*$|not|no\ (name|engineer|reviewer))\b"""
# A reason that opens by saying that the thing judged falls short, or that the judgement is still to come.
_NOT_SIGNED_OFF = r"""
    ^\W*((it\ |this\ )?(is\ )?(
        not\ (acceptable|accepted|adequate|approved|compliant|met|ok|satisfactory) | un(acceptable|satisfactory)
        | inadequate | non.?compliant | does\ not\ comply | fail(s|ed)? | rejected | refused
    )\s*($|[.,;:!(]|-\ |because\b) | (awaiting|not\ yet)\b)"""
# A reason that is one short phrase, and says that the judgement is still to come or is someone else's.
_STILL_TO_JUDGE = r"""
    ^\W*(
        by\ others | pending(\ [\w'-]+){1,6}
        | ([\w-]+\ ){0,3}(pending | in\ (progress|preparation) | under\ (review|consideration)
            | to\ be\ (reviewed|checked|verified|assessed|calculated))(\ by(\ [\w'-]+){1,4})?
    )\W*$"""
# In English, German, French, Spanish, Portuguese, Italian, Dutch, Danish and Norwegian.
_TURNED_DOWN = r"""
    \b(refused|rejected|declined|denied|disapproved|disallowed|turned\ down
    | abgelehnt|abgewiesen|zur(ü|ue)ckgewiesen|versagt|verweigert | (refus|rejet)ée?s?
    | (denegad|rechazad|desestimad|indeferid|recusad|rejeitad|reprovad|negad)[oa]s? | (respint|rifiutat|negat)[oaie]
    | afgewezen|geweigerd | afslået|afvist|avslått|avvist)\b
    | ^\W*(refusal|rejection|denial|ablehnung\w*|refus|rejet
    | denegaci[oó]n|rechazo|indeferimento|recusa|afslag|avslag)\b"""
_NOT = r"\b(not|never|nicht|nie|non|pas|jamais|no|nunca|n[aã]o|niet|ikke)[ -]((été|ete|fue|foi|ha\ sido|been)\ )?"
_STILL = r"((encore|ancora)\ )?"
_GRANTED = r"""
    (genehmigt|bewilligt|erteilt|zugestimmt|(approuv|accept|accord|autoris)[eé]e?s?
    |(aprobad|aceptad|autorizad|concedid|aprovad|deferid|approvat)[oa]s?|goedgekeurd|godkendt|godkjent)\b"""


def is_no_ground(text: str) -> bool:
    """Whether a reason or a justification is only a placeholder."""
    return _has(text, _UNFINISHED, rf"^(?:{_BLANK})$")


def is_no_sign_off(text: str) -> bool:
    """Whether an attestation's reason is a placeholder, puts the judgement off, or finds against what it would pass."""
    return is_no_ground(text) or _has(text, _NOT_SIGNED_OFF, _STILL_TO_JUDGE)


def is_no_name(text: str) -> bool:
    """Whether a person's name is a placeholder, or says that nobody has signed."""
    return is_no_ground(text) or _has(text, _AWAITED, _REFUSED, _NOBODY)


def is_no_approval(text: str) -> bool:
    """Whether an approval is a placeholder, or says that it was not granted or no longer holds."""
    return is_no_name(text) or _has(text, _UNGRANTED, _NOT + _STILL + _GRANTED)


def is_refusal(text: str) -> bool:
    """Whether an approval plainly says that it was refused."""
    return _has(text, _TURNED_DOWN) and not _has(text, rf"{_NOT}(?:{_TURNED_DOWN})")


def _has(text: str, *patterns: str) -> bool:
    """Whether a text matches any of the patterns, whatever its case and spacing."""
    plain = " ".join(unicodedata.normalize("NFKC", text).casefold().split())
    return any(re.search(pattern, plain, re.VERBOSE) for pattern in patterns)
