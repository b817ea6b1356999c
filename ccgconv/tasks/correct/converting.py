"""The converters' tasks, with each sentence corrected before it is written."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ccgconv.core import codes
from ccgconv.core.errors import AnalysisError
from ccgconv.core.tree import attributes_of_tree
from ccgconv.corpus.task import OutputKind, Result
from ccgconv.formats.dependency_files import parse_dependency_tree
from ccgconv.formats.ptb import parse_tree
from ccgconv.formats.record import Record
from ccgconv.tasks.convert import Convert
from ccgconv.tasks.convert_universal import ConvertUniversal
from ccgconv.tasks.correct.applying import Application
from ccgconv.tasks.correct.tasks import Correcting
from ccgconv.tasks.shared.writing import Revision


class _Converting(Correcting):
    @property
    @abstractmethod
    def drops_doubtful(self) -> bool: ...

    @abstractmethod
    def even_if_doubtful(self, record: Record, wanted: Sequence[OutputKind], revise: Revision) -> Result: ...

    def corrected(self, record: Record, wanted: Sequence[OutputKind], application: Application) -> Result:
        try:
            result = self.even_if_doubtful(record, wanted, application.apply)
        except AnalysisError as error:
            if error.code != codes.DROPPED:
                application.give_up(self.words_of(record))
            raise
        doubts = [message for code, message in result.warnings if code == codes.DOUBTFUL_ANALYSIS]
        if application.is_vouched_for:
            result.warnings = [(code, message) for code, message in result.warnings if message not in doubts]
        elif doubts and self.drops_doubtful:
            raise AnalysisError(codes.DOUBTFUL_ANALYSIS, doubts[0], "check")
        return result


@dataclass(frozen=True)
class ConvertTreesAndCorrect(_Converting, Convert):
    @property
    def drops_doubtful(self) -> bool:
        return self.options.drop_doubtful

    def words_of(self, record: Record) -> Sequence[str]:
        return [word.form or "" for word in attributes_of_tree(parse_tree(record.text, record.line)).words]

    def even_if_doubtful(self, record: Record, wanted: Sequence[OutputKind], revise: Revision) -> Result:
        return replace(self, options=replace(self.options, drop_doubtful=False)).converted(record, wanted, revise)


@dataclass(frozen=True)
class ConvertUniversalAndCorrect(_Converting, ConvertUniversal):
    @property
    def drops_doubtful(self) -> bool:
        return self.drop_doubtful

    def words_of(self, record: Record) -> Sequence[str]:
        return [token.word for token in parse_dependency_tree(record.text, record.line).tokens]

    def even_if_doubtful(self, record: Record, wanted: Sequence[OutputKind], revise: Revision) -> Result:
        return replace(self, drop_doubtful=False).converted(record, wanted, revise)
