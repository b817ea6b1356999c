"""Everything that `import ccgconv` offers. Other modules are internal, and may change in any release."""

from ccgconv.api import convert, read_auto, read_parg, read_trees, tree_after
from ccgconv.core.category import Atom, Category, Functor, Reach
from ccgconv.core.category_parser import parse_category
from ccgconv.core.coindexation import coindex
from ccgconv.core.combinators import Rule, combine
from ccgconv.core.dependencies import Dependency, SentenceDependencies, dependencies
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step, leaves
from ccgconv.core.errors import AnalysisError, CategoryError, CcgconvError, InputError, RuleError
from ccgconv.core.rules import name_rule
from ccgconv.core.tree import Tree
from ccgconv.core.validation import Problem, Verdict, validate
from ccgconv.formats.auto import format_sentence as format_auto
from ccgconv.formats.auto import parse_derivation
from ccgconv.formats.parg import format_dependencies as format_parg
from ccgconv.formats.ptb import format_tree, parse_tree
from ccgconv.translate.work import Options

__all__ = [
    "AnalysisError",
    "Atom",
    "Category",
    "CategoryError",
    "CcgconvError",
    "Dependency",
    "Derivation",
    "Functor",
    "InputError",
    "Leaf",
    "Options",
    "Problem",
    "Reach",
    "Rule",
    "RuleError",
    "Sentence",
    "SentenceDependencies",
    "Step",
    "Tree",
    "Verdict",
    "coindex",
    "combine",
    "convert",
    "dependencies",
    "format_auto",
    "format_parg",
    "format_tree",
    "leaves",
    "name_rule",
    "parse_category",
    "parse_derivation",
    "parse_tree",
    "read_auto",
    "read_parg",
    "read_trees",
    "tree_after",
    "validate",
]
