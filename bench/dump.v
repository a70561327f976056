// Half a second of writes on a 4-bit M68 bus, for a simulator to dump and replay to read.
`timescale 1ns / 1ns

module dump;
    reg       lcd_rs = 0, lcd_e = 0;
    reg [7:4] lcd_db = 0;
    integer   count;

    task nibble(input [3:0] value);
        begin
            lcd_db = value;
            #250 lcd_e = 1;
            #500 lcd_e = 0;
            #250;
        end
    endtask

    initial begin
        $dumpfile("dump.vcd");
        $dumpvars(0, lcd_rs, lcd_e, lcd_db);
        #100000 nibble(4'h2);
        nibble(4'h2);
        nibble(4'h8);
        lcd_rs = 1;
        for (count = 0; count < 250000; count = count + 1) begin
            nibble(4'h4);
            nibble(count[3:0]);
        end
        $finish;
    end
endmodule
