"""Change each threshold and comparison in the shipped packs, one at a time, and see that an example notices.

Usage: python -m scripts.mutate_packs [ID[:EDITION]...]
"""

import os
import re
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from itertools import islice
from typing import Any

from pydantic import BaseModel

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.examples import Example, evaluator_of, examples_of, faults_in
from checker.compliance.packs.inheritance import PackText, Written
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.library import open_library
from checker.compliance.packs.pack import Pack, Rule, compile_pack
from checker.errors import InputError

NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?![\w.])")
PAIR = re.compile(r"[\d.]+ \w+ \([\d.]+ \w+\)")
OWN_UNIT = r"(?= ?[A-Za-z]+\b(?!\)| \())"  # what follows a figure of a grid that has its own unit, and no twin
EDGE = re.compile(rf"(?<![\w.])\d+(?:\.\d+)?{OWN_UNIT}")
TWIN = re.compile(r"( ?[\w/]+ \()(\d+(?:\.\d+)?)(?= [\w/]+\))")  # what follows the first figure of a pair
COMPARISONS = {">=": (">", "<="), ">": (">=", "<"), "<=": ("<", ">="), "<": ("<=", ">")}
EXPRESSIONS = ("applies", "governs", "require", "exceptions", "review", "when", "means", "rows", "grid")


def variants_of_text(text: str) -> Iterator[str]:
    """Change an expression in each small way.

    A figure goes 5% up and down, a count by one, and zero to one. A comparison is made strict or loose, or reversed.
    """
    for match in re.finditer("[<>]=?", text):
        yield from (text[: match.start()] + other + text[match.end() :] for other in COMPARISONS[match[0]])
    done = 0
    for match in NUMBER.finditer(text):
        if match.start() < done:
            continue
        before, after, value = text[: match.start()], text[match.end() :], float(match[0])
        twin, in_rating = TWIN.match(after), before.endswith("/") or re.match(r"/[\d-]", after)
        done = match.end() + (twin.end() if twin else 0)
        count = (
            match[0] in ("1", "2", "3")
            and not in_rating
            and not re.match(r" ?(?!where|and|or|if|else)[A-Za-z%]", after)
        )
        for factor in (1.05, 0.95) if value else (0,):
            new = value + (1 if factor > 1 else -1) if count else value * factor or 1
            rest = f"{twin[1]}{float(twin[2]) * factor:.6g}{after[twin.end() :]}" if twin else after
            yield f"{before}{round(new) if in_rating else f'{new:.6g}'}{rest}"


def variants_of_grid(grid: str) -> Iterator[tuple[str, str]]:
    """Change a grid in each small way, and say how.

    Each cell and each edge of a band goes 5% up and down, and each band's comparison is reversed. An edge moves in
    every band that shares it, since a gap or an overlap takes the stricter row and may read alike.
    """
    grid = re.sub(r"(\d+) ft (\d+) in", lambda figure: f"{12 * int(figure[1]) + int(figure[2])} in", grid)
    for cell in re.finditer(r"(?<=\|) *([\d.]+) *(?=\||$)|[<>]", grid, re.MULTILINE):
        row = grid.count("\n", 0, cell.start())
        others = scaled(cell[1]) if cell[1] else [{"<": ">", ">": "<"}[cell[0]]]
        for new in others:
            yield grid[: cell.start()] + new + grid[cell.end() :], f"row {row}: {cell[0].strip()} -> {new}"
    for cell in PAIR.finditer(grid):
        for new in variants_of_text(cell[0]):
            yield grid[: cell.start()] + new + grid[cell.end() :], f"{cell[0]} -> {new}"
    for edge in dict.fromkeys(EDGE.findall(grid)):
        for new in scaled(edge):
            yield re.sub(rf"(?<![\w.]){re.escape(edge)}{OWN_UNIT}", new, grid), f"edge {edge} -> {new}"


def scaled(figure: str) -> list[str]:
    """Write a figure 5% up and 5% down. Zero becomes one."""
    return [f"{float(figure) * factor:.6g}" for factor in (1.05, 0.95)] if float(figure) else ["1"]


