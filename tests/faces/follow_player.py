import cocotb
from cocotbext.vfd import Display


@cocotb.test()
async def follow(dut):
    display = Display(dut, "hd44780-16x2", strict=False)
    await dut.done.rising_edge
    display.finish()
