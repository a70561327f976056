// What every board shares: the reset, the straps, the SoC, and the sixteen pads of the header.
//
// The pads float until the first reset has acted, as they do while the FPGA configures, and the
// shifter's pull resistors hold them at rest. Each family has its own board_pad.
`default_nettype none

module board_system #(
    parameter [31:0] CLOCK_HZ     = 25_000_000,
    parameter [0:0]  FLASH_BOOT   = 1'b0,
    parameter        PROGRAM_FILE = "",
    parameter        STRAPS_FILE  = ""
) (
    input  wire       clk_i,
    input  wire       hold_i,  // asynchronous: a button is down, or the clock is not steady yet
    output wire       led_o,   // lit while the firmware runs

    input  wire       uart_rx_i,
    output wire       uart_tx_o,

    output wire       flash_cs_n_o,
    output wire       flash_sck_o,
    output wire       flash_mosi_o,
    input  wire       flash_miso_i,

    inout  wire [7:0] d_io,
    inout  wire       rs_io,
    inout  wire       rw_io,
    inout  wire       e_io,
    inout  wire       rst_n_io,
    inout  wire       test_n_io,
    input  wire       busy_i,
    inout  wire       dir_io,
    inout  wire       oe_n_io
);
    // Reset lasts 4096 cycles: iCE40 block RAM reads 0 at first, and wants 15 us to be safe.
    // It begins four cycles after `ready` falls, so the shifter is off before reset turns it.
    (* async_reg = "true" *)
    reg [1:0]  released = 2'd0;
    reg [12:0] age      = 13'd0;
    reg [3:0]  running  = 4'd0;
    reg        pads_on  = 1'b0;
    wire       ready    = age[12];

    always @(posedge clk_i) begin
        released <= {released[0], !hold_i};
        age      <= released[1] ? age + {12'd0, !ready} : 13'd0;
        running  <= {running[2:0], ready};
        pads_on  <= pads_on || running[3];
    end

    // The straps are in block RAM, where they can be changed without place-and-route. Every word
    // holds the same: the address moves only so that synthesis keeps the memory.
    wire [30:0] straps;
    wire        unused_strap;
    soc_rom #(.FILE(STRAPS_FILE)) strap_rom (
        .clk_i(clk_i), .address_i(age[8:0]), .read_data_o({unused_strap, straps})
    );

    wire [7:0]  d_out, d_in;
    wire        d_oe, rs, rw, e, rst_n, test_n, dir, oe_n, led, uart_tx;
    wire [1:0]  halt;
    wire [64:0] unused_status;
    wire [6:0]  unused_inputs;

    soc #(.FLASH_BOOT(FLASH_BOOT), .PROGRAM_FILE(PROGRAM_FILE), .MODULE_BITS(6)) soc (
        .clk_i(clk_i), .rst_i(!running[3]), .clock_hz_i(CLOCK_HZ),
        .module_i({straps[30:29], straps[3:0]}), .iface_i(straps[7:4]), .write_only_i(straps[8]),
        .no_busy_i(straps[9]), .module_baud_i(16'd1200 << straps[11:10]),
        .console_baud_i({15'd0, straps[28:12]}),
        .uart_rx_i(uart_rx_i), .uart_tx_o(uart_tx), .listening_o(unused_status[64]),
        .halt_o(halt), .halt_value_o(unused_status[31:0]), .trap_cause_o(unused_status[63:32]),
        .led_o(led),
        .flash_cs_n_o(flash_cs_n_o), .flash_sck_o(flash_sck_o), .flash_mosi_o(flash_mosi_o),
        .flash_miso_i(flash_miso_i),
        .vfd_d_o(d_out), .vfd_d_oe_o(d_oe), .vfd_d_i(d_in), .vfd_rs_o(rs), .vfd_rw_o(rw),
        .vfd_e_o(e), .vfd_rst_n_o(rst_n), .vfd_test_n_o(test_n), .vfd_busy_i(busy_i),
        .shifter_dir_o(dir), .shifter_oe_n_o(oe_n)
    );

    assign led_o     = running[3] && led && halt == 2'd0;
    assign uart_tx_o = uart_tx || !pads_on;

    board_pad data_pads [7:0] (.pad_io(d_io), .drive_i(pads_on && d_oe), .out_i(d_out), .in_o(d_in));
    board_pad control_pads [6:0] (
        .pad_io({rs_io, rw_io, e_io, rst_n_io, test_n_io, dir_io, oe_n_io}), .drive_i(pads_on),
        .out_i({rs, rw, e, rst_n, test_n, dir, oe_n || !ready}), .in_o(unused_inputs)
    );
endmodule

`default_nettype wire
