// The peripheral beside PicoRV32, on one Wishbone bus.
//
//   0000_0000  32 KiB of RAM, loaded from firmware.hex
//   1000_0000  vfd_wb
//   2000_0000  a write sets `done`
`default_nettype none

module pico_soc (
    input  wire       clk,
    input  wire       rst,
    output wire       trap,
    output reg        done,
    inout  wire [7:0] db,
    output wire       rs,
    output wire       rw,
    output wire       e,
    output wire       rst_n
);
    wire [31:0] address, write_data, vfd_data;
    wire [3:0]  lanes;
    wire        cycle, strobe, write, vfd_ack;
    reg  [31:0] ram_data;
    reg         ack;

    wire to_ram = address[29:28] == 0, to_vfd = address[29:28] == 1;
    wire unused = &{1'b0, address[31:30], address[27:15], address[1:0]};

    /* verilator lint_off PINMISSING */  // outputs that this SoC has no use for
    picorv32_wb #(.REGS_INIT_ZERO(1)) cpu (
        .wb_clk_i(clk), .wb_rst_i(rst), .trap(trap),
        .wbm_cyc_o(cycle), .wbm_stb_o(strobe), .wbm_we_o(write), .wbm_adr_o(address),
        .wbm_sel_o(lanes), .wbm_dat_o(write_data),
        .wbm_dat_i(to_vfd ? vfd_data : ram_data), .wbm_ack_i(ack || vfd_ack),
        .pcpi_wr(1'b0), .pcpi_rd(32'b0), .pcpi_wait(1'b0), .pcpi_ready(1'b0), .irq(32'b0)
    );

    wire [7:0] db_out;
    wire       db_driven;

    vfd_wb vfd (
        .clk_i(clk), .rst_i(rst),
        .wb_cyc_i(cycle), .wb_stb_i(strobe && to_vfd), .wb_we_i(write), .wb_adr_i(address[6:2]),
        .wb_sel_i(lanes), .wb_dat_i(write_data), .wb_dat_o(vfd_data), .wb_ack_o(vfd_ack),
        .rst_protocol_i(3'd0),  // M68
        .vfd_d_o(db_out), .vfd_d_oe_o(db_driven), .vfd_d_i(db),
        .vfd_rs_o(rs), .vfd_rw_o(rw), .vfd_e_o(e), .vfd_rst_n_o(rst_n), .vfd_busy_i(1'b0)
    );
    /* verilator lint_on PINMISSING */

    assign db = db_driven ? db_out : 8'bz;

    reg [31:0] ram[0:8191];
    integer    word, lane;

    initial begin
        for (word = 0; word < 8192; word = word + 1) ram[word] = 0;
        $readmemh("firmware.hex", ram);
    end

    wire request = cycle && strobe && !to_vfd && !ack;

    always @(posedge clk) begin
        ack      <= !rst && request;
        done     <= !rst && (done || (request && write && !to_ram));
        ram_data <= ram[address[14:2]];
        for (lane = 0; lane < 4; lane = lane + 1)
            if (request && write && to_ram && lanes[lane])
                ram[address[14:2]][8*lane+:8] <= write_data[8*lane+:8];
    end
endmodule

`default_nettype wire
