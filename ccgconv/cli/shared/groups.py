"""A group of commands whose help lists them in the order of use, each with its whole summary."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from typing import Any

import click


class CommandGroup(click.Group):
    def __init__(self, *, by_job: Mapping[str, Sequence[click.Command]] | None = None, **settings: Any) -> None:
        """`by_job` has the commands under their headings. Any that are added later stand under one heading."""
        self._jobs = {command.name: job for job, commands in (by_job or {}).items() for command in commands}
        super().__init__(commands=[command for commands in (by_job or {}).values() for command in commands], **settings)

    def format_commands(self, context: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, self.commands))
        rows: dict[str, list[tuple[str, str]]] = {}
        for name, command in self.commands.items():
            summary = command.get_short_help_str(limit=sys.maxsize)
            rows.setdefault(self._jobs.get(name, "Commands"), []).append((name.ljust(width), summary))
        for job, commands in rows.items():
            with formatter.section(job):
                formatter.write_dl(commands)
