"""Lists what scripts may rely on: the Python names and the command line, one fact a line."""

import dataclasses
import enum
import inspect
from collections.abc import Callable, Iterator

import click

import ccgconv
from ccgconv.cli import main

_BY_POSITION = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)
_GATHERING = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)

REQUIRED = " is required"


def python_facts() -> Iterator[str]:
    for name in ccgconv.__all__:
        value = getattr(ccgconv, name)
        yield name
        if inspect.isclass(value):
            yield from _class_facts(name, value)
        elif callable(value):
            yield from argument_facts(name, value)


def argument_facts(name: str, function: Callable[..., object]) -> Iterator[str]:
    arguments = [argument for argument in inspect.signature(function).parameters.values() if argument.name != "self"]
    for position, argument in enumerate(arguments, 1):
        subject = f"{name}({argument.name})"
        if argument.kind in _GATHERING:
            yield f"{subject} is {argument.kind.description}"
            continue
        if argument.kind in _BY_POSITION:
            yield f"{subject} is argument {position}"
        if argument.kind is not argument.POSITIONAL_ONLY:
            yield f"{subject} is a keyword"
        yield subject + (REQUIRED if argument.default is argument.empty else f" defaults to {argument.default!r}")


def _class_facts(name: str, cls: type) -> Iterator[str]:
    for base in cls.__mro__[1:]:
        if base.__name__ in ccgconv.__all__ or base in (Exception, tuple, int, str):
            yield f"{name} is a kind of {base.__name__}"
    if issubclass(cls, enum.Enum):
        yield from (f"{name}.{member.name} has the value {member.value!r}" for member in cls)
        return
    ours = [base for base in cls.__mro__ if base.__module__.startswith("ccgconv")]
    if any("__init__" in vars(base) or "__new__" in vars(base) for base in ours):
        yield from argument_facts(name, cls)
    members = {member for base in ours for member in (*vars(base), *inspect.get_annotations(base))}
    if dataclasses.is_dataclass(cls):
        members.update(field.name for field in dataclasses.fields(cls))
    for member in sorted(member for member in members if not member.startswith("_")):
        yield f"{name}.{member}"
        if inspect.isroutine(method := getattr(cls, member, None)):
            yield from argument_facts(f"{name}.{member}", method)


def command_facts(command: click.Command = main, name: str = "ccgconv") -> Iterator[str]:
    yield name
    arguments = [parameter for parameter in command.params if isinstance(parameter, click.Argument)]
    for position, argument in enumerate(arguments, 1):
        subject = f"{name} argument {position}"
        yield f"{subject} takes {'many values' if argument.nargs == -1 else 'a value'}"
        if argument.required:
            yield subject + REQUIRED
    for option in command.params:
        if isinstance(option, click.Option):
            yield from _option_facts(name, option)
    if isinstance(command, click.Group):
        context = click.Context(command)
        for child in command.list_commands(context):
            yield from command_facts(command.get_command(context, child), f"{name} {child}")


def _option_facts(command: str, option: click.Option) -> Iterator[str]:
    for flag in (*option.opts, *option.secondary_opts):
        subject = f"{command} {flag}"
        yield f"{subject} takes {'no value' if option.is_flag else 'a value'}"
        if option.multiple:
            yield f"{subject} may be repeated"
        if option.required:
            yield subject + REQUIRED
        if isinstance(option.type, click.Choice):
            yield from (f"{subject} accepts {choice}" for choice in option.type.choices)
