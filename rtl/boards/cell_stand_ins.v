// The vendor cells that a top may name, for lint and simulation only. Yosys's own PLL is empty, and
// its pads test for z in a way that Verilator refuses. Settings not modelled here do nothing.
`default_nettype none
// verilator lint_off DECLFILENAME

module SB_IO #(
    parameter [5:0] PIN_TYPE = 6'b0000_00
) (
    inout  wire PACKAGE_PIN,
    input  wire OUTPUT_ENABLE, D_OUT_0,
    output wire D_IN_0
);
    assign PACKAGE_PIN = PIN_TYPE[5:2] == 4'b1010 && OUTPUT_ENABLE ? D_OUT_0 : 1'bz;
    assign D_IN_0      = PIN_TYPE[1:0] == 2'b01 && PACKAGE_PIN;
endmodule

module TRELLIS_IO #(
    parameter DIR = ""
) (
    inout  wire B,
    input  wire T, I,
    output wire O
);
    assign B = DIR == "BIDIR" && !T ? I : 1'bz;
    assign O = B;
endmodule

// For lint alone: it does not run.
module SB_HFOSC #(
    parameter CLKHF_DIV = "0b00"
) (
    input  wire CLKHFPU, CLKHFEN,
    output wire CLKHF
);
    assign CLKHF = CLKHFPU && CLKHFEN && CLKHF_DIV == "0b00";
endmodule

// It passes its clock through, and tells the bench what rate that stands for.
module SB_PLL40_PAD #(
    parameter FEEDBACK_PATH = "", DIVR = 0, DIVF = 0, DIVQ = 0, FILTER_RANGE = 0
) (
    input  wire PACKAGEPIN, RESETB, BYPASS,
    output wire PLLOUTGLOBAL, LOCK
);
    // verilator lint_off WIDTH
    localparam integer VCO_HZ = 12_000_000 / (DIVR + 1) * (DIVF + 1);
    localparam CAN_LOCK = FEEDBACK_PATH == "SIMPLE" && FILTER_RANGE == 1 && DIVQ >= 1 && DIVQ <= 6 &&
                          VCO_HZ >= 533_000_000 && VCO_HZ <= 1_066_000_000;
    // verilator lint_on WIDTH

    reg [4:0] age = 5'd0;
    always @(posedge PACKAGEPIN) if (!LOCK) age <= age + 5'd1;

    assign LOCK         = CAN_LOCK && RESETB && !BYPASS && age[4];
    assign PLLOUTGLOBAL = PACKAGEPIN;
`ifdef BOARD
    initial bench.pll_hz = VCO_HZ >> DIVQ;
`endif
endmodule

`default_nettype wire
