"""What the layers in pyproject.toml cannot say."""

import ast
from graphlib import TopologicalSorter
from importlib import import_module

import grimp

from engine.law import law
from tests.support.process import ROOT


def nodes(*packages):
    for path in (path for package in packages for path in (ROOT / package).rglob("*.py")):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        name = path.relative_to(ROOT).as_posix()
        yield from ((name, node) for node in ast.walk(tree))


def test_no_import_cycle():
    graph = grimp.build_graph("bot", "engine", cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(imports)


def test_the_bot_uses_only_what_the_engines_packages_export():
    private = [
        (path, node.module, alias.name)
        for path, node in nodes("bot")
        if isinstance(node, ast.ImportFrom) and node.module.startswith("engine")
        for alias in node.names
        if alias.name not in getattr(import_module(node.module), "__all__", ())
    ]
    assert private == []


def test_the_code_names_no_offence_fact_or_table():
    tables = {t for g in law().guidelines.values() for e in g.editions.values() for t in e.tables}
    ids = {*law().offences, *law().facts, *law().charges, *law().guidelines, *tables}
    # These are also the names of a count's field and of rules in the trace.
    ids -= {"repeat_offence", "suspension_barred"}
    named = {
        (path, node.value)
        for path, node in nodes("bot", "engine")
        if isinstance(node, ast.Constant) and node.value in ids
    }
    # Format 1 knew only that guideline.
    assert named == {("bot/interview/stored.py", "securities_finance")}
