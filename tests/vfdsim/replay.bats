#!/usr/bin/env bats
# vfdsim replay: other tools' files, --pin, and judging the timing.
# shellcheck disable=SC2154,SC2016 # helpers.bash sets vfdsim and root; VCD keywords start with $

load helpers

@test "it reads what Icarus and Verilator write" {
    for tool in icarus verilator; do
        grep -qi 'version.*verilated\|icarus' "$root/build/tests/vfdsim/$tool.vcd"
        replay "$root/build/tests/vfdsim/$tool.vcd" --module m0420sd --start powered
        shows 'Hi!'
        reports '.warnings == [] and (.pins.db5 | endswith("port.LCD_DB[5]")) and .pins.rst_n == "none"'
    done
}

@test "it reads what sigrok writes, and a miss within the sample period is a warning" {
    capture Hello setup=60 | sed 's/ r rs / ! RS /; s/\([01]\)r/\1!/; s/ e e / e EN /; s/ db/ D/' >in.vcd
    sigrok-cli -I vcd:downsample=20 -i in.vcd -O vcd -o sigrok.vcd
    replay sigrok.vcd
    shows Hello
    reports '.sample_period_ns == 20 and .warnings[0].rule == "tDS"'
    run -1 replay sigrok.vcd --sample-period 10ns
}

@test "every outside trace gives its screen" {
    [[ ${VFD_TRACES:-} ]] || skip 'VFD_TRACES is not set'
    traces=$(cd "$root" && realpath "$VFD_TRACES")
    for trace in "$traces"/{pins,sigrok}/*.vcd; do
        label=${trace%.vcd}.json
        run replay "$trace" --module "$(jq -r .module "$label")" --iface "$(jq -r .iface "$label")"
        [[ $status == "$([[ $trace == *reset-init-hello* ]] && echo 1 || echo 0)" ]]
        jq -e --slurpfile labels "$label" '$labels[0] as $want
            | (if $want.codes then .codes == $want.codes else .codes[0] == $want.row1 end)
            and .lit == ($want.display_on != false)' out.json
    done
}

@test "a violation gives the rule, the time, both figures and the command" {
    capture Hi setup=80 >limit.vcd
    replay limit.vcd
    capture Hi setup=79 >short.vcd
    run -1 replay short.vcd
    says 'violation: tDS at 600 ns'
    says 'measured 79 ns, required 80 ns; command: function set'
    reports '.violations[0] | [.rule, .time_ns, .measured_ns, .limit_ns] == ["tDS", 600, 79, 80]'
    reports '.text[0] | startswith("Hi")'
}

@test "repeated violations are counted" {
    capture "$(printf 'Z%.0s' {1..2000})" setup=79 >in.vcd
    run -1 replay in.vcd
    ((${#lines[@]} < 20))
    says 'tDS: 3999 more, 4004 in all'
    reports '.violation_counts.tDS == 4004 and (.violations | length) == 5'
}

@test "time 0 is power-on only when asked" {
    capture Hi >in.vcd
    replay in.vcd
    run -1 replay in.vcd --start power-on
    reports '.violations[0].rule == "power-up"'
}

@test "a capture may begin after initialisation" {
    capture Hi warm=1 >in.vcd
    replay in.vcd --start initialised
    shows Hi
    run replay in.vcd
    reports '.text[0] | startswith("Hi") | not'
}

@test "a strobe that starts undefined is idle" {
    for start in 'zw zr ze z4 z5 z6 z7' 'xw xr xe x4 x5 x6 x7' '0w 0r ze 04 05 06 07'; do
        capture Hi | sed -e "s/^#0 /#0 $start #50 0w /" -e 's/^.upscope/$var wire 1 w rw $end &/' >in.vcd
        run -0 replay in.vcd --trace
        shows Hi
        [[ ${lines[0]} == *'0.000600 ms  function set'* ]]
    done
}

@test "a missing pin gets the file's signals, and --pin names it" {
    capture Hi | sed 's/ e e / e probe3 /' >in.vcd
    run -2 replay in.vcd
    says 'no signal for e of m68-4'
    says $'  lcd.rs\n  lcd.probe3\n'
    run -2 replay in.vcd --pin e=probe4
    says lcd.probe3
    run -2 replay in.vcd --pin clk=probe3
    says 'choose rs, rw, e, db4'
    run -2 replay in.vcd --pin e=none
    [[ ! -e out.json ]]
    replay in.vcd --pin E=PROBE3 --pin rw=low
    shows Hi
}

@test "--pin takes a bit of a vector, or a whole bus" {
    sed 's/LCD_DB/hidden/' "$root/build/tests/vfdsim/icarus.vcd" >in.vcd
    replay in.vcd --pin 'db4=bits[0]' --pin 'db5=port.bits[1]' --pin db6=hidden[6] --pin db7=hidden[7] \
        --scope port
    shows 'Hi!'
    replay in.vcd --pin db=hidden
    shows 'Hi!'
    run -2 replay in.vcd --pin db=hidden --pin 'db4=hidden[3]'
}

@test "four data lines on an 8-bit interface get a hint" {
    capture Hi >in.vcd
    refuses 'use --iface m68-4' replay in.vcd --module m162sd53aa --iface m68-8
}

@test "a cut-off file gives what it has, with a warning" {
    capture Hello | head -c -24 >in.vcd
    replay in.vcd
    shows Hell
    reports '.warning_counts["cut-off"] == 1'
}

@test "a malformed file gives its line, and leaves an old report alone" {
    capture Hello | sed '30s/.*/oops/' >in.vcd
    echo old >out.json
    run -2 replay in.vcd
    says "in.vcd:30: 'oops'"
    [[ $(<out.json) == old ]]
}

@test "a capture without traffic gets a warning" {
    capture '' warm=1 | replay -
    reports '.warnings[0].rule == "no-traffic"'
}

@test "a capture larger than the memory allowed streams through" {
    capture Hi >in.vcd
    { cat in.vcd && yes '0r 0r 0r 0r 0r 0r 0r 0r 0r 0r' | head -n 1900000; } |
        /usr/bin/time -f %M -o peak_kb "$vfdsim" replay - --module m0420sd --iface m68-4 --json out.json
    shows Hi
    [[ ${VFDSIM:-} ]] || (($(<peak_kb) < 50000))
}

@test "a signal stops a replay, which still reports" {
    mkfifo pipe
    "$vfdsim" replay pipe --module m162sd53aa --iface m68-4 --json out.json 3>&- &
    { capture Hi && yes 0r | head -n 200000 && kill -TERM $! && { wait $! || status=$?; }; } >pipe
    [[ $status == 143 ]]
    reports '.ending == "interrupted" and (.passed | not)'
}
