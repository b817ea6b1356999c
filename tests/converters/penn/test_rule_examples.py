"""The example in each rule's docstring is what that rule does."""

import importlib
import inspect
import pkgutil
import re

import pytest
from converters.penn.working_trees import read, written

from ccgconv.converters.penn import constructions
from ccgconv.converters.penn.options import Options
from ccgconv.converters.penn.rules import SENTENCES, Rule, Rulebook
from ccgconv.converters.penn.steps import infer
from ccgconv.converters.penn.steps.preprocess import REPAIRS
from ccgconv.converters.penn.work import Work

MODULES = [
    importlib.import_module(module.name)
    for module in pkgutil.walk_packages(constructions.__path__, f"{constructions.__name__}.")
]
RULES = {name: value for module in MODULES for name, value in vars(module).items() if isinstance(value, Rule)}
EXAMPLE = re.compile(r"^ *(\(.*\))\s+=>  (\(.*\)(?:\n {8}\S.*)*)$", re.MULTILINE)


def examples(rule):
    return [(before, " ".join(after.split())) for before, after in EXAMPLE.findall(rule.rewrite.__doc__)]


def applied(rule, before):
    infers = rule in infer.rules_for_tags(Options(infer_function_tags=True)).rules + infer.NULL_ELEMENTS.rules
    work = Work(Options(infer_traces=infers, infer_function_tags=infers))
    work.root, work.repair = read(before), REPAIRS.apply
    for node in work.root.walk():
        if node.null.startswith("*"):
            work.add_trace(node)
    # Through a rulebook, so that the example must meet the rule's conditions too.
    (rule if rule.within == SENTENCES else Rulebook(rule).apply)(work.root, work)
    return written(work.root)


@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [pytest.param(rule, *example, id=name) for name, rule in RULES.items() for example in examples(rule)],
)
def test_a_rule_does_what_its_example_shows(rule, before, after):
    assert before != after
    assert applied(rule, before) == after


def test_each_rule_has_an_example():
    assert [name for name, rule in RULES.items() if not examples(rule)] == []


def test_no_example_goes_untested():
    arrows = sum(inspect.getsource(module).count("=>") for module in MODULES)
    assert arrows == sum(len(examples(rule)) for rule in RULES.values())
