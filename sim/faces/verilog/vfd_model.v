// A character display for test benches, on Icarus (VPI) and Verilator (DPI, with --timing).
//
// It checks the datasheet's rules, answers reads and drives BUSY. It prints findings as they come,
// and at the end the screen and the verdict; the exit status is then 1 after a violation or a wrong
// row, and 2 after an error. The rules are libvfdmodel's: see docs/benches.md.
//
// It sets no `timescale, and counts the simulator's ticks, so it changes nothing in a bench.
`ifdef VERILATOR
`define VFDM_TEXT string
`define VFDM_RESTS_HIGH tri1  // an open input would read 0
`verilator_config
lint_off -rule PINMISSING -file "*" -match "*missing pin: 'rs'*"
lint_off -rule PINMISSING -file "*" -match "*missing pin: 'rw'*"
lint_off -rule PINMISSING -file "*" -match "*missing pin: 'e'*"
lint_off -rule PINMISSING -file "*" -match "*missing pin: 'rst_n'*"
lint_off -rule PINMISSING -file "*" -match "*missing pin: 'test_n'*"
lint_off -rule PINMISSING -file "*" -match "*missing pin: 'busy'*"
lint_off -rule BLKSEQ -file "*vfd_model.v"
lint_off -rule TIMESCALEMOD -file "*vfd_model.v"
lint_off -rule ZERODLY -file "*vfd_model.v"
`verilog
`begin_keywords "1800-2017"
`else
`define VFDM_TEXT [8*4096:0]  // at a whole number of bytes, Icarus 11 garbles UTF-8
`define VFDM_RESTS_HIGH wire
`endif

module vfd_model #(
    // As vfdsim's options of the same names. "" and 0 take the default.
    parameter MODULE          = "",
    parameter IFACE           = "",
    parameter ROM             = "",
    parameter START           = "",  // "power-on"
    parameter TIMESCALE       = "",
    parameter BUSY_TIME       = "",
    parameter BUSY_CLEAR_TIME = "",
    parameter MODULE_BAUD     = 0,
    parameter OSCILLATOR_KHZ  = 0,
    parameter SEED            = 0,
    parameter DUMMY_READ      = 0,
    parameter TRACE           = 0
) (
    inout  wire [7:0]       db,      // db[0] is also SIO, DA and RXD
    input  wire             rs,      // also STB, CS and SEL
    input  wire             rw,      // also WR
    input  `VFDM_RESTS_HIGH e,       // also RD, SCK and CP
    input  `VFDM_RESTS_HIGH rst_n,
    input  `VFDM_RESTS_HIGH test_n,
    output wire             busy
);
    wire [4:0] controls = {test_n, rst_n, e, rw, rs};

    // Rows count from 0. The text is UTF-8, and blanks at its end do not count.
    task expect_row(input integer row, input `VFDM_TEXT text);
        begin
            start;
`ifdef VERILATOR
            conclude(vfdmi_face_expect_row(face, row, text));
`else
            $vfdm_expect_row(row, text);
`endif
        end
    endtask

    task save_png(input `VFDM_TEXT path);
        begin
            start;
`ifdef VERILATOR
            conclude(vfdmi_face_save_png(face, path));
`else
            $vfdm_save_png(path);
`endif
        end
    endtask

    // "extra-strobe", "lost-strobe", "bit-flip", "module-reset", "busy-stuck" or "host-reset".
    task inject(input `VFDM_TEXT fault);
        begin
            start;
`ifdef VERILATOR
            conclude(vfdmi_face_inject(face, fault));
`else
            $vfdm_inject(fault);
`endif
        end
    endtask

    task set_number(input `VFDM_TEXT option, input integer number);
        reg [8*11-1:0] digits;
        begin
            $sformat(digits, "%0d", number);
            if (number != 0) set(option, digits);
        end
    endtask

    task set_options;
        begin
            set("module", MODULE);
            set("iface", IFACE);
            set("rom", ROM);
            set("start", START);
            set("timescale", TIMESCALE);
            set("busy-time", BUSY_TIME);
            set("busy-clear-time", BUSY_CLEAR_TIME);
            set_number("module-baud", MODULE_BAUD);
            set_number("oscillator-khz", OSCILLATOR_KHZ);
            set_number("seed", SEED);
            if (DUMMY_READ != 0) set_flag("dummy-read");
            if (TRACE != 0) set_flag("trace");
        end
    endtask

    // In each half below, `start` is also called by the tasks: a bench's initial block may run first.
