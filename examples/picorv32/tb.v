// The SoC at 25 MHz, with an M0420SD on its pins.
`timescale 1ns / 1ps

module tb;
    reg        clk = 0, rst = 1;
    wire       trap, done, rs, rw, e, rst_n;
    wire [7:0] db;

    initial forever #20 clk = !clk;

    pico_soc soc (
        .clk(clk), .rst(rst), .trap(trap), .done(done),
        .db(db), .rs(rs), .rw(rw), .e(e), .rst_n(rst_n)
    );

    vfd_model #(.MODULE("m0420sd")) display (.db(db), .rs(rs), .rw(rw), .e(e), .rst_n(rst_n));

    initial begin
        #200 rst = 0;
        while (!done && !trap && $time < 100_000_000) #1000;
        display.expect_row(0, "Hello from PicoRV32");
        display.expect_row(1, "Read back: OK");
        $finish;
    end
endmodule
