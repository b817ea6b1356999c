"""Where a training runs, in what precision, and how it is made repeatable there."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager

import torch
from torch.nn.attention import SDPBackend, sdpa_kernel

from ccgconv.core.errors import UsageError


def chosen_device(name: str | None) -> torch.device:
    """With no name, a GPU if there is one. Raises `UsageError`."""
    gpu = None if name == "cpu" else torch.accelerator.current_accelerator(check_available=True)
    if name is None:
        return gpu or torch.device("cpu")
    names = ["cpu"]
    if gpu:
        names += [gpu.type, *(f"{gpu.type}:{number}" for number in range(torch.accelerator.device_count()))]
    if name not in names:
        raise UsageError(f"--device is {name!r}, and this machine has only {', '.join(names)}")
    return torch.device(name)


def products_in_16_bits(device: torch.device) -> AbstractContextManager[object]:
    """Only on a processor with instructions for bfloat16. Any other would emulate them, and be slower."""
    # An older torch cannot tell.
    capabilities = torch.cpu.get_capabilities() if hasattr(torch.cpu, "get_capabilities") else {}
    is_faster = device.type == "cpu" and capabilities.get("avx512_bf16", False)
    return torch.autocast("cpu", torch.bfloat16, enabled=is_faster)


@contextmanager
def repeatable(device: torch.device) -> Iterator[None]:
    """Unless it is told otherwise, a GPU adds in any order: in `index_add`, in matrix products and in attention."""
    if device.type == "cpu" or torch.are_deterministic_algorithms_enabled():
        yield
        return
    os.environ.setdefault("CUBLAS_WORKSPACE_CONFIG", ":4096:8")
    # An operation with no repeatable form is no reason to lose the training.
    torch.use_deterministic_algorithms(True, warn_only=True)
    try:
        with sdpa_kernel(SDPBackend.MATH):
            yield
    finally:
        torch.use_deterministic_algorithms(False)


def random_states(device: torch.device) -> dict[str, torch.Tensor]:
    """Dropout draws on the generator of the device where it runs."""
    states = {"cpu": torch.get_rng_state()}
    if device.type != "cpu":
        states[device.type] = torch.get_device_module(device).get_rng_state(device)
    return states


def restore_random_states(states: dict[str, torch.Tensor], device: torch.device) -> None:
    """A training may go on where the checkpoint has no state, as on a GPU after a start on the processor."""
    torch.set_rng_state(states["cpu"])
    if device.type != "cpu" and device.type in states:
        torch.get_device_module(device).set_rng_state(states[device.type], device)
