"""Turn treebanks into CCGbanks. `ccgconv.api` lists what `import ccgconv` offers."""

from importlib import import_module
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
