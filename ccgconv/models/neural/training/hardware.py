"""Where a training runs, and in what precision."""

from __future__ import annotations

from contextlib import AbstractContextManager

import torch


def best_device() -> torch.device:
    return torch.accelerator.current_accelerator(check_available=True) or torch.device("cpu")


def products_in_16_bits(device: torch.device) -> AbstractContextManager[object]:
    """Only on a processor with instructions for bfloat16. Any other would emulate them, and be slower."""
    # An older torch cannot tell.
    capabilities = torch.cpu.get_capabilities() if hasattr(torch.cpu, "get_capabilities") else {}
    is_faster = device.type == "cpu" and capabilities.get("avx512_bf16", False)
    return torch.autocast("cpu", torch.bfloat16, enabled=is_faster)
