// The two lines that name `display` are all that the model needs.
`timescale 1ns / 1ns

module tb #(
    parameter E_HIGH_CYCLES = 3
);
    reg        clk = 0, rst = 1;
    wire       rs, rw, e, done;
    wire [7:0] db;

    initial forever #50 clk = !clk;

    lcd_hello #(.E_HIGH_CYCLES(E_HIGH_CYCLES)) dut (
        .clk(clk), .rst(rst), .lcd_rs(rs), .lcd_rw(rw), .lcd_e(e), .lcd_db(db), .done(done)
    );

    vfd_model #(.MODULE("hd44780-16x2"), .IFACE("m68-8")) display (.db(db), .rs(rs), .rw(rw), .e(e));

    initial begin
        #200 rst = 0;
        while (!done && $time < 20_000_000) #1000;
        display.expect_row(0, "Hello, Verilog");
        $finish;
    end
endmodule
