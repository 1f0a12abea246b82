"""A floor imports only the floors below it, as docs/development.md lists them."""

import ast
import re
import sys
from functools import cache
from graphlib import TopologicalSorter

from tests.support import ROOT

TABLE = re.findall(r"(?m)^\| (\d+) \| (.+?) \|", (ROOT / "docs" / "development.md").read_text("utf-8"))
FLOORS = {name: int(floor) for floor, names in TABLE for name in re.findall(r"`(\w+)`", names)}
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "checker").rglob("*.py")
}


@cache
def trees():
    return {name: ast.parse(path.read_text("utf-8")) for name, path in FILES.items()}


def imported(name):
    """The packages that a file imports, anywhere in it; `checker` itself stands for its functions."""
    for node in ast.walk(trees()[name]):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{name} has a relative import"
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for first, *rest in ((prefix + alias.name).split(".") for alias in node.names):
                if first == "checker":
                    yield rest[0] if rest and rest[0] in FLOORS else "api"


def test_imports_run_down_the_floors():
    upward = []
    for name, path in FILES.items():
        own = path.relative_to(ROOT / "checker").parts[0].removesuffix(".py")
        if not own.startswith("__"):
            upward += (f"{path}: {other}" for other in imported(name) if other != own and FLOORS[other] >= FLOORS[own])
    assert upward == []


def named_by(node):
    """The modules that a statement imports."""
    if isinstance(node, ast.Import):
        return [alias.name for alias in node.names]
    if isinstance(node, ast.ImportFrom):
        names = (f"{node.module}.{alias.name}" for alias in node.names)
        return [name if name in FILES else node.module for name in names]
    return []


def test_no_files_import_each_other_in_a_circle():
    """Imports inside functions, and those made only for the type checker, count too."""
    graph = {
        name: {other for node in ast.walk(tree) for other in named_by(node) if other in FILES}
        for name, tree in trees().items()
    }
    assert len(list(TopologicalSorter(graph).static_order())) == len(FILES)


@cache
def loaded_by(name):
    """The project's files and the libraries that importing a module loads."""
    if name not in FILES:
        return {name.partition(".")[0]} - sys.stdlib_module_names - {"typing_extensions"}
    at_the_top = (other for node in trees()[name].body for other in named_by(node))
    return {name}.union(*map(loaded_by, at_the_top))


def test_a_function_imports_our_files_only_to_put_off_a_library_or_the_risk_models():
    at_start, needless = loaded_by("checker.cli.commands"), []
    for name, tree in trees().items():
        for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
            own = {other for node in ast.walk(function) for other in named_by(node) if other in FILES}
            put_off = set().union(*map(loaded_by, own)) - loaded_by(name) - at_start
            if own and put_off <= set(FILES) and "checker.hazards.assessment" not in put_off:
                needless.append(name)
    # The first catches an interrupt while the rest loads. The others hash the package, or run on a cluster's worker.
    assert set(needless) == {"checker.cli", "checker.fleet.running.chunks", "checker.fleet.running.cluster"}
