// What the firmware runs on, and how it ended. Only the first ending is kept.
//
//   0 CLOCK_HZ      4 EXIT        write: end with this status
//   1 CONSOLE_BAUD  5 TRAP_CAUSE  write: mcause
//   2 FITTED        6 TRAP        write: end by a trap at this address
//   3 HALT_VALUE    7 LED         write: bit 0 lights it, as reset does
//
// FITTED: bits 3-0 module, 7-4 interface, 8 write-only, 9 no BUSY, 31-16 the module's baud rate.
// From module 5 on, bits 3-0 are 15 and bits 15-11 hold the number. Bit 10 is an LCD's ROM A02.
`default_nettype none

module soc_system (
    input  wire        clk_i,
    input  wire        rst_i,

    input  wire        write_i,
    input  wire [2:0]  address_i,
    input  wire [31:0] write_data_i,
    output reg  [31:0] read_data_o,

    input  wire [31:0] clock_hz_i,
    input  wire [31:0] console_baud_i,
    input  wire [31:0] fitted_i,

    input  wire        stray_i,
    input  wire [31:0] stray_address_i,
    output reg  [1:0]  halt_o,
    output reg  [31:0] halt_value_o,
    output reg  [31:0] trap_cause_o,
    output reg         led_o
);
    localparam [2:0] CLOCK_HZ = 3'd0, CONSOLE_BAUD = 3'd1, FITTED = 3'd2, HALT_VALUE = 3'd3,
                     EXIT = 3'd4, TRAP_CAUSE = 3'd5, TRAP = 3'd6, LED = 3'd7;
    localparam [1:0] RUNNING = 2'd0, EXITED = 2'd1, TRAPPED = 2'd2, STRAYED = 2'd3;

    always @(posedge clk_i)
        if (rst_i) begin
            halt_o       <= RUNNING;
            halt_value_o <= 32'd0;
            trap_cause_o <= 32'd0;
        end else if (halt_o == RUNNING) begin
            if (stray_i)
                {halt_o, halt_value_o} <= {STRAYED, stray_address_i};
            else if (write_i && (address_i == EXIT || address_i == TRAP))
                {halt_o, halt_value_o} <= {address_i == EXIT ? EXITED : TRAPPED, write_data_i};
            if (write_i && address_i == TRAP_CAUSE) trap_cause_o <= write_data_i;
        end

    always @(posedge clk_i)
        if (rst_i)                            led_o <= 1'b1;
        else if (write_i && address_i == LED) led_o <= write_data_i[0];

    always @(*)
        case (address_i)
            CLOCK_HZ:     read_data_o = clock_hz_i;
            CONSOLE_BAUD: read_data_o = console_baud_i;
            FITTED:       read_data_o = fitted_i;
            HALT_VALUE:   read_data_o = halt_value_o;
            default:      read_data_o = 32'd0;
        endcase
endmodule

`default_nettype wire
