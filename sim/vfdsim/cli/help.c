#include "help.h"

#include "vfdmodel.h"

static const char help[] =
    "Usage: vfdsim list\n"
    "       vfdsim run --module M [OPTION]...\n"
    "       vfdsim replay CAPTURE --module M [OPTION]...\n"
    "       vfdsim --help | --version\n"
    "\n"
    "run boots firmware on the simulated SoC, and replay reads a pin capture. Both check the\n"
    "pins against a model of the module, and show its screen. Times carry a unit: 400ms, 2s.\n"
    "\n"
    "The module:\n"
    "  --module M           a name or part number from vfdsim list\n"
    "  --iface I            its interface (default: the first listed; replay goes by the pins)\n"
    "  --rom R              LCDs: the character ROM, a00 (default) or a02\n"
    "  --oscillator-khz N   LCDs: what their busy times follow, 190 to 350 (270)\n"
    "  --module-baud N      M20SD03GS jumpers: 1200, 2400, 4800 or 9600 (default)\n"
    "  --busy-time T        M20SD03GS: BUSY after a byte (45us)\n"
    "  --busy-clear-time T  M20SD03GS: BUSY after a clear or reset (1.4ms);\n"
    "                       Noritakes: the time to clear (1.8ms)\n"
    "  --dummy-read         I80: the first RAM read gives garbage\n"
    "  --seed N             for the random initial state (1)\n"
    "\n"
    "run:\n"
    "  --firmware ELF       the program (default: the console)\n"
    "  --input FILE         text for the SoC's UART; - is standard input\n"
    "  --raw-input          send it byte for byte, even if it looks like UTF-16\n"
    "  --pty LINK           make a serial port for other programs, and run until Ctrl-C\n"
    "  --baud N             the UART's rate, 300 to 115200 (19200)\n"
    "  --clock-mhz F        the SoC's clock, 4 to 200 (20)\n"
    "  --write-only         reads are not wired\n"
    "  --no-busy            BUSY is not wired\n"
    "  --settle T           end once the screen has not changed for this long (600ms)\n"
    "  --run-for T          end at this simulated time instead\n"
    "  --time-limit T       fail at this simulated time (30s, plus what the input needs)\n"
    "  --fault KIND@T       inject extra-strobe, lost-strobe, bit-flip, module-reset,\n"
    "                       host-reset or busy-stuck\n"
    "  --defect D           miswire: stuck-high:PIN, stuck-low:PIN, swapped:PIN,PIN, no-module\n"
    "  --real-time          go no faster than the wall clock\n"
    "  --no-skip            simulate every idle cycle\n"
    "  --no-model           leave the module off, to time the SoC alone\n"
    "  --vcd-soc            add the SoC's reset, UART and shifter pins to --vcd\n"
    "\n"
    "replay (CAPTURE is VCD, FST, sigrok or Saleae CSV, gzipped or not; - is standard input):\n"
    "  --pin PIN=SIGNAL     say where a pin is: e=D3, db4=PORTB[0], db=tb.bus, rw=low, busy=none\n"
    "  --scope S            look for pins in this scope only\n"
    "  --start S            the module at time 0: power-on, powered (default) or initialised\n"
    "  --timescale T        the length of a tick, in place of the file's\n"
    "  --sample-period T    a miss within it is a warning (default: from sigrok's header)\n"
    "\n"
    "Reports (a FILE of - is standard output):\n"
    "  --expect FILE        fail unless the screen reads as this text, a line to a row\n"
    "  --html FILE          one page: every screen, the commands, waveforms and margins\n"
    "  --json FILE          the screen, the findings, the margins and the result\n"
    "  --junit FILE         the result, for a CI server\n"
    "  --vcd FILE           the connector's pins\n"
    "  --png FILE           a picture of the glass at the end\n"
    "  --gif FILE           an animation of it\n"
    "  --trace              print each command that the module decodes\n"
    "\n"
    "Exit status: 0 all well; 1 a violation, a wrong screen, a trap, a non-zero firmware exit\n"
    "or the time limit; 2 bad usage, or a file that cannot be read or written.\n"
    "\n"
    "Examples:\n"
    "  printf '\\fHello' | vfdsim run --module m162sd53aa --iface m68-4 --input - --png out.png\n"
    "  vfdsim run --module m0420sd --firmware app.elf --expect screen.txt --junit out.xml\n"
    "  vfdsim run --module m0420sd --input text.txt --fault module-reset@500ms\n"
    "  vfdsim run --module m402sd10fj --pty ./vfd     # then: echo Hello >./vfd\n"
    "  vfdsim replay bench.fst --module hd44780-16x2 --html report.html\n"
    "  vfdsim replay capture.sr --module m162sd53aa --pin e=D1 --trace\n";

void print_help(FILE *stream)
{
    fputs(help, stream);
}

void print_modules(FILE *stream)
{
    fprintf(stream, "%-13s %-19s %-5s %s\n", "Module", "Part", "Size",
            "Interfaces (the first is the default)");
    const struct vfdm_module *module;
    for (size_t i = 0; (module = vfdm_module_at(i)); i++) {
        fprintf(stream, "%-13s %-19s %2ux%-2u", module->name, module->part, module->columns,
                module->rows);
        for (unsigned j = 0; j < module->iface_count; j++)
            fprintf(stream, " %s", vfdm_iface_name(module->ifaces[j]));
        fputc('\n', stream);
    }
}
