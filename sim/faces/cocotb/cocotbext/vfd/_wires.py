"""The design's signals as the library's wires: offering them, reading them and driving them."""

from __future__ import annotations

from collections.abc import Iterator
from ctypes import c_uint
from typing import Any, NamedTuple

import cocotb
from cocotb.handle import (
    HierarchyArrayObject,
    HierarchyObject,
    Immediate,
)

from . import _library as c


class Simulator(NamedTuple):
    strong: str  # the levels that only a driver gives
    has_x: bool = True
    inout_trouble: str = ""


def _simulator() -> Simulator:
    name = cocotb.SIM_NAME.lower()
    if "ghdl" in name:
        return Simulator("01X", inout_trouble="GHDL never hands a written inout back to it")
    if "verilator" in name:
        return Simulator("", has_x=False, inout_trouble="Verilator loses a write to an inout")
    return Simulator("0X")  # Verilog's values do not tell a 1 from a pull-up, as VHDL's do


class Bit(NamedTuple):
    signal: Any
    number: int  # from the right


def _signals_below(scope: Any) -> Iterator[Any]:
    for child in scope:
        if isinstance(child, (HierarchyObject, HierarchyArrayObject)):
            yield from _signals_below(child)
        elif _is_logic(child):
            yield child


def _is_logic(handle: Any) -> bool:
    # By name, as the classes differ between cocotb's versions. Reading a memory would be slow.
    kinds = ("LogicObject", "LogicArrayObject", "PackedObject")
    return type(handle).__name__ in kinds and not handle.is_const


def offer_signals(face: int, scope: Any, leave_out: Any) -> list[Any]:
    signals = [signal for signal in _signals_below(scope) if signal is not leave_out]
    for signal in signals:
        indexed = hasattr(signal, "range")
        left, right = (signal.range.left, signal.range.right) if indexed else (0, 0)
        c.offer(face, signal._path.encode(), len(signal._name.encode()), left, right, indexed)
    return signals


class Wires:
    def __init__(self, face: int, signals: list[Any], drive: Any) -> None:
        self._bits: dict[int, Bit] = {}
        for wire in range(c.DRIVE_WIRE + 1):
            number = c_uint()
            index = c.signal_of(face, wire, number)
            if index >= 0:
                self._bits[wire] = Bit(signals[index], number.value)
        self._busy = self._bits.pop(c.BUSY_WIRE, None)
        self.watched = list(dict.fromkeys(bit.signal for bit in self._bits.values()))

        self._simulator = _simulator()
        self._drive = drive
        self._data = self._find_data_targets()
        self._put: dict[Bit, str] = {}

    def _find_data_targets(self) -> dict[int, tuple[Bit, str]]:
        """For each data wire, where the module's level goes and how that rests."""
        wires = [wire for wire in c.DATA_WIRES if wire in self._bits]
        if self._drive is not None:
            lowest = 0 if len(self._drive) == len(c.DATA_WIRES) else wires[0]
            if len(self._drive) not in (len(wires), len(c.DATA_WIRES)):
                raise ValueError(f"drive={self._drive._path} must be {len(wires)} bits wide")
            return {wire: (Bit(self._drive, wire - lowest), "Z") for wire in wires}
        targets = {}
        for wire in wires:
            if wire + c.FIRST_INPUT_WIRE in self._bits:
                targets[wire] = (self._bits[wire + c.FIRST_INPUT_WIRE], "1")
            elif c.DRIVE_WIRE not in self._bits:
                targets[wire] = (self._bits[wire], "Z")
        return targets

    def read(self) -> list[int]:
        """The masks of the wires that are high, floating, unknown and strongly driven."""
        values = {signal: str(signal.value) for signal in self.watched}
        levels = {wire: values[bit.signal][-1 - bit.number] for wire, bit in self._bits.items()}
        return [
            sum(1 << wire for wire, level in levels.items() if level in kind)
            for kind in ("1H", "Z", "XUW-", self._simulator.strong)
        ]

    def write(self, output: c.Levels) -> None:
        wanted = {self._busy: str(output.value >> c.BUSY_WIRE & 1)} if self._busy else {}
        unknown = output.unknown if self._simulator.has_x else 0  # or the model's garbage stands in
        for wire, (bit, rest) in self._data.items():
            level = "X" if unknown >> wire & 1 else str(output.value >> wire & 1)
            wanted[bit] = level if output.driven >> wire & 1 else rest
        changes = {bit: level for bit, level in wanted.items() if level != self._put.get(bit, "Z")}
        for signal in dict.fromkeys(bit.signal for bit in changes):
            self._write_signal(signal, changes)
        self._put = wanted

    def _write_signal(self, signal: Any, changes: dict[Bit, str]) -> None:
        is_bus = any(signal is self._bits[wire].signal for wire in self._data)
        if is_bus and self._simulator.inout_trouble:
            raise RuntimeError(
                f"the design reads the display, but {self._simulator.inout_trouble}; give the bench"
                f" a signal that it assigns to {signal._path}, and pass that as drive="
            )
        levels = list(str(signal.value))
        for bit, level in changes.items():
            # A written Z would hide a host that has just taken the line back.
            retaken = is_bus and level == "Z" and levels[-1 - bit.number] != self._put.get(bit)
            if bit.signal is signal and not retaken:
                levels[-1 - bit.number] = level
        signal.value = Immediate("".join(levels))
