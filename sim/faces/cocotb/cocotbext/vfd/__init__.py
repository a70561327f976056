"""Timed, pin-level models of character VFDs and LCDs, for cocotb."""

from ._display import Display, Finding

__all__ = ["Display", "Finding"]
