"""Model files: a NumPy zip archive of arrays, one of which is JSON. Nothing in one is ever run."""

from __future__ import annotations

import json
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import IO, Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ccgconv.core import codes
from ccgconv.core.errors import InputError

FORMAT = 1
_HEADER = "ccgconv.json"
# In bytes. A model as we write it has only its JSON compressed, and grows far less than this.
_MOST_GROWTH, _ALWAYS_ALLOWED, _MOST_UNPACKED = 20, 100 * 10**6, 4 * 10**9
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
    arrays: Mapping[str, Array] = field(default_factory=dict)

    def add(self, name: str, part: Contents) -> Contents:
        self.settings[name] = part.settings
        self.arrays = {**self.arrays, **{f"{name}.{key}": array for key, array in part.arrays.items()}}
        return self

    def part(self, name: str) -> Contents:
        prefix = f"{name}."
        inside = [key.removeprefix(prefix) for key in self.arrays if key.startswith(prefix)]
        return Contents(self.settings[name], _ArraysOnDemand(inside, lambda key: self.arrays[prefix + key]))


class _ArraysOnDemand(Mapping[str, Array]):
    """So that a member which no model asks for is never read."""

    def __init__(self, names: Sequence[str], read: Callable[[str], Array]) -> None:
        self._names, self._read = names, cache(read)

    def __getitem__(self, name: str) -> Array:
        return self._read(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


class _Members:
    """Reads the members of an archive, as long as they stay within the limit of size."""

    def __init__(self, archive: zipfile.ZipFile, file_size: int) -> None:
        self._archive, self._unpacked = archive, 0
        self._limit = min(max(_MOST_GROWTH * file_size, _ALWAYS_ALLOWED), _MOST_UNPACKED)

    def read_header(self) -> Any:
        with self._open(_HEADER) as member:
            return json.loads(member.read(self._archive.getinfo(_HEADER).file_size))

    def arrays(self) -> Mapping[str, Array]:
        names = [name.removesuffix(".npy") for name in self._archive.namelist() if name.endswith(".npy")]
        return _ArraysOnDemand(names, self._array)

    def _array(self, name: str) -> Array:
        with self._open(f"{name}.npy") as member:
            return np.lib.format.read_array(member, allow_pickle=False)

    def _open(self, name: str) -> IO[bytes]:
        entry = self._archive.getinfo(name)
        # With another method, zipfile unpacks all that there is, whatever size the entry declares.
        require(entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED))
        self._unpacked += entry.file_size
        if self._unpacked > self._limit:
            message = f"with {name}, the model unpacks to over {self._limit // 10**6:,} MB, the limit for such a file"
            raise InputError(codes.BAD_MODEL, message)
        return self._archive.open(entry)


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
        members = _Members(archive, Path(path).stat().st_size)
        header = members.read_header()
        if header["format"] > FORMAT:
            message = f"the model has format {header['format']}, and this ccgconv reads up to {FORMAT}: upgrade ccgconv"
            raise InputError(codes.BAD_MODEL, message, file=path)
        if header["kind"] not in builders:
            found, wanted = _NAMES.get(header["kind"], "of another kind"), _NAMES[next(iter(builders))]
            raise InputError(codes.BAD_MODEL, f"the model is {found}, and {wanted} is needed here", file=path)
        return builders[header["kind"]](Contents(header["settings"], members.arrays()))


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
    except MemoryError:
        raise InputError(codes.BAD_MODEL, "there is too little memory to load the model", file=path) from None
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