`ifndef VERILATOR
    reg [7:0] db_out = 8'bz;
    reg       busy_out = 1'b0;
    reg       started;

    assign db   = db_out;
    assign busy = busy_out;

    task set(input `VFDM_TEXT option, input `VFDM_TEXT value);
        $vfdm_set(option, value);
    endtask

    task set_flag(input `VFDM_TEXT option);
        $vfdm_set(option);
    endtask

    task start;
        if (started !== 1'b1) begin
            started = 1'b1;
            set_options;
            $vfdm_start(db, controls, db_out, busy_out);
        end
    endtask

    initial start;
`else
    // Inlined, its delays would be counted in its parent's time unit.
    /* verilator no_inline_module */
`ifndef VERILATOR_TIMING
    $error("vfd_model needs --timing, or --binary");
`endif
    import "DPI-C" function chandle vfdmi_face_dpi_create(string name, int precision);
    import "DPI-C" function chandle vfdmi_face_dpi_finisher();
    import "DPI-C" function void vfdmi_face_dpi_sample(
        chandle face, longint tick, int pins, output bit [8:0] value, output bit [7:0] driven);
    import "DPI-C" function void vfdmi_face_set(chandle face, string option, string value);
    import "DPI-C" function void vfdmi_face_set_flag(chandle face, string option);
    import "DPI-C" function bit vfdmi_face_start(chandle face, longint tick);
    import "DPI-C" function longint vfdmi_face_alarm(chandle face);
    import "DPI-C" function bit vfdmi_face_expect_row(chandle face, int row, string text);
    import "DPI-C" function bit vfdmi_face_save_png(chandle face, string path);
    import "DPI-C" function bit vfdmi_face_inject(chandle face, string fault);
    import "DPI-C" function int vfdmi_face_finish(chandle face);
    import "DPI-C" function void vfdmi_face_dpi_stop();

    localparam longint NEVER = -1;
    localparam longint LONGEST_DELAY = 1 << 30;  // version 5.006 keeps 32 bits of a delay

    string    name = $sformatf("%m");
    chandle   face = null;
    bit [8:0] value;  // BUSY and the data lines
    bit [7:0] driven;
    int       rings;
    longint   alarm;

    for (genvar i = 0; i < 8; i++) begin : line
        assign db[i] = driven[i] ? value[i] : 1'bz;
    end
    assign busy = value[8];

    function longint now();
        return $c64("Verilated::threadContextp()->time()");
    endfunction

    function int precision();
        return $c32("Verilated::threadContextp()->timeprecision()");
    endfunction

    task set(input string option, input string text);
        vfdmi_face_set(face, option, text);
    endtask

    task set_flag(input string option);
        vfdmi_face_set_flag(face, option);
    endtask

    task conclude(input bit succeeded);
        if (!succeeded) vfdmi_face_dpi_stop();
        rings++;
    endtask

    task start;
        if (face == null) begin
            face = vfdmi_face_dpi_create(name, precision());
            $c("Verilated::addExitCb((Verilated::VoidPCb)", vfdmi_face_dpi_finisher(), ", (void *)",
               face, ");");
            set_options;
            conclude(vfdmi_face_start(face, now()));
        end
        vfdmi_face_dpi_sample(face, now(), {19'b0, controls, db}, value, driven);
    endtask

    // The first sample comes before the ports have settled, so the block below takes another.
    initial start;

    always @(controls, db, rings) begin
        longint next;
        start;
        next = vfdmi_face_alarm(face);
        if (next != NEVER && (next < alarm || alarm <= now())) begin
            alarm = next - now() < LONGEST_DELAY ? next : now() + LONGEST_DELAY;
            fork
                begin
                    #(real'(alarm - now()) * 10.0 ** precision() * 1s);
                    start;  // here, to be ahead of the blocks that this tick's clock edges wake
                    rings++;
                end
            join_none
        end
    end

    final begin
        start;
        void'(vfdmi_face_finish(face));
    end
`endif
endmodule

`ifdef VERILATOR
`end_keywords
`endif
`undef VFDM_TEXT
`undef VFDM_RESTS_HIGH
