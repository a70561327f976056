// A design for test_display.py, which moves its pins through the inputs.
`timescale 1ns / 1ns

module pads (
    input  wire       sel, reading, strobe, drives,
    input  wire [7:0] byte_out,
    output wire       LCD_RS, LCD_RW, LCD_EN,
    inout  wire [7:0] LCD_DATA,
    output wire [7:0] byte_in
);
    assign {LCD_RS, LCD_RW, LCD_EN} = {sel, reading, strobe};
    assign LCD_DATA = drives ? byte_out : 8'bz;
    assign byte_in  = LCD_DATA;
`ifdef PULL_UPS
    pullup up[7:0] (LCD_DATA);
`endif
`ifdef VERILATOR
    reg [7:0] answer = 0;
    assign LCD_DATA = reading ? answer : 8'bz;
`endif

    // What the search for pins must step over.
    reg [7:0] memory[0:1023];
    real      level = 0.5;
    initial memory[0] = 0;
endmodule
