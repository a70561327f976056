"""The vfdcore peripheral for LiteX: `add_vfd(soc, platform.request("vfd"))`.

Firmware compiles the C files in LIBVFD_DIR, and finds VFD_BASE and VFD_INTERRUPT in the headers
that LiteX generates.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from litex.gen import LiteXModule
from litex.soc.integration.soc import SoCRegion
from litex.soc.interconnect import wishbone
from migen import ClockSignal, Instance, ResetSignal, Signal
from migen.fhdl.specials import Tristate

__all__ = ["LIBVFD_DIR", "PROTOCOLS", "RTL_DIR", "VFD", "add_vfd"]


def _sources(installed: str, in_checkout: str) -> Path:
    package = Path(__file__).resolve().parent
    return package / installed if (package / installed).is_dir() else package.parent / in_checkout


RTL_DIR = _sources("rtl", "rtl/vfd")
LIBVFD_DIR = _sources("libvfd", "sw/vfd")

# In the order of CONFIG.protocol.
PROTOCOLS = ("m68", "i80", "pt6314", "lsb-first", "wr-sel", "uart")

_REGION_BYTES = 128
_FIFO_DEPTHS = [1 << log2 for log2 in range(4, 13)]
_FIRST_DATA_LINE = {8: 0, 4: 4, 1: 0}  # by the width of `d`
_OUTPUTS = {name: f"vfd_{name}_o" for name in ("rs", "rw", "e", "rst_n", "test_n")}
_OUTPUTS |= {name: f"{name}_o" for name in ("shifter_dir", "shifter_oe_n")}


def _check_choice(what: str, value: object, choices: Sequence[object]) -> None:
    if value not in choices:
        raise ValueError(f"vfdcore: {what} is {value!r}; use one of {', '.join(map(str, choices))}")


class VFD(LiteXModule):
    """vfd_wb on `pads`, with a Wishbone interface `bus` and a level interrupt `irq`.

    `pads` has `d` (eight lines, the upper four, or the serial one) and any of `rs`, `rw`, `e`,
    `rst_n`, `test_n`, `busy`, `shifter_dir` and `shifter_oe_n`. `protocol` is the fitted one, which
    sets the pins' levels from reset; `protocols` are those to build in.
    """

    def __init__(
        self,
        platform: Any,
        pads: Any,
        *,
        protocol: str = "m68",
        protocols: Sequence[str] = PROTOCOLS,
        reads: bool = True,
        fifo_depth: int = 256,
    ) -> None:
        if isinstance(protocols, str):
            protocols = [protocols]
        for name in protocols:
            _check_choice("an item of protocols", name, PROTOCOLS)
        _check_choice("protocol", protocol, protocols)
        _check_choice("fifo_depth", fifo_depth, _FIFO_DEPTHS)

        self.bus = bus = wishbone.Interface(data_width=32, address_width=32, addressing="word")
        self.irq = Signal()
        # LiteX takes an interrupt from `ev.irq`. An EventManager would only repeat IRQ_ENABLE.
        self.ev = SimpleNamespace(irq=self.irq)

        self.specials += Instance(
            "vfd_wb",
            p_FIFO_DEPTH_LOG2=fifo_depth.bit_length() - 1,
            p_PROTOCOLS=sum(1 << PROTOCOLS.index(name) for name in set(protocols)),
            p_READS=int(reads),
            i_clk_i=ClockSignal(),
            i_rst_i=ResetSignal(),
            o_irq_o=self.irq,
            i_wb_cyc_i=bus.cyc,
            i_wb_stb_i=bus.stb,
            i_wb_we_i=bus.we,
            i_wb_adr_i=bus.adr[:5],
            i_wb_sel_i=bus.sel,
            i_wb_dat_i=bus.dat_w,
            o_wb_dat_o=bus.dat_r,
            o_wb_ack_o=bus.ack,
            o_wb_stall_o=Signal(),
            i_rst_protocol_i=Signal(3, reset=PROTOCOLS.index(protocol)),
            **self._connect(pads),
        )
        for source in sorted(RTL_DIR.glob("*.v")):
            platform.add_source(str(source))

    def _connect(self, pads: Any) -> dict[str, Any]:
        """Returns the instance's module-side ports."""
        names = [field[0] for field in getattr(pads, "layout", [])]
        for name in names:
            _check_choice("a subsignal", name, ["d", "busy", *_OUTPUTS])
        if "d" not in names:
            raise ValueError("vfdcore: the pads need a subsignal named d")
        _check_choice("the width of d", len(pads.d), list(_FIRST_DATA_LINE))

        data_out, data_in, enable = Signal(8), Signal(8), Signal()
        first = _FIRST_DATA_LINE[len(pads.d)]
        sensed = Signal(len(pads.d))
        self.specials += Tristate(pads.d, data_out[first : first + len(pads.d)], enable, sensed)
        self.comb += data_in.eq(sensed << first)

        return {
            "o_vfd_d_o": data_out,
            "o_vfd_d_oe_o": enable,
            "i_vfd_d_i": data_in,
            "i_vfd_busy_i": getattr(pads, "busy", 0),
            **{f"o_{port}": getattr(pads, name, Signal()) for name, port in _OUTPUTS.items()},
        }


def _free_origin(soc: Any, name: str) -> int:
    """Allocates around the CSRs, which LiteX puts on the bus only when it finalises the SoC."""
    regions = soc.bus.regions
    regions["csr_to_come"] = SoCRegion(soc.mem_map["csr"], 4 << soc.csr.address_width)
    try:
        return int(soc.bus.alloc_region(name, _REGION_BYTES, cached=False).origin)
    finally:
        del regions["csr_to_come"]


def add_vfd(
    soc: Any, pads: Any, *, name: str = "vfd", origin: int | None = None, **options: Any
) -> VFD:
    """Adds a VFD to `soc`, uncached, with its interrupt if the CPU has any. `options` are VFD's."""
    vfd = VFD(soc.platform, pads, **options)
    soc.add_module(name, vfd)
    if origin is None:
        origin = soc.mem_map[name] if name in soc.mem_map else _free_origin(soc, name)
    soc.bus.add_slave(name, vfd.bus, SoCRegion(origin, _REGION_BYTES, cached=False))
    if soc.irq.enabled:
        soc.irq.add(name, use_loc_if_exists=True)
    return vfd
