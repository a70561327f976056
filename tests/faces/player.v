// Plays +trace=FILE, a line for each change: the wait in ps, then test_n, rst_n, e, rw, rs and db in
// binary. With MODULE it holds a model; without, it is a design for cocotb, and dumps its pins.
`timescale 1ps / 1ps

module player;
    reg  [12:0]     pins, next;
    reg  [63:0]     wait_ps;
    reg  [8*256:1]  path;
    reg             done = 0;
    integer         file;

    wire [7:0] lcd_db = pins[7:0];
    wire       lcd_rs = pins[8], lcd_rw = pins[9], lcd_e = pins[10];

`ifdef MODULE
    vfd_model #(.MODULE(`MODULE), .IFACE(`IFACE)) display (
        .db(lcd_db), .rs(lcd_rs), .rw(lcd_rw), .e(lcd_e), .rst_n(pins[11]), .test_n(pins[12])
    );
    always @(posedge done) $finish;
`else
    initial $dumpvars(0, lcd_db, lcd_rs, lcd_rw, lcd_e, done);
`endif

    initial begin
        if ($value$plusargs("trace=%s", path)) file = $fopen(path, "r");
        while ($fscanf(file, "%d %b", wait_ps, next) == 2) begin
            if (wait_ps != 0) #wait_ps;
            pins = next;
        end
        done = 1;
    end
endmodule