def variants(value: Any, in_table: bool = False) -> Iterator[tuple[Any, str]]:
    """Each changed copy of an expression or of what holds it, with the change in words."""
    if isinstance(value, str):
        yield from ((text, f"{value!r} -> {text!r}") for text in variants_of_text(value))
    elif isinstance(value, BaseModel):
        for key in sorted(set(EXPRESSIONS) & set(type(value).model_fields)):
            part = getattr(value, key)
            changes = variants_of_grid(part) if key == "grid" else variants(part, key == "rows")
            yield from ((value.model_copy(update={key: new}), how) for new, how in changes)
    elif isinstance(value, list):
        for at, item in enumerate(value):
            yield from (([*value[:at], new, *value[at + 1 :]], how) for new, how in variants(item))
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from ((value | {key: new}, f"{key}: {how}") for new, how in variants(item, in_table))
            for new, how in variants(key) if in_table and re.match(r"[\d.]+( \S+)?$", key) else ():
                yield {new if old == key else old: cell for old, cell in value.items()}, f"key {how}"


def mutants(text: PackText) -> Iterator[tuple[PackText, Written, str]]:
    """Make each mutant of a pack, with the place and the change. What the pack inherits is tried in the parent."""
    parts = [("named", kind, name, w) for kind in ("terms", "tables") for name, w in text.named[kind].items()]
    parts += [("rules", id, key, w) for id, keys in text.rules.items() for key in EXPRESSIONS if (w := keys.get(key))]
    for field, outer, inner, written in parts:
        for new, how in variants(written.value) if text.states(written) else ():
            holder = getattr(text, field)
            changed = holder | {outer: holder[outer] | {inner: written._replace(value=new)}}
            yield replace(text, **{field: changed}), written, how


def logic_of(rule: Rule) -> tuple[int, int, int]:
    """Give what is equal between two rules just when their conditions are."""
    return rule.applies.key, rule.require.key, rule.review.key


def is_noticed(mutant: Pack, original: Pack, examples: list[Example], evaluator: Evaluator) -> bool:
    """Whether any example goes wrong under the mutant. Those of the rules that it changes are tried first."""
    changed = {new.id for new, old in zip(mutant.rules, original.rules, strict=True) if logic_of(new) != logic_of(old)}
    verdicts = Verdicts(mutant, evaluator)
    sites = sorted(range(len(examples)), key=lambda site: examples[site].rule.id not in changed)
    return any(any(faults_in(examples[site], verdicts, site)) for site in sites)


def survivors(code: str, share: int = 0, shares: int = 1) -> tuple[int, list[str]]:
    """Count the pack's mutants that load, and list those that no example notices.

    Of so many equal `shares` of the mutants, only one is tried. They use one evaluator, so that only what a mutant
    changes is worked out again.
    """
    pack = open_library(examples=True).pack(code)
    if any(table.value.grid.count("\n") == 1 for table in pack.text.named["tables"].values()):
        return 0, []  # no example can meet a blank grid; the tests try such a pack with its grid filled in
    examples, count, unnoticed = examples_of(pack), 0, []
    evaluator = evaluator_of(examples)
    if is_noticed(pack, pack, examples, evaluator):  # every mutant would then seem to be noticed
        return 1, [f"an example is wrong already; see `checker rules test {code}`"]
    for text, written, how in islice(mutants(pack.text), share, None, shares):
        try:
            mutant = compile_pack(text)
        except InputError:
            continue
        count += 1
        if not is_noticed(mutant, pack, examples, evaluator):
            unnoticed.append(str(written.problem(how)))
    return count, unnoticed


def codes_named(names: list[str]) -> list[str]:
    """List the packs to try: every edition of a bare id, and every pack if none is named."""
    library = open_library()
    codes = []
    for name in names or library.ids():
        codes += [code for code in library.files if code.startswith(f"{name}:")] or [library.resolve(name)]
    return codes


def main(names: list[str]) -> int:
    """Try the packs' mutants on every core, print what went unnoticed, and give the exit status."""
    try:
        codes = codes_named(names)
    except LookupError as error:
        print(error, file=sys.stderr)
        return 2
    shares, total, missed = os.cpu_count() or 1, 0, 0
    with ProcessPoolExecutor() as pool:
        jobs = {code: [pool.submit(survivors, code, share, shares) for share in range(shares)] for code in codes}
        for code, parts in jobs.items():
            count = sum(part.result()[0] for part in parts)
            unnoticed = [line for part in parts for line in part.result()[1]]
            print(f"{code}: {count - len(unnoticed)} of {count} noticed", *unnoticed, sep="\n  ", flush=True)
            total, missed = total + count, missed + len(unnoticed)
    print(f"{total} mutants, {missed} unnoticed")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
