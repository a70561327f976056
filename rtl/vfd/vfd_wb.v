// The peripheral on a Wishbone B4 bus, 32 bits wide. Addresses count words.
//
// Classic: ACK comes in a request's second cycle. Pipelined: a request is stalled for one cycle,
// and acknowledged in the cycle after it is accepted. SEL is ignored on reads.
`default_nettype none

module vfd_wb #(
    parameter FIFO_DEPTH_LOG2 = 8,          // 4 to 12
    parameter PROTOCOLS       = 6'b111111,  // UART, WR/SEL, LSB-first, PT6314, I80, M68
    parameter READS           = 1,
    parameter PIPELINED       = 0
) (
    // Vivado does not know these two names for a clock and a reset.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk_i CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst_i" *)
    input  wire        clk_i,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst_i RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire        rst_i,
    output wire        irq_o,

    // Wishbone
    input  wire        wb_cyc_i,
    input  wire        wb_stb_i,
    input  wire        wb_we_i,
    input  wire [4:0]  wb_adr_i,
    input  wire [3:0]  wb_sel_i,
    input  wire [31:0] wb_dat_i,
    output wire [31:0] wb_dat_o,
    output wire        wb_ack_o,
    output wire        wb_stall_o,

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
    reg  second_cycle, accepted;
    wire request = wb_cyc_i && wb_stb_i;
    wire start   = request && !second_cycle;
    wire finish  = request && second_cycle;

    always @(posedge clk_i) begin
        second_cycle <= !rst_i && start;
        accepted     <= !rst_i && finish;
    end

    assign wb_ack_o   = PIPELINED != 0 ? wb_cyc_i && accepted : finish;
    assign wb_stall_o = PIPELINED != 0 && start;

    vfd_core #(.FIFO_DEPTH_LOG2(FIFO_DEPTH_LOG2), .PROTOCOLS(PROTOCOLS), .READS(READS)) core (
        .clk_i(clk_i), .rst_i(rst_i), .irq_o(irq_o),
        .start_i(start), .finish_i(finish), .write_i(wb_we_i), .address_i(wb_adr_i),
        .lanes_i(wb_sel_i[1:0]), .write_data_i(wb_dat_i[15:0]), .read_data_o(wb_dat_o),
        .rst_protocol_i(rst_protocol_i),
        .vfd_d_o(vfd_d_o), .vfd_d_oe_o(vfd_d_oe_o), .vfd_d_i(vfd_d_i), .vfd_rs_o(vfd_rs_o),
        .vfd_rw_o(vfd_rw_o), .vfd_e_o(vfd_e_o), .vfd_rst_n_o(vfd_rst_n_o),
        .vfd_test_n_o(vfd_test_n_o), .vfd_busy_i(vfd_busy_i),
        .shifter_dir_o(shifter_dir_o), .shifter_oe_n_o(shifter_oe_n_o)
    );

    wire unused = &{1'b0, wb_sel_i[3:2], wb_dat_i[31:16]};
endmodule

`default_nettype wire
