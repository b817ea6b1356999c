"""Turn treebanks into CCGbanks. `ccgconv.api` lists what `import ccgconv` offers."""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from ccgconv.core.version import __version__ as __version__

if TYPE_CHECKING:
    from ccgconv.api import *  # noqa: F403
else:
    # Loaded on first use, so that `ccgconv --help` does not pay for the grammar.
    def __getattr__(name: str) -> object:
        if name == "__all__" or not name.startswith("_"):
            api = import_module("ccgconv.api")
            if name == "__all__" or name in api.__all__:
                return getattr(api, name)
        raise AttributeError(f"module 'ccgconv' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__getattr__("__all__"), "__version__"]

    class _Package(ModuleType):
        def __setattr__(self, name: str, value: object) -> None:
            """Importing a subpackage would hide the function of the same name."""
            if name not in ("meaning", "rebank") or not isinstance(value, ModuleType):
                super().__setattr__(name, value)

    sys.modules[__name__].__class__ = _Package
