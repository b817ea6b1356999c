"""Python's profiling hook cannot watch compiled code. So in the compiled build, `--explain` runs the sources."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.machinery import SOURCE_SUFFIXES, FileFinder, ModuleSpec, SourceFileLoader
from importlib.util import find_spec
from types import ModuleType

_PACKAGE = "ccgconv.converters.penn"


def is_compiled() -> bool:
    spec = find_spec(f"{_PACKAGE}.node")
    return spec is not None and not isinstance(spec.loader, SourceFileLoader)


class _SourceFinder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if not (path and name.startswith(_PACKAGE)):
            return None
        return FileFinder(path[0], (SourceFileLoader, SOURCE_SUFFIXES)).find_spec(name, target)


@contextmanager
def penn_from_source() -> Iterator[None]:
    """What is imported meanwhile is a second copy of the converter. In a plain build, it is the only one."""
    if not is_compiled():
        yield
        return
    compiled, finder = _take_modules(), _SourceFinder()
    sys.meta_path.insert(0, finder)
    try:
        yield
    finally:
        sys.meta_path.remove(finder)
        # They stay listed, so that a change of tables empties their caches too.
        sys.modules.update({f"{name} from source": module for name, module in _take_modules().items()})
        sys.modules.update(compiled)
        vars(sys.modules[__package__])["penn"] = compiled[_PACKAGE]


def _take_modules() -> dict[str, ModuleType]:
    return {name: sys.modules.pop(name) for name in list(sys.modules) if name.startswith(_PACKAGE)}
