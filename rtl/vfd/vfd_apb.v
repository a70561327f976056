// The peripheral on an APB4 bus, 32 bits wide. Addresses count bytes.
//
// There are no wait states and no error responses. On APB3, tie s_apb_pstrb high.
`default_nettype none

module vfd_apb #(
    parameter FIFO_DEPTH_LOG2 = 8,          // 4 to 12
    parameter PROTOCOLS       = 6'b111111,  // UART, WR/SEL, LSB-first, PT6314, I80, M68
    parameter READS           = 1
) (
    // Vivado does not know these two names for a clock and a reset.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 pclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_apb, ASSOCIATED_RESET presetn" *)
    input  wire        pclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 presetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire        presetn,         // synchronous
    output wire        irq_o,

    // APB, which Vivado does not promise to know by its names either
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PSEL" *)
    input  wire        s_apb_psel,
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PENABLE" *)
    input  wire        s_apb_penable,
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PWRITE" *)
    input  wire        s_apb_pwrite,
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PADDR" *)
    input  wire [6:0]  s_apb_paddr,
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PPROT" *)
    input  wire [2:0]  s_apb_pprot,
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PSTRB" *)
    input  wire [3:0]  s_apb_pstrb,
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PWDATA" *)
    input  wire [31:0] s_apb_pwdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PRDATA" *)
    output wire [31:0] s_apb_prdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PREADY" *)
    output wire        s_apb_pready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:apb:1.0 s_apb PSLVERR" *)
    output wire        s_apb_pslverr,

    // Module. rst_protocol_i is CONFIG.protocol after reset: tie it to the fitted interface, so
    // that the strobes rest at the right level before software runs.
    input  wire [2:0]  rst_protocol_i,
    output wire [7:0]  vfd_d_o,
    output wire        vfd_d_oe_o,
    input  wire [7:0]  vfd_d_i,
    output wire        vfd_rs_o,
    output wire        vfd_rw_o,
    output wire        vfd_e_o,
    output wire        vfd_rst_n_o,
    output wire        vfd_test_n_o,
    input  wire        vfd_busy_i,

    // Level shifter on the data lines
    output wire        shifter_dir_o,   // high: towards the module
    output wire        shifter_oe_n_o
);
    assign s_apb_pready  = 1'b1;
    assign s_apb_pslverr = 1'b0;

    // APB's set-up and access phases are the core's two cycles.
    vfd_core #(.FIFO_DEPTH_LOG2(FIFO_DEPTH_LOG2), .PROTOCOLS(PROTOCOLS), .READS(READS)) core (
        .clk_i(pclk), .rst_i(!presetn), .irq_o(irq_o),
        .start_i(s_apb_psel && !s_apb_penable), .finish_i(s_apb_psel && s_apb_penable),
        .write_i(s_apb_pwrite), .address_i(s_apb_paddr[6:2]), .lanes_i(s_apb_pstrb[1:0]),
        .write_data_i(s_apb_pwdata[15:0]), .read_data_o(s_apb_prdata),
        .rst_protocol_i(rst_protocol_i),
        .vfd_d_o(vfd_d_o), .vfd_d_oe_o(vfd_d_oe_o), .vfd_d_i(vfd_d_i), .vfd_rs_o(vfd_rs_o),
        .vfd_rw_o(vfd_rw_o), .vfd_e_o(vfd_e_o), .vfd_rst_n_o(vfd_rst_n_o),
        .vfd_test_n_o(vfd_test_n_o), .vfd_busy_i(vfd_busy_i),
        .shifter_dir_o(shifter_dir_o), .shifter_oe_n_o(shifter_oe_n_o)
    );

    wire unused = &{1'b0, s_apb_paddr[1:0], s_apb_pprot, s_apb_pstrb[3:2], s_apb_pwdata[31:16]};
endmodule

`default_nettype wire
