#!/usr/bin/env bats
# vfd_model in people's benches, on Icarus. verilator.bats runs the same on Verilator.
# shellcheck disable=SC2016 # the backticks and dollars are Verilog's

bats_require_minimum_version 1.5.0
load helpers

readonly LCD='vfd_model #(.MODULE("hd44780-16x2"), .START("powered")) lcd (.db(db), .rs(rs), .rw(rw), .e(e));'

# bench [TIMESCALE [ARGUMENT]...] <BODY: compiles a module that holds host.vh and the body, in which
# LCD stands for the usual instance.
bench() {
    local timescale=${1-1ns/1ns} body
    body=$(cat)
    printf '%s\n' "${timescale:+\`timescale $timescale}" 'module tb;' '`include "host.vh"' \
        "${body/LCD/$LCD}" endmodule >tb.v
    compile tb.v "${@:2}"
}

four_states() {
    [[ ${SIM:-icarus} == icarus ]]
}

# Without the summary that a newer Verilator adds.
last_line() {
    grep -v '^- ' <<<"$output" | tail -1
}

@test "the screen and verdict come at \$finish, \$fatal or the last event, with the right status" {
    bench <<'END'
LCD
initial begin
    if ($test$plusargs("short")) e_high_ns = 229;
    say_hi;
    if ($test$plusargs("finish")) $finish;
    if ($test$plusargs("fatal")) $fatal(1, "the bench gave up");
end
END
    for ending in +finish +none; do
        run -0 simulate $ending
        has $'+----------------+\n|Hi              |\n|                |\n+----------------+'
        [[ $(last_line) == 'PASS: hd44780-16x2 on m68-8, 252 us: the simulation ended; 0 violations' ]]
        run -1 simulate $ending +short
        has 'violation: PWEH at 1.229 us: e high; measured 229 ns, required 230 ns; command: function set'
        [[ $(last_line) == FAIL:*'; 4 violations' ]]
    done
    run ! simulate +fatal +short
    [[ $output == *'violation: PWEH'*'the bench gave up'*'|Hi  '*FAIL:* ]]
    run ! simulate +fatal
    has '|Hi  '
}

@test "a strobe at its limit passes and a shorter one fails, whatever the timescale" {
    for scale in '100ps/1fs 10.0' '10ns/10ns 0.1' '1ms/1ps 0.000001'; do
        bench "${scale% *}" -DNS="${scale#* }" \
            <<<'LCD initial begin e_high_ns = 230; say_hi; e_high_ns = 220; put(1, "!"); $finish; end'
        run -1 simulate
        has 'violation: PWEH at 250.14 us: e high; measured 220 ns' '|Hi!  ' '; 1 violation'
    done
}

@test "a later file's coarser timescale changes nothing, nor do ticks of a microsecond" {
    printf '`timescale 1s/1ms\nmodule slow; endmodule\n' >slow.v
    bench 1us/1us -DNS=0.001 slow.v <<'END'
LCD
slow other ();
reg [7:0] status;
always @(negedge e) status = db;
initial begin
    say_hi; {rs, rw, drives} = 3'b010; pulse; $display("status %h", status);
    put(1, "!"); $finish;
end
END
    run -0 simulate
    has 'status 02' '|Hi!  ' '0 violations'
}

@test "a bench without a timescale does not pass in silence, and TIMESCALE mends it" {
    local body='initial begin e_high_ns = 100; say_hi; $finish; end'
    bench '' <<<"LCD $body"
    run simulate
    has 'warning: timescale' 'as in TIMESCALE 1'
    bench '' <<<"${LCD/.START/.TIMESCALE(\"1ns\"), .START} $body"
    run -1 simulate
    has 'measured 100 ns'
}

@test "time beyond the model's range fails" {
    bench 1s/1ms <<<'LCD initial begin repeat (9) #1_000_000; e = 1; #1 $finish; end'
    run -1 simulate
    has 'unchecked past the limit of 100 days'
}

