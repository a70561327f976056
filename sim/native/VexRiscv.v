// Stands in the soft core's place in the SoC, and makes the accesses that bus_master.cpp asks for.
// An access is pending while `asked` differs from `answered`. It reaches only the page of
// registers, which lets Verilator leave the RAM out.
`default_nettype none

module VexRiscv (
    input  wire        clk,
    input  wire        reset,
    input  wire [31:0] externalResetVector,
    input  wire        timerInterrupt,
    input  wire        softwareInterrupt,
    input  wire [31:0] externalInterruptArray,

    output wire        iBusWishbone_CYC,
    output wire        iBusWishbone_STB,
    input  wire        iBusWishbone_ACK,
    output wire        iBusWishbone_WE,
    output wire [29:0] iBusWishbone_ADR,
    input  wire [31:0] iBusWishbone_DAT_MISO,
    output wire [31:0] iBusWishbone_DAT_MOSI,
    output wire [3:0]  iBusWishbone_SEL,
    input  wire        iBusWishbone_ERR,
    output wire [2:0]  iBusWishbone_CTI,
    output wire [1:0]  iBusWishbone_BTE,

    output reg         dBusWishbone_CYC,
    output wire        dBusWishbone_STB,
    input  wire        dBusWishbone_ACK,
    output reg         dBusWishbone_WE,
    output wire [29:0] dBusWishbone_ADR,
    input  wire [31:0] dBusWishbone_DAT_MISO,
    output reg  [31:0] dBusWishbone_DAT_MOSI,
    output wire [3:0]  dBusWishbone_SEL,
    input  wire        dBusWishbone_ERR,
    output wire [2:0]  dBusWishbone_CTI,
    output wire [1:0]  dBusWishbone_BTE
);
    reg        asked   /* verilator public_flat_rw */;
    reg        write   /* verilator public_flat_rw */;
    reg [9:0]  address /* verilator public_flat_rw */;
    reg [31:0] value   /* verilator public_flat_rw */;

    reg        answered /* verilator public_flat_rd */;
    reg [31:0] answer   /* verilator public_flat_rd */;
    reg        irq      /* verilator public_flat_rd */;

    reg [9:0] held_address;

    always @(posedge clk) begin
        dBusWishbone_CYC      <= asked != answered && !dBusWishbone_ACK && !reset;
        dBusWishbone_WE       <= write;
        held_address          <= address;
        dBusWishbone_DAT_MOSI <= value;
        irq                   <= externalInterruptArray[0];
        if (dBusWishbone_ACK || reset) {answered, answer} <= {asked, dBusWishbone_DAT_MISO};
    end

    assign dBusWishbone_ADR = {20'hf0000, held_address};
    assign dBusWishbone_STB = dBusWishbone_CYC;
    assign {dBusWishbone_SEL, dBusWishbone_CTI, dBusWishbone_BTE} = {4'b1111, 5'd0};
    assign {iBusWishbone_CYC, iBusWishbone_STB, iBusWishbone_WE, iBusWishbone_ADR,
            iBusWishbone_DAT_MOSI, iBusWishbone_SEL, iBusWishbone_CTI, iBusWishbone_BTE} = 74'd0;

    wire unused = &{1'b0, externalResetVector, timerInterrupt, softwareInterrupt,
                    externalInterruptArray[31:1], iBusWishbone_ACK, iBusWishbone_DAT_MISO,
                    iBusWishbone_ERR, dBusWishbone_ERR};
endmodule

`default_nettype wire
