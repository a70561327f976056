"""A SoC with no CPU, whose CSRs start its I/O region. Writes it under soc/."""

from litex.build.generic_platform import Pins, Subsignal
from litex.build.io import CRG
from litex.build.sim import SimPlatform
from litex.build.sim.config import SimConfig
from litex.soc.integration.builder import Builder
from litex.soc.integration.soc_core import SoCMini
from litex.soc.interconnect import wishbone
from litex_vfdcore import add_vfd

connectors = [("vfd", n, Subsignal("d", Pins(8)), Subsignal("e", Pins(1))) for n in range(2)]
platform = SimPlatform("SIM", [("sys_clk", 0, Pins(1)), *connectors])
soc = SoCMini(platform, clk_freq=10_000_000)
soc.crg = CRG(platform.request("sys_clk"))
soc.bus.add_master("bridge", wishbone.Interface())

add_vfd(soc, platform.request("vfd", 0))
add_vfd(soc, platform.request("vfd", 1), name="vfd2")

Builder(soc, output_dir="soc", csr_csv="csr.csv", compile_software=False).build(
    sim_config=SimConfig(default_clk="sys_clk"), run=False
)
