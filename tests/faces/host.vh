// An M68 host for the benches of verilog.bats. NS is a nanosecond in the bench's time unit.
`ifndef NS
`define NS 1
`endif

reg        rs = 0, rw = 0, e = 0, drives = 1;
reg  [7:0] data = 0;
wire [7:0] db = drives ? data : 8'bz;
integer    e_high_ns = 1000;

task pause(input integer ns);
    #(ns * `NS);
endtask

task pulse;
    begin
        pause(1000);
        e = 1;
        pause(e_high_ns);
        e = 0;
        pause(1000);
    end
endtask

task put(input is_data, input [7:0] code);
    begin
        {rs, rw, drives, data} = {is_data, 2'b01, code};
        pulse;
        repeat (60) pause(1000);  // a delay in Verilator 5.006 has 32 bits of ticks
    end
endtask

task say_hi;
    begin
        put(0, 8'h38);
        put(0, 8'h0C);
        put(1, "H");
        put(1, "i");
    end
endtask
