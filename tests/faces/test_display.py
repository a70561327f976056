"""cocotbext-vfd on pads.v or pads.vhd. Each test powers up a new module in the same simulation."""

from pathlib import Path

import cocotb
from cocotb.simtime import get_sim_time
from cocotb.triggers import ReadOnly, Timer
from cocotbext.vfd import Display

TWO_STATES = "verilator" in cocotb.SIM_NAME.lower()
NEEDS_DRIVE = TWO_STATES or "ghdl" in cocotb.SIM_NAME.lower()


async def attach(dut, module="hd44780-16x2", **options):
    for signal in (dut.sel, dut.reading, dut.strobe, dut.byte_out):
        signal.value = 0
    dut.drives.value = 1
    await Timer(1, "us")
    options = {"start": "powered", "drive": dut.answer if NEEDS_DRIVE else None, **options}
    return Display(dut, module, **options)


async def pulse(dut, high_ns=500):
    await Timer(100, "ns")
    dut.strobe.value = 1
    await Timer(high_ns, "ns")
    seen = dut.byte_in.value
    dut.strobe.value = 0
    await Timer(60, "us")
    return seen


async def put(dut, rs, codes, high_ns=500):
    for code in codes:
        dut.sel.value, dut.reading.value, dut.drives.value, dut.byte_out.value = rs, 0, 1, code
        await pulse(dut, high_ns)


async def say_hi(dut):
    await put(dut, 0, b"\x38\x0c")
    await put(dut, 1, b"Hi")


def turn_round(dut, drives=0):
    dut.sel.value, dut.reading.value, dut.drives.value = 0, 1, drives


def refusal(kind, call, *arguments, **options):
    try:
        call(*arguments, **options)
    except kind as error:
        return str(error)
    raise RuntimeError("it was not refused")


@cocotb.test()
async def pins_that_start_undefined_are_no_strobe(dut):
    display = Display(dut, "hd44780-16x2", start="powered")
    await Timer(1, "us")
    dut.strobe.value = dut.reading.value = 0
    await say_hi(dut)
    assert (display.text, display.findings) == ("Hi", [])


@cocotb.test()
async def text_and_picture(dut):
    display = await attach(dut, rom="a02")
    assert not display.lit
    await say_hi(dut)
    await put(dut, 1, b"\xe4")
    await ReadOnly()
    assert display.lit and display.rows == ["Hiä".ljust(16), " " * 16]
    display.expect("Hia\u0308\n")
    display.expect_row(1, "")
    assert "-|Ho|\n+|Hiä|" in refusal(AssertionError, display.expect_row, 0, "Ho")
    assert "row 2" in refusal(AssertionError, display.expect, "Hiä\nmore")
    display.save_png(Path("screen.png"))
    assert Path("screen.png").read_bytes().startswith(b"\x89PNG")


@cocotb.test()
async def reads_are_answered_in_their_window_and_the_bus_is_handed_back(dut):
    display = await attach(dut)
    await say_hi(dut)
    turn_round(dut)
    await Timer(100, "ns")
    dut.strobe.value = 1
    await Timer(159, "ns")
    assert dut.byte_in.value not in (0, 2) if TWO_STATES else dut.byte_in.value == "X" * 8
    await Timer(2, "ns")
    assert dut.byte_in.value == 2
    await Timer(100, "ns")
    dut.strobe.value = 0
    await Timer(1, "us")
    await put(dut, 1, b"ii")  # as the host last drove it
    turn_round(dut)
    assert await pulse(dut) == 4
    assert (display.text, display.findings) == ("Hiii", [])


@cocotb.test()
@cocotb.parametrize(level=["1"] if TWO_STATES else ["0", "X"])
async def contention_is_found(dut, level):
    display = await attach(dut, strict=False)
    await say_hi(dut)
    turn_round(dut, drives=1)
    dut.byte_out.value = level * 8
    await pulse(dut)
    assert [finding.rule for finding in display.findings] == ["contention"]


@cocotb.test()
async def findings_bear_the_simulators_time_and_power_on_is_at_the_attachment(dut):
    display = await attach(dut, "m0420sd", start="power-on", strict=False)
    began_ps = get_sim_time("ps")
    await put(dut, 0, b"\x38")
    await Timer(100, "us")
    await put(dut, 0, b"\x38" * 7, high_ns=200)
    early, short = display.findings[:2]
    assert (early.rule, early.time_ps) == ("power-up", int(began_ps) + 100_000)
    assert (short.rule, short.measured_ps, short.limit_ps) == ("PWEH", 200_000, 230_000)
    assert str(short).startswith("violation: PWEH at ") and not short.warning
    assert (display.violations, len(display.findings)) == (8, 6)


@cocotb.test(expect_fail=True)
async def a_violation_fails_the_test(dut):
    await attach(dut)
    await put(dut, 0, b"\x38", high_ns=229)


@cocotb.test(expect_error=RuntimeError)
async def so_does_one_in_a_transfer_that_the_test_cuts_short(dut):
    await attach(dut)
    await Timer(1, "us")
    dut.sel.value = dut.strobe.value = 1
    await Timer(10, "ns")


@cocotb.test()
async def a_fault_strikes(dut):
    display = await attach(dut)
    await say_hi(dut)
    display.inject("lost-strobe")
    await put(dut, 1, b"12")
    display.expect("Hi2")


@cocotb.test()
async def pins_can_be_named_or_tied(dut):
    display = await attach(dut, pins={"e": dut.strobe, "db": "byte_out", "rw": "low"})
    await say_hi(dut)
    display.expect("Hi")


@cocotb.test()
async def mistakes_name_the_choices(dut):
    assert "choose m402sd10fj, " in refusal(ValueError, Display, dut, "lcd")
    assert "choose m68-8 or m68-4" in refusal(ValueError, Display, dut, "hd44780-8x2", "spi")
    assert "rom is for" in refusal(ValueError, Display, dut, "m0420sd", rom="a00")
    missing = refusal(ValueError, Display, dut, "m162sd17ba")
    assert 'pins={"PIN": SIGNAL}' in missing and "pads.byte_out[7:0]" in missing
    assert "bits wide" in refusal(ValueError, Display, dut, "hd44780-8x2", drive=dut.sel)
    display = await attach(dut)
    assert "choose extra-strobe" in refusal(ValueError, display.inject, "gremlin")
    assert "no row -1" in refusal(ValueError, display.expect_row, -1, "")
    assert "No such file" in refusal(OSError, display.save_png, "no/such.png")


@cocotb.test(skip=not NEEDS_DRIVE, expect_error=RuntimeError)
async def an_inout_that_cannot_be_written_is_refused(dut):
    await attach(dut, drive=None)
    turn_round(dut)
    await pulse(dut)
