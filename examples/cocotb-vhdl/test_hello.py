from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotbext.vfd import Display


@cocotb.test(timeout_time=25, timeout_unit="ms")
async def hello(dut: Any) -> None:
    display = Display(dut, "hd44780-16x2")
    Clock(dut.clk, 1, "us").start()
    await dut.done.rising_edge
    display.expect("Hello, VHDL")
