"""Model files: a NumPy zip archive of arrays, one of which is JSON. Nothing in one is ever run."""

from __future__ import annotations

import json
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from io import BytesIO
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ccgconv.core import codes
from ccgconv.core.errors import InputError

FORMAT = 1
_HEADER = "ccgconv.json"
_NAMES = {
    **dict.fromkeys(("tagger", "neural tagger"), "a tagger"),
    "depparser": "a dependency parser",
    **dict.fromkeys(("parser", "discriminative parser", "neural parser"), "a CCG parser"),
}

Array = NDArray[Any]
_Model = TypeVar("_Model")


@dataclass
class Contents:
    """What a model, or a part of one, stores."""

    settings: dict[str, Any]
    arrays: dict[str, Array] = field(default_factory=dict)

    def add(self, name: str, part: Contents) -> Contents:
        self.settings[name] = part.settings
        self.arrays.update({f"{name}.{key}": array for key, array in part.arrays.items()})
        return self

    def part(self, name: str) -> Contents:
        inside = {
            key.removeprefix(f"{name}."): array for key, array in self.arrays.items() if key.startswith(f"{name}.")
        }
        return Contents(self.settings[name], inside)


def model_bytes(kind: str, contents: Contents) -> bytes:
    """The same model gives the same bytes."""
    header = json.dumps({"format": FORMAT, "kind": kind, "settings": contents.settings})
    data = BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr(zipfile.ZipInfo(_HEADER), header, zipfile.ZIP_DEFLATED)
        for name, array in contents.arrays.items():
            with archive.open(zipfile.ZipInfo(f"{name}.npy"), "w", force_zip64=True) as member:
                np.lib.format.write_array(member, array, allow_pickle=False)
    return data.getvalue()


def load_model(path: str, builders: Mapping[str, Callable[[Contents], _Model]]) -> _Model:
    """The model in the file, made by the builder for its kind. Raises `InputError`."""
    with _faults_named(path), zipfile.ZipFile(path) as archive:
        if _HEADER not in archive.namelist():
            raise InputError(codes.BAD_MODEL, "this is no model of ccgconv's", file=path)
        header = json.loads(archive.read(_HEADER))
        if header["format"] > FORMAT:
            message = f"the model has format {header['format']}, and this ccgconv reads up to {FORMAT}: upgrade ccgconv"
            raise InputError(codes.BAD_MODEL, message, file=path)
        if header["kind"] not in builders:
            found, wanted = _NAMES.get(header["kind"], "of another kind"), _NAMES[next(iter(builders))]
            raise InputError(codes.BAD_MODEL, f"the model is {found}, and {wanted} is needed here", file=path)
        arrays = {
            name.removesuffix(".npy"): np.lib.format.read_array(BytesIO(archive.read(name)), allow_pickle=False)
            for name in archive.namelist()
            if name != _HEADER
        }
        return builders[header["kind"]](Contents(header["settings"], arrays))


@contextmanager
def _faults_named(path: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        error.file = path
        raise
    except ModuleNotFoundError as error:
        advice = "install ccgconv[neural], or ccgconv[neural-use] to do without torch"
        raise InputError(codes.BAD_MODEL, f"this model needs {error.name}: {advice}", file=path) from None
    except OSError as error:
        raise InputError(codes.BAD_MODEL, error.strerror or "the file is damaged", file=path) from None
    except Exception:  # zipfile, zlib, json and NumPy each have their own
        raise InputError(
            codes.BAD_MODEL, "the file is cut off or damaged, or is no model of ccgconv's", file=path
        ) from None


def require(condition: object) -> None:
    """Compiled code checks no index, so whatever it will index by is checked on loading."""
    if not condition:
        raise ValueError("the arrays of the model do not fit together")


def within(array: Array, end: int, start: int = 0) -> bool:
    return not array.size or bool(array.min() >= start and array.max() < end)
