"""Faults in a pack that do not stop it loading."""

import json
from collections.abc import Iterator
from functools import cache
from itertools import chain
from pathlib import Path

import jsonschema
import yaml

from checker.compliance.language.nodes import FALSE, TRUE, Node
from checker.compliance.language.syntax import OneOfPair
from checker.compliance.language.wording import alternatives
from checker.compliance.packs.coverage import named_clauses
from checker.compliance.packs.examples import Example, examples_of
from checker.compliance.packs.excuses import unanswered, unknown_facts
from checker.compliance.packs.format import ExamplesFormat, PackFormat
from checker.compliance.packs.library import is_shipped
from checker.compliance.packs.pack import UNACCOUNTED, Pack, Rule
from checker.compliance.packs.traps import never_holds, traps
from checker.errors import InputError, Problem, quoted
from checker.phrase import listed
from checker.storage.files import read_text
from checker.storage.schemas import schema_of
from checker.storage.tree import Document

_YAML_READER = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader


def lint(pack: Pack) -> list[Problem]:
    """List the faults in what the pack's own files state. What it inherits is judged in the parent."""
    problems = list(_against_schema(pack.text.document, PackFormat))
    if pack.text.examples_document:
        problems += _against_schema(pack.text.examples_document, ExamplesFormat)
    problems += [*_unused(pack), *traps(pack), *_unaccounted(pack), *_mixed_systems(pack), *unknown_facts(pack)]
    if is_shipped(pack):
        problems += unanswered(pack)
    try:
        examples = examples_of(pack)
    except InputError as error:
        return [*problems, *error.problems]
    return [*problems, *_lacking_examples(pack, examples)]


def advice(pack: Pack) -> list[Problem]:
    """List what would be a fault in a shipped pack, but is left to the author of any other."""
    return [] if is_shipped(pack) else list(unanswered(pack))


def _lacking_examples(pack: Pack, examples: list[Example]) -> Iterator[Problem]:
    """Name each rule that the pack writes, or gives examples for, whose examples do not show it both met and not."""
    for rule in pack.rules:
        keys = pack.text.rules[rule.id]
        own = [keys[key] for key in ("id", "examples") if key in keys and pack.text.states(keys[key])]
        shown = {example.expect for example in examples if example.rule is rule}
        if own and (lacking := [kind for kind in _outcomes(rule) if kind not in shown]):
            message = f"rule {rule.id} needs an example that expects {listed(lacking, 'and one that expects')}"
            yield own[0].document.problem(own[0].place[:-1], message)


def _outcomes(rule: Rule) -> tuple[str, str]:
    """What a rule gives when it is met, and when it is not."""
    if rule.require is FALSE or never_holds(rule.require):
        return "review", "review" if rule.applies is TRUE else "not_applicable"
    return "pass", "review" if rule.review is TRUE else "fail"


def _against_schema(document: Document, model: type) -> Iterator[Problem]:
    """Check the file as an editor or another tool would. Its size and nesting are already known to be within limits."""
    try:
        data = json.loads(json.dumps(yaml.load(read_text(Path(str(document.file))), _YAML_READER), default=str))
    except (yaml.YAMLError, TypeError, ValueError) as error:
        yield document.problem((), f"other YAML readers cannot read it: {' '.join(str(error).split())}")
        return
    for fault in _validator(model).iter_errors(data):
        fault = jsonschema.exceptions.best_match([fault])
        yield document.problem(tuple(fault.absolute_path), f"does not fit the schema: {fault.message[:200]}")


@cache
def _validator(model: type) -> jsonschema.Draft202012Validator:
    return jsonschema.Draft202012Validator(schema_of(model))


def _unused(pack: Pack) -> Iterator[Problem]:
    """Name each term, table, fact and setup of the pack's own that nothing uses."""
    nodes = chain(*(rule.nodes() for rule in pack.rules), *(term.walk() for term in pack.terms.values()))
    used = pack.mentioned | {node.data.fact.path for node in nodes if node.op == "column"}
    used |= {name for name, written in pack.text.named["terms"].items() if written.value.shared}
    setups = {keys["setup"].value for keys in pack.text.rules.values() if "setup" in keys}
    for kind, in_use in (("terms", used), ("tables", used), ("facts", used), ("setups", setups)):
        for name, written in pack.text.own(kind).items():
            if name not in in_use:
                yield written.problem("no rule uses it; use it or remove it")


def _unaccounted(pack: Pack) -> Iterator[Problem]:
    """Name each of the pack's `clauses` that it does not account for, and any that it cites but does not list."""
    clauses, document = pack.text.head.clauses, pack.text.document
    for part in pack.left_out if clauses else ():
        if part.says == UNACCOUNTED:
            message = f"{quoted(part.clause)} is not accounted for; give it a rule, or say why it is not encoded"
            yield document.problem(("clauses", clauses.index(part.clause)), message)
    if clauses and (strays := [clause for clause in dict.fromkeys(named_clauses(pack)) if clause not in clauses]):
        yield document.problem(("clauses",), f"lacks {listed(map(quoted, strays), 'and')}, which the pack cites")


def _mixed_systems(pack: Pack) -> Iterator[Problem]:
    """Name each rule with a way to comply that mixes SI and US figures, and so meets neither system."""
    for rule in pack.rules:
        written = pack.text.rules[rule.id].get("require")
        if written and pack.text.states(written) and any(map(_mixes_systems, alternatives(rule.require))):
            yield written.problem("mixes the figures of two systems of units; write a route for each system")


def _mixes_systems(way: Node) -> bool:
    """Whether a condition takes the first figure of one pair, such as `100 mm (4 in)`, and the second of another."""
    figures = (node.data for node in way.walk() if isinstance(node.data, OneOfPair))
    return len({figure.pair.first.value == figure.value for figure in figures}) > 1
