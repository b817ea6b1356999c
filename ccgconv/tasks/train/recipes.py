"""The kinds of model, each with its options and their defaults. A learner is imported on use, as it needs an extra."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from ccgconv.core.errors import UsageError

if TYPE_CHECKING:
    from ccgconv.models.learning.files import Contents
    from ccgconv.models.learning.monitor import Monitor
    from ccgconv.models.neural.training.loop import NeuralOptions
    from ccgconv.models.tagging.training import Progress, TaggerOptions
    from ccgconv.tasks.train.reading import TrainingBank

Target = Literal["category", "pos", "entity"]
Features = Literal["1", "2", "3", "4", "5", "6", "best"]
Supertags = Literal["none", "gold", "predicted"]
# The headings of grammars/parser_models.txt, which --help need not read.
GENERATIVE_MODELS = (
    *("baseline", "conj", "grandparent", "adjacency", "verbs", "punctuation"),
    *("lexcat", "lexcatdep", "headword", "hwdep", "hwdep-distance", "hwdep-conj"),
)
PARSER_MODELS = (*GENERATIVE_MODELS, "discriminative", "neural")
USUAL_ENCODER = "FacebookAI/roberta-base"
LARGEST_SEED = 2**31

_FIELD_OF_TARGET = {"category": "category", "pos": "tag", "entity": "entity"}
# An encoder can learn a category from few examples.
_NEURAL_CUTOFF = 2


@dataclass(frozen=True, kw_only=True)
class Recipe(ABC):
    """What to train. None stands for the default that suits the kind of model.

    Making one raises `UsageError` for options that do not go together.
    """

    cutoff: int | None = None
    passes: int | None = None
    seed: int = 0

    @property
    def extra(self) -> str:
        """The extra of ccgconv's that the training needs."""
        return "models"

    @abstractmethod
    def learn(self, bank: TrainingBank[Any], monitor: Monitor) -> tuple[str, Contents]:
        """The kind of model, as its file names it, and what the file holds."""

    def _supertagger_options(self) -> TaggerOptions:
        """For the tagger that a parser holds."""
        from ccgconv.models.tagging.training import TaggerOptions

        return TaggerOptions(cutoff=self.cutoff or TaggerOptions.cutoff, seed=self.seed)

    def _neural_options(self, encoder: str, field: str, rate: float | None, device: str | None) -> NeuralOptions:
        from ccgconv.models.neural.training.loop import NeuralOptions

        # A supertagger learns the parts of speech too, so that its users need no second model.
        cutoffs = {field: self.cutoff or _NEURAL_CUTOFF, "tag": 1} if field == "category" else {field: self.cutoff or 1}
        return NeuralOptions(encoder, cutoffs, self.passes or NeuralOptions.passes, self.seed, rate, device)


@dataclass(frozen=True, kw_only=True)
class TaggerRecipe(Recipe):
    target: Target = "category"
    features: Features = "best"
    encoder: str | None = None
    learning_rate: float | None = None
    device: str | None = None

    def __post_init__(self) -> None:
        if self.encoder and self.features != "best":
            raise UsageError("--features is for the maximum-entropy tagger, and not for an encoder")
        if self.learning_rate and not self.encoder:
            raise UsageError("--learning-rate needs --encoder")
        if self.device and not self.encoder:
            raise UsageError("--device needs --encoder")

    @property
    def extra(self) -> str:
        return "neural" if self.encoder else "models"

    def learn(self, bank: TrainingBank[Any], monitor: Monitor) -> tuple[str, Contents]:
        field = _FIELD_OF_TARGET[self.target]
        if self.encoder:
            from ccgconv.models.neural.training import train_neural_tagger

            neural = self._neural_options(self.encoder, field, self.learning_rate, self.device)
            return "neural tagger", train_neural_tagger(bank.words(field), neural, monitor).contents()

        from ccgconv.models.tagging.training import TaggerOptions, TaggerTraining

        cutoff = self.cutoff or (TaggerOptions.cutoff if field == "category" else 1)
        options = TaggerOptions(field, self.features, cutoff, self.passes or TaggerOptions.passes, self.seed)
        return "tagger", TaggerTraining(bank.words(field), options, monitor.progress).train().contents()


@dataclass(frozen=True, kw_only=True)
class DependencyParserRecipe(Recipe):
    supertags: Supertags = "none"
    back_off: int = 15

    def learn(self, bank: TrainingBank[Any], monitor: Monitor) -> tuple[str, Contents]:
        from ccgconv.models.depparsing.parser import DependencyOptions, train_dependency_parser

        passes = self.passes or DependencyOptions.passes
        options = DependencyOptions(self.supertags, self.back_off, passes, self._supertagger_options())
        sentences = bank.words("label" if self.supertags == "none" else "category", with_arcs=True)
        return "depparser", train_dependency_parser(sentences, options, monitor.progress).contents()


@dataclass(frozen=True, kw_only=True)
class ParserRecipe(Recipe):
    model: str = "hwdep"
    smoothing: bool = True
    entities: str | None = None
    encoder: str | None = None
    learning_rate: float | None = None
    device: str | None = None

    def __post_init__(self) -> None:
        if self.model == "neural" and (self.entities or not self.smoothing):
            raise UsageError("--entities and --no-smoothing are not for --model neural")
        if self.model != "neural" and (self.encoder or self.learning_rate):
            raise UsageError("--encoder and --learning-rate need --model neural")
        if self.model != "neural" and self.device:
            raise UsageError("--device needs --model neural")
        if self.model in GENERATIVE_MODELS and (self.entities or self.passes):
            raise UsageError("--entities and --passes need --model discriminative")
        if self.model == "discriminative" and not self.smoothing:
            raise UsageError("--no-smoothing needs a generative model")

    @property
    def extra(self) -> str:
        return "neural" if self.model == "neural" else "models"

    def learn(self, bank: TrainingBank[Any], monitor: Monitor) -> tuple[str, Contents]:
        if self.model == "neural":
            return "neural parser", self._neural(bank, monitor)
        if self.model == "discriminative":
            return "discriminative parser", self._discriminative(bank, monitor.progress)
        return "parser", self._generative(bank, monitor.progress)

    def _generative(self, bank: TrainingBank[Any], progress: Progress) -> Contents:
        from ccgconv.models.parsing.generative_training import ParserOptions, train_parser

        derivations, _ = bank.derivations()
        options = ParserOptions(self.model, self.cutoff or ParserOptions.cutoff, self.smoothing)
        return train_parser(derivations, options, progress).contents()

    def _discriminative(self, bank: TrainingBank[Any], progress: Progress) -> Contents:
        from ccgconv.models.parsing.perceptron import PerceptronOptions, train_discriminative_parser

        derivations, entity_tags = bank.derivations(self.entities)
        options = PerceptronOptions(self.passes or PerceptronOptions.passes, self._supertagger_options())
        return train_discriminative_parser(derivations, entity_tags, options, progress).contents()

    def _neural(self, bank: TrainingBank[Any], monitor: Monitor) -> Contents:
        from ccgconv.models.neural.training import train_neural_parser

        derivations, _ = bank.derivations()
        options = self._neural_options(self.encoder or USUAL_ENCODER, "category", self.learning_rate, self.device)
        return train_neural_parser(derivations, options, monitor).contents()
