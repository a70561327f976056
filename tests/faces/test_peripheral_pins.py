"""The peripheral's own ports: a bus in two halves, and BUSY."""

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import Timer
from cocotbext.vfd import Display

READ_DATA, FIFO, CONFIG, T_SETUP, T_BUSY = 3, 4, 6, 16, 26
RS, READ, USE_BUSY = 1 << 8, 1 << 9, 1 << 4


async def access(dut, address, value=None):
    await dut.clk_i.falling_edge
    dut.wb_adr_i.value, dut.wb_dat_i.value = address, value or 0
    dut.wb_we_i.value = value is not None
    dut.wb_cyc_i.value = dut.wb_stb_i.value = 1
    await dut.clk_i.falling_edge
    seen = dut.wb_dat_o.value
    await dut.clk_i.falling_edge
    dut.wb_cyc_i.value = dut.wb_stb_i.value = 0
    return seen


async def reset(dut, protocol):
    Clock(dut.clk_i, 200, "ns").start()
    dut.rst_protocol_i.value, dut.wb_sel_i.value, dut.wb_cyc_i.value = protocol, 15, 0
    for dut.rst_i.value in (1, 0):
        await Timer(1, "us")
    for phase in range(T_SETUP, T_BUSY + 1):
        await access(dut, phase, 100 if phase == T_BUSY else 1)


async def send(dut, entries):
    for entry in entries:
        await access(dut, FIFO, entry)
    await Timer(150, "us")


@cocotb.test()
async def busy_paces_the_bytes(dut):
    display = Display(dut, "m20sd03gs", start="powered")
    await reset(dut, 4)
    await access(dut, CONFIG, 4 | USE_BUSY)
    await send(dut, b"abc")
    display.expect("abc")


@cocotb.test()
@cocotb.parametrize((("iface", "protocol"), [("m68-8", 0), ("i80-8", 1), ("serial", 2)]))
async def a_read_comes_back(dut, iface, protocol):
    await reset(dut, protocol)
    display = Display(dut, "m0420sd", iface, start="initialised")
    await send(dut, [RS | ord("Q"), 0x80, RS | READ])
    assert await access(dut, READ_DATA) == ord("Q")
    display.expect("Q")
