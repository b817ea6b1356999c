"""Everything that `import ccgconv` offers. Other modules are internal, and may change in any release."""

from ccgconv.analysis.audit.findings import Audit
from ccgconv.analysis.audit.suspects import Suspect
from ccgconv.analysis.inventory import Growth, LexicalCoverage, RuleUse, Statistics
from ccgconv.analysis.lexicon import LexicalEntry, RuleCount
from ccgconv.analysis.rates import Rate
from ccgconv.analysis.scoring.changes import Comparison
from ccgconv.analysis.scoring.figures import Evaluation, Score
from ccgconv.analysis.search import Match
from ccgconv.api.auditing import audit
from ccgconv.api.converting import Conversion, convert_corpus
from ccgconv.api.correcting import correct
from ccgconv.api.drawing import draw, write_page
from ccgconv.api.evaluation import compare, evaluate
from ccgconv.api.exporting import export, export_dataset
from ccgconv.api.inspecting import Hit, Lexicon, count_constructions, lexicon, search, stats
from ccgconv.api.meanings import meaning, roles
from ccgconv.api.models import CcgParser, DependencyParser, Tagger, load_model
from ccgconv.api.stages import (
    convert,
    convert_dependencies,
    convert_universal,
    explain,
    explain_universal,
    hat,
    inflect,
    read_auto,
    read_dependency_trees,
    read_parg,
    read_trees,
    rebank,
    rebracket,
    tree_after,
)
from ccgconv.api.tables import use_grammar, write_grammar
from ccgconv.api.training import train
from ccgconv.converters.dep2ccg.scheme import Scheme
from ccgconv.converters.explanations import Decision, Evidence, Explanation, Place
from ccgconv.converters.penn.options import Options
from ccgconv.converters.universal.habits import Habits, habits_of
from ccgconv.core.attributes import MultiwordToken, SentenceAttributes, WordAttributes
from ccgconv.core.categories.category import Atom, Category, Functor, Reach
from ccgconv.core.categories.coindexation import coindex
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.dependencies.extraction import Dependency, SentenceDependencies, dependencies
from ccgconv.core.dependency_tree import DependencyTree, Token
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step, leaves
from ccgconv.core.errors import AnalysisError, CategoryError, CcgconvError, InputError, RuleError, UsageError
from ccgconv.core.rules.combinators import Rule, combine
from ccgconv.core.rules.naming import name_rule
from ccgconv.core.rules.validation import Problem, Verdict, validate
from ccgconv.core.tree import Tree
from ccgconv.core.words import Word
from ccgconv.corpus.report import Notice
from ccgconv.formats.auto import format_sentence as format_auto
from ccgconv.formats.auto import parse_derivation
from ccgconv.formats.dependency_files import parse_dependency_tree
from ccgconv.formats.parg import format_dependencies as format_parg
from ccgconv.formats.ptb import format_tree, parse_tree
from ccgconv.meaning.writing.roles import Role
from ccgconv.rebank.hats import undo_hat
from ccgconv.rebank.incremental.stages import incremental, undo_incremental
from ccgconv.rebank.inflection.merging import undo_inflect
from ccgconv.rebank.inflection.splitting import inflect_tagged
from ccgconv.tasks.dataset.counts import Split
from ccgconv.tasks.dep2ccg import load_scheme

__all__ = [
    "AnalysisError",
    "Atom",
    "Audit",
    "Category",
    "CategoryError",
    "CcgParser",
    "CcgconvError",
    "Comparison",
    "Conversion",
    "Decision",
    "Dependency",
    "DependencyParser",
    "DependencyTree",
    "Derivation",
    "Evaluation",
    "Evidence",
    "Explanation",
    "Functor",
    "Growth",
    "Habits",
    "Hit",
    "InputError",
    "Leaf",
    "LexicalCoverage",
    "LexicalEntry",
    "Lexicon",
    "Match",
    "MultiwordToken",
    "Notice",
    "Options",
    "Place",
    "Problem",
    "Rate",
    "Reach",
    "Role",
    "Rule",
    "RuleCount",
    "RuleError",
    "RuleUse",
    "Scheme",
    "Score",
    "Sentence",
    "SentenceAttributes",
    "SentenceDependencies",
    "Split",
    "Statistics",
    "Step",
    "Suspect",
    "Tagger",
    "Token",
    "Tree",
    "UsageError",
    "Verdict",
    "Word",
    "WordAttributes",
    "audit",
    "coindex",
    "combine",
    "compare",
    "convert",
    "convert_corpus",
    "convert_dependencies",
    "convert_universal",
    "correct",
    "count_constructions",
    "dependencies",
    "draw",
    "evaluate",
    "explain",
    "explain_universal",
    "export",
    "export_dataset",
    "format_auto",
    "format_parg",
    "format_tree",
    "habits_of",
    "hat",
    "incremental",
    "inflect",
    "inflect_tagged",
    "leaves",
    "lexicon",
    "load_model",
    "load_scheme",
    "meaning",
    "name_rule",
    "parse_category",
    "parse_dependency_tree",
    "parse_derivation",
    "parse_tree",
    "read_auto",
    "read_dependency_trees",
    "read_parg",
    "read_trees",
    "rebank",
    "rebracket",
    "roles",
    "search",
    "stats",
    "train",
    "tree_after",
    "undo_hat",
    "undo_incremental",
    "undo_inflect",
    "use_grammar",
    "validate",
    "write_grammar",
    "write_page",
]
