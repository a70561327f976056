"""A model attached to a design. The rules, the search for pins and the words are the library's."""

from __future__ import annotations

import logging
import os
import weakref
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count, takewhile
from typing import Any

import cocotb
import cocotb.simtime
from cocotb.handle import HierarchyObject, SimHandleBase
from cocotb.triggers import Event, Timer

from . import _library as c
from ._wires import Wires, offer_signals

LOG_LEVELS = {
    c.Speech.NOTE: logging.INFO,
    c.Speech.WARNING: logging.WARNING,
    c.Speech.FAILURE: logging.ERROR,
}


@dataclass(frozen=True)
class Finding:
    """A violation or a warning. Only a timing rule has a measurement and a limit."""

    rule: str
    warning: bool
    injected: bool
    time_ps: int
    measured_ps: int | None
    limit_ps: int | None
    text: str

    def __str__(self) -> str:
        return self.text


def _now() -> int:
    return int(cocotb.simtime.get_sim_time("step"))


class Display:
    """A module on the pins of `dut`, powered on now and for the rest of the test.

    The first violation fails the test, unless `strict` is false. The screen and the verdict are
    logged when the test ends. `pins` maps a pin to a signal, its name, "low", "high" or "none".
    `drive` is a signal that takes the module's data in place of the bus. The other arguments are
    the options of `vfdsim replay`. A wrong one raises ValueError, with the valid choices.
    """

    def __init__(
        self,
        dut: HierarchyObject,
        module: str,
        iface: str | None = None,
        *,
        pins: Mapping[str, str | SimHandleBase] | None = None,
        scope: str | None = None,
        drive: SimHandleBase | None = None,
        strict: bool = True,
        rom: str | None = None,
        start: str = "power-on",
        timescale: str | None = None,
        busy_time: str | None = None,
        busy_clear_time: str | None = None,
        module_baud: int | None = None,
        oscillator_khz: int | None = None,
        seed: int | None = None,
        dummy_read: bool = False,
        trace: bool = False,
    ) -> None:
        self.log = logging.getLogger(f"cocotb.{scope or dut._path}.{module}")
        self._strict = strict
        self._finished = False
        self._said: dict[c.Speech, str] = {}
        self._voice = c.Voice(self._hear)
        self._face = c.create(b"", cocotb.simtime.time_precision, c.PYTHON, self._voice)
        weakref.finalize(self, c.destroy, self._face)

        options = [
            ("module", module),
            ("iface", iface),
            ("scope", scope),
            ("rom", rom),
            ("start", start),
            ("timescale", timescale),
            ("busy-time", busy_time),
            ("busy-clear-time", busy_clear_time),
            ("module-baud", module_baud),
            ("oscillator-khz", oscillator_khz),
            ("seed", seed),
            *(("pin", f"{pin}={getattr(to, '_path', to)}") for pin, to in (pins or {}).items()),
        ]
        for name, value in options:
            if value is not None:
                c.set_option(self._face, name.encode(), str(value).encode())
        for name, wanted in [("dummy-read", dummy_read), ("trace", trace)]:
            if wanted:
                c.set_flag(self._face, name.encode())

        signals = offer_signals(self._face, dut, leave_out=drive)
        if not c.start(self._face, _now()):
            raise ValueError(self._said[c.Speech.ERROR])
        self._wires = Wires(self._face, signals, drive)
        self._alarm = 0
        cocotb.start_soon(self._finish_with_the_test())
        self._sample()
        for signal in self._wires.watched:
            cocotb.start_soon(self._watch(signal))

    @property
    def rows(self) -> list[str]:
        """Every cell of each row, whether or not it is lit."""
        self._sample()
        return list(takewhile(bool, (c.row(self._face, row).text.decode() for row in count())))

    @property
    def text(self) -> str:
        """The rows as lines, without the blanks at their ends."""
        return "\n".join(row.rstrip(" ") for row in self.rows).rstrip("\n")

    @property
    def lit(self) -> bool:
        self._sample()
        return bool(c.lit(self._face))

    @property
    def findings(self) -> list[Finding]:
        """The first five of each rule, in order."""
        return [
            Finding(
                found[0].rule.decode(),
                found[0].warning,
                found[0].injected,
                found[0].time_ps,
                found[0].measured_ps if found[0].timed else None,
                found[0].limit_ps if found[0].timed else None,
                c.finding_text(found).text.decode(),
            )
            for found in takewhile(bool, (c.finding(self._face, index) for index in count()))
        ]

    @property
    def violations(self) -> int:
        return int(c.count(self._face, False))

    @property
    def warnings(self) -> int:
        return int(c.count(self._face, True))

    def expect(self, text: str) -> None:
        """Fails with a diff unless a person would read this on the screen, a line for each row."""
        self._compare(c.expect_screen, text=text)

    def expect_row(self, row: int, text: str) -> None:
        """The same for one row, counted from 0."""
        self._compare(c.expect_row, row, text=text)

    def save_png(self, path: str | os.PathLike[str]) -> None:
        self._call(c.save_png, os.fsencode(path), error=OSError)

    def inject(self, fault: str) -> None:
        """Strikes with one of vfdsim's kinds of fault, such as "lost-strobe"."""
        self._call(c.inject, fault.encode())

    def finish(self) -> None:
        """Ends the checks before the test does, and logs the screen and the verdict."""
        if not self._finished:
            c.sample(self._face, _now(), *self._wires.read())
        self._finished = True
        c.finish(self._face)
        self._fail_on_violation()

    def _hear(self, kind: int, text: bytes) -> None:
        speech = c.Speech(kind)
        self._said[speech] = text.decode(errors="backslashreplace")
        if speech in LOG_LEVELS:
            self.log.log(LOG_LEVELS[speech], "%s", self._said[speech])

    def _call(self, function: Any, *arguments: Any, error: type[Exception] = ValueError) -> None:
        self._sample()
        if not function(self._face, *arguments):
            raise error(self._said[c.Speech.ERROR])
        self._sample()

    def _compare(self, function: Any, *row: int, text: str) -> None:
        if "\0" in text:
            raise ValueError("the expected text holds a NUL")
        self._said.clear()
        self._call(function, *row, text.encode())
        self._fail_on_violation()
        said = self._said.get(c.Speech.FAILURE, "")
        if said.startswith("wrong screen"):
            raise AssertionError(said)

    def _fail_on_violation(self) -> None:
        if self._strict and self.violations:
            self._strict = False  # once is enough
            raise AssertionError(next(found.text for found in self.findings if not found.warning))

    def _sample(self) -> None:
        if self._finished:
            return
        now = _now()
        c.sample(self._face, now, *self._wires.read())
        alarm = c.alarm(self._face)
        if alarm != c.NEVER and (alarm < self._alarm or self._alarm <= now):
            self._alarm = alarm
            cocotb.start_soon(self._ring(alarm - now))

    async def _ring(self, steps: int) -> None:
        await Timer(steps, "step")
        if not self._finished:
            self._sample()
            try:
                self._wires.write(c.output(self._face))
            except RuntimeError:
                c.abandon(self._face)
                raise
            self._fail_on_violation()

    async def _watch(self, signal: Any) -> None:
        while not self._finished:
            await signal.value_change
            self._sample()

    async def _finish_with_the_test(self) -> None:
        try:
            await Event().wait()
        finally:
            self.finish()
