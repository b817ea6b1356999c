"""The build hook that compiles the inner loops of `convert` with mypyc. `HATCH_BUILD_HOOKS_ENABLE=1` turns it on.

It works in a copy, since a compiled module that was left in a clone would hide every later edit of its source.
"""

from __future__ import annotations

import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_MYPYC = ("-m", "mypyc", "--always-true", "COMPILING", "--ignore-missing-imports", "--follow-imports=silent")


class CompileHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            raise ValueError("an editable install runs the sources, and cannot be compiled")
        self._copy = copy = Path(tempfile.mkdtemp())
        shutil.copytree(Path(self.root, "ccgconv"), copy / "ccgconv")
        modules = _matching(copy, self.config["include"]) - _matching(copy, self.config["exclude"])
        subprocess.run([sys.executable, *_MYPYC, *sorted(modules)], cwd=copy, check=True)
        pattern = f"*{sysconfig.get_config_var('EXT_SUFFIX')}"
        for library in (*copy.glob(pattern), *(copy / "ccgconv").rglob(pattern)):
            build_data["force_include"][str(library)] = library.relative_to(copy).as_posix()
        build_data.update(infer_tag=True, pure_python=False)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self._copy)


def _matching(folder: Path, patterns: list[str]) -> set[Path]:
    return {path.relative_to(folder) for pattern in patterns for path in folder.glob(f"ccgconv/{pattern}")}
