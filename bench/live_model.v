// vfd_wb at 20 MHz, writing text as fast as an M0420SD allows, with vfd_model if MODEL is defined.
`timescale 1ns / 1ps

module live_model;
    parameter SERIAL = 0;
    localparam [4:0] STATUS = 2, FIFO = 4, CONFIG = 6, T_SETUP = 16, T_GAP = 20, T_BUSY = 26;
    localparam [31:0] RS = 1 << 8, FOUR_BIT = 1 << 3, IDLE = 1 << 1;

    reg         clk = 0, rst = 1, request = 0, write = 0;
    reg  [4:0]  address = 0;
    reg  [31:0] write_data = 0, result;
    wire [31:0] read_data;
    wire        ack, rs, rw, e, driven;
    wire [7:0]  db_out;
    wire [7:0]  db = driven ? db_out : 8'bz;
    integer     i;

    always #25 clk = !clk;

    vfd_wb vfd (
        .clk_i(clk), .rst_i(rst), .wb_cyc_i(request), .wb_stb_i(request), .wb_we_i(write),
        .wb_adr_i(address), .wb_sel_i(4'hF), .wb_dat_i(write_data), .wb_dat_o(read_data),
        .wb_ack_o(ack), .rst_protocol_i(SERIAL ? 3'd2 : 3'd0), .vfd_d_o(db_out),
        .vfd_d_oe_o(driven), .vfd_d_i(db), .vfd_rs_o(rs), .vfd_rw_o(rw), .vfd_e_o(e),
        .vfd_busy_i(1'b0)
    );

`ifdef MODEL
    vfd_model #(.MODULE("m0420sd"), .IFACE(SERIAL ? "serial" : "m68-4"), .START("initialised"))
        display (.db(db), .rs(rs), .rw(rw), .e(e));
`endif

    task access(input writes, input [4:0] register, input [31:0] value);
        begin
            {request, write, address, write_data} <= {1'b1, writes, register, value};
            @(posedge clk);
            while (!ack) @(posedge clk);
            result = read_data;
            request <= 0;
        end
    endtask

    initial begin
        repeat (4) @(posedge clk);
        rst <= 0;
        // Set-up, pulse and hold take 500 ns together; the other phases take 1 us.
        for (i = T_SETUP; i <= T_BUSY; i = i + 1)
            access(1, i, i >= T_GAP ? 18 : i == T_SETUP + 1 ? 3 : i == T_SETUP ? 1 : 0);
        access(1, CONFIG, SERIAL ? 2 : FOUR_BIT);
        for (i = 0; i < (SERIAL ? 40 : 240); i = i + 1) access(1, FIFO, RS | ("A" + i % 26));
        // It rests while the FIFO drains, as a busy bus would hide the model's share.
        result = 0;
        while (!(result & IDLE)) begin
            repeat (100) @(posedge clk);
            access(0, STATUS, 0);
        end
        $finish;
    end
endmodule
