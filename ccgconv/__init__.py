"""Turn treebanks into CCGbanks. `ccgconv.public` lists what `import ccgconv` offers."""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

if TYPE_CHECKING:
    from ccgconv.public import *  # noqa: F403
else:
    # Loaded on first use, so that `ccgconv --help` does not pay for the grammar.
    def __getattr__(name: str) -> object:
        if name == "__all__" or not name.startswith("_"):
            public = import_module("ccgconv.public")
            if name == "__all__" or name in public.__all__:
                return getattr(public, name)
        raise AttributeError(f"module 'ccgconv' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__getattr__("__all__"), "__version__"]
