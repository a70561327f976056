// Prints what the SoC tells its firmware, and where it rests the strobe, for +module= and +iface=.
// With WIDE undefined this is an instance as 0.1.0 has it, four module bits and no more.
`default_nettype none

module straps;
    reg         clk = 1'b0, rst = 1'b1, resting_e;
    reg  [5:0]  module_strap;
    reg  [3:0]  iface;
    wire [31:0] fitted, config_register;
    wire        e;

`ifdef WIDE
    soc #(.MODULE_BITS(6)) soc (
        .module_i(module_strap),
`else
    soc soc (
        .module_i(module_strap[3:0]),
`endif
        .clk_i(clk), .rst_i(rst), .clock_hz_i(32'd20_000_000), .console_baud_i(32'd19200),
        .module_baud_i(16'd9600), .iface_i(iface), .write_only_i(1'b1), .no_busy_i(1'b0),
        .uart_rx_i(1'b1), .flash_miso_i(1'b0), .vfd_d_i(8'd0), .vfd_busy_i(1'b0),
        .halt_value_o(fitted), .trap_cause_o(config_register), .vfd_e_o(e)
    );

    always #1 clk = !clk;

    initial begin
        if (!$value$plusargs("module=%d", module_strap) || !$value$plusargs("iface=%d", iface))
            $fatal(1, "give +module= and +iface=");
        soc.ram.words[0] = 32'hf0000537;  // lui a0, 0xf0000
        soc.ram.words[1] = 32'h31852583;  // lw  a1, the peripheral's CONFIG
        soc.ram.words[2] = 32'h00b52a23;  // sw  a1, TRAP_CAUSE
        soc.ram.words[3] = 32'h00852583;  // lw  a1, FITTED
        soc.ram.words[4] = 32'h00b52823;  // sw  a1, EXIT
        for (integer i = 5; i < 16; i = i + 1) soc.ram.words[i] = 32'h0000006f;  // j .
        #20 {resting_e, rst} = {e, 1'b0};
        #400 $display("FITTED %h, protocol %0d, e %b", fitted, config_register[2:0], resting_e);
        $finish;
    end
endmodule

`default_nettype wire