@test "read data is valid for just the datasheet's window" {
    bench <<'END'
LCD
`ifdef VERILATOR  // where only a clocked block is sure to follow the model within a tick
reg probe = 0;
always @(probe) if ($time > 0) $display("db %h", db);
task look; probe = !probe; endtask
`else
task look; $display("db %h", db); endtask
`endif
initial begin
    say_hi; {rs, rw, drives} = 3'b010;
    #100 e = 1;
    #159 look;
    #1 look;
    #100 e = 0;
    #5 look;
    #1 look;
    $finish;
end
END
    run -0 simulate
    [[ ${lines[0]} != 'db 02' && ${lines[1]}${lines[2]} == 'db 02db 02' && ${lines[3]} != 'db 02' ]]
    ! four_states || has 'db xx' 'db zz'
}

@test "a host that drives during a read is caught, and pull-ups are not taken for one" {
    bench <<'END'
LCD
for (genvar i = 0; i < 8; i = i + 1) pullup (db[i]);
initial begin
    say_hi; {rs, rw, data} = {2'b01, 8'hFF}; drives = $test$plusargs("fight");
    pulse; put(1, "!"); $finish;
end
END
    run -0 simulate
    has '|Hi!  '
    run -1 simulate +fight
    has 'violation: contention' '; 1 violation'
}

@test "BUSY rises and falls on time, and a byte sent meanwhile is lost" {
    bench 1ns/1fs <<'END'
wire busy;
reg  wr_n = 1;
vfd_model #(.MODULE("M20SD03GS"), .START("powered"), .BUSY_TIME("10us"))
    vfd (.db(db), .rs(1'b0), .rw(wr_n), .busy(busy));
always @(busy) if ($time > 0) $display("busy %b at %0d", busy, $time);
task send(input [7:0] code); begin data = code; #500 wr_n = 0; #500 wr_n = 1; #500; end endtask
initial begin send("A"); send("B"); wait (!busy); send("C"); #100 $finish; end
END
    run -1 simulate
    has 'busy 1 at 1050' 'violation: busy' 'busy 0 at 11000' '|AC  '
}

@test "instances keep apart, with open ports, in generate blocks, and one's violation fails the run" {
    bench <<'END'
wire [7:0] db2 = data;
for (genvar i = 0; i < 2; i = i + 1) begin : many
    vfd_model #(.MODULE(i ? "cu20025ecpb" : "m0420sd"), .START("powered")) vfd (.db(db), .rs(rs), .e(e));
end
vfd_model #(.MODULE("m0420sd"), .IFACE("I80-8"), .START("powered")) i80 (.db(db2), .rs(rs), .rw(!e));
vfd_model #(.MODULE("m20sd03gs"), .IFACE("uart")) idle (.db(), .rs(), .rw(), .e(), .rst_n(), .test_n(), .busy());
initial begin e_high_ns = 300; say_hi; $finish; end
END
    run -1 simulate
    has $'many[1].vfd:\nviolation: PWEH' 'warning: no-traffic'
    has 'PASS: m0420sd on m68-8' 'PASS: m0420sd on i80-8' 'FAIL: cu20025ecpb'
    [ "$(grep -c '^|Hi  ' <<<"$output")" = 3 ]
}

@test "x and z before reset are no strobe, but an x that is latched is a violation" {
    four_states || skip 'two states'
    bench <<'END'
LCD
initial begin
    #0 {rs, rw, e, drives} = 4'bxzxx;
    #500 {rs, rw, e, drives} = 4'b0001;
    say_hi; $display("so far, so good"); put(1, 8'hx1); $finish;
end
END
    run -1 simulate
    [[ ${lines[0]} == 'so far, so good' ]]
    has 'violation: unknown-level' 'db4 is x at a strobe' '; 1 violation'
}

@test "only the last levels of an instant count" {
    bench <<'END'
LCD
initial begin
    say_hi;
    e = 1; e <= 0;
    #1000 data = "!"; e = 1;
    #1000 data = "?"; e <= 0;
    #1000 $finish;
end
END
    run -1 simulate
    has 'violation: tDH' 'measured 0 ns' '|Hi!  ' '; 1 violation'
}

@test "the tasks compare a row, save a picture and inject a fault, and refuse what is wrong" {
    bench <<'END'
LCD
initial begin
    lcd.expect_row(1, "");
    say_hi; put(1, 8'hF4); put(1, 8'hE1); put(1, "%");
    lcd.expect_row(0, "HiΩä%  ");
    lcd.save_png("a picture.png");
    if ($test$plusargs("lose")) begin lcd.inject("lost-strobe"); put(1, "1"); put(1, "2"); end
    if ($test$plusargs("late")) lcd.inject("bit-flip");
    if ($test$plusargs("wrong")) begin lcd.expect_row(0, "Ho --iface"); lcd.expect_row(1, ""); end
    if ($test$plusargs("row")) lcd.expect_row(2, "");
    if ($test$plusargs("bytes")) lcd.expect_row(0, "\374");
    if ($test$plusargs("path")) lcd.save_png("no/such.png");
    if ($test$plusargs("fault")) lcd.inject("gremlin");
    if ($test$plusargs("stuck")) lcd.inject("busy-stuck");
    $finish;
end
END
    run -0 simulate
    has 'expected screen; 0 violations'
    [ "$(head -c4 'a picture.png' | tail -c3)" = PNG ]
    run -0 simulate +lose
    has '|HiΩä%2  '
    run -0 simulate +late
    has 'warning: fault-unused'
    run -1 simulate +wrong
    has $'-|Ho --iface|\n+|HiΩä%|' '; wrong screen'
    for refusal in 'row:has no row 2; choose from 0 to 1' "bytes:'\\xFC' is not UTF-8" \
        'path:cannot write no/such.png: No such file' 'stuck:needs a module with BUSY' \
        "fault:'gremlin' is not a kind of fault; choose extra-strobe"; do
        run -2 simulate "+${refusal%%:*}"
        has "${refusal#*:}" 'FAIL: '
    done
}

@test "a wrong name stops the run with the valid choices" {
    refuses() {
        bench <<<"vfd_model #($1) lcd (.db(db)); initial begin lcd.inject(\"bit-flip\"); #1 \$display(\"went on\"); end"
        run -2 simulate
        has "error: $2"
        [[ $output != *'went on'* && $output != *PASS* ]]
    }
    refuses '.MODULE("hd44780")' "'hd44780' is not a known module; choose m402sd10fj, "
    four_states || return 0
    refuses '.SEED(2)' 'MODULE is missing; choose m402sd10fj, '
    refuses '.MODULE("hd44780-8x2"), .IFACE("spi")' "'spi' is not an interface of hd44780-8x2; choose m68-8 or m68-4"
    refuses '.MODULE("m0420sd"), .ROM("a02")' 'ROM is for the hd44780 LCDs'
    refuses '.MODULE("hd44780-8x2"), .OSCILLATOR_KHZ(-1)' 'OSCILLATOR_KHZ -1 is not valid; choose'
    refuses '.MODULE("m20sd03gs"), .MODULE_BAUD(300)' "'300' is not a rate for MODULE_BAUD; choose 1200"
}

@test "time 0 is power-on, and the module's options reach it" {
    bench <<'END'
vfd_model #(.MODULE("hd44780-16x2"), .ROM("a02"), .OSCILLATOR_KHZ(190), .TRACE(1)) lcd (.db(db), .rs(rs), .e(e));
initial begin put(0, 8'h38); #15_000_000 say_hi; put(1, 8'hDF); pulse; #45_000 pulse; $finish; end
END
    run -1 simulate
    has 'violation: power-up' 'ms: function set' 'violation: busy' '|Hißß  '
}
