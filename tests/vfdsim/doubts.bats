#!/usr/bin/env bats
# vfdsim replay: warnings about what was not checked, and the likely causes of violations.
# shellcheck disable=SC2154,SC2016 # helpers.bash sets vfdsim and root; VCD keywords start with $

load helpers

# bus CHANGES [OPTION]...: replays an 8-bit M68 bus, whose codes are r, w, e and d, in nanoseconds.
bus() {
    "$vfdsim" replay - --module m162sd53aa --json out.json --trace "${@:2}" <<<'$timescale 1ns $end
        $var wire 1 r rs $end $var wire 1 w rw $end $var wire 1 e e $end $var wire 8 d db $end
        $enddefinitions $end'" $1"
}

# uart BAUD MARK: "Hi" on a line whose idle level is MARK.
uart() {
    awk -v baud="$1" -v mark="$2" 'BEGIN {
        print "$timescale 1ns $end $var wire 1 ! rxd $end $enddefinitions $end #0 " mark "!"
        bits = "0000100101" "0100101101"
        for (i = 1; i <= length(bits); i++)
            printf "#%.0f %d!\n", 2e7 + i * 1e9 / baud, substr(bits, i, 1) == mark
        print "#60000000" }' | "$vfdsim" replay - --module m20sd03gs --json out.json "${@:3}"
}

# blames TEXT: the first violation's cause holds it, and the last `run` printed it.
blames() {
    reports ".violations[0].cause | contains(\"$1\")"
    [[ $(grep '^likely cause of ' <<<"$output") == *"$1"* ]]
}

@test "a read shows what the wire held, and says when the model differs" {
    run -0 bus '#0 0r 0w 0e b10000101 d #100 1e #600 0e #700 1w b11111111 d #1100 1e #1600 0e #2000'
    [[ ${lines[1]} == *read*[F7]Fh* ]]
    reports '.warning_counts == {"read-differs": 1}'
    bus '#0 0r 0w 0e b10000101 d #100 1e #600 0e #700 1w b101 d #1100 1e #1600 0e #2000'
    reports '.warnings == []'
}

@test "a host that only polls gets a warning" {
    bus '#0 0r 1w 0e b0 d #100 1e #600 0e #1100 1e #1600 0e #2000'
    reports '.warning_counts == {"no-writes": 1}'
}

@test "set-up time counts from the end of x, U or z" {
    for start in 'xr xw xe bx d #1000' 'Ur Uw Ue bU d #1000 0e' 'zr zw ze bz d #1000' 'xr xw 0e bx d #1000'; do
        run -1 bus "#0 $start 0r 0w b111000 d #1010 1e #2000 0e #3000"
        reports '.violations | map([.rule, .measured_ns, .limit_ns]) == [["tAS", 10, 20]]'
    done
}

@test "a file's first levels, and those of a reset, are no edges" {
    bus '#1000 0r 0w 0e b111000 d #1010 1e #2000 0e #3000'
    bus '#0 xr xw xe bx d #1000 0r 0w 1e b111000 d #2000 0e #3000'
}

@test "a whole file is not called cut off" {
    capture Hi | head -c -1 | replay -
    reports '.warnings == []'
    capture Hi | sed 's/^#0 /$dumpvars &/' | replay -
    reports '.warnings == []'
    capture Hi | sed '$d; s/^.upscope/$var wire 1 ee other $end &/' | head -c -1 | replay -
    shows Hi
    reports '.warnings == []'
}

@test "a simulator's early strobe says how to check the power-up wait" {
    dump=$root/build/tests/vfdsim/icarus.vcd
    run -0 replay "$dump"
    says 'the 100 ms power-up wait is over, and that was not checked; check it with --start power-on'
    reports '.warnings | map([.rule, .time_ns]) == [["power-up", 1062.5]]'
    run -1 replay "$dump" --start power-on
    for option in '--start=powered' '--timescale=1us'; do
        replay "$dump" "$option"
        reports '.warnings == []'
    done
}

@test "--timescale gives a file ticks, or other ticks" {
    capture Hi | sed 1d >in.vcd
    refuses '--timescale 1ns' replay in.vcd --module m0420sd
    replay in.vcd --timescale 1ns
    shows Hi
    capture Hi >in.vcd
    run -1 replay in.vcd --timescale 0.5ns
    reports 'any(.violations[]; .rule == "tDS" and .measured_ns == 40)'
    refuses '--timescale 0ns is not' replay in.vcd --module m0420sd --timescale 0ns
}

@test "a timescale that cannot be right gets a warning" {
    capture Hi setup=70 | sed '1s/1 ns/1 s/' >in.vcd
    run -0 replay in.vcd
    reports '.warning_counts == {"timescale": 1}'
    run -1 replay in.vcd --timescale 1ns
    reports '.warnings == []'
    echo '#9000000' >>in.vcd
    refuses 'give it with --timescale' replay in.vcd --module m0420sd

    capture Hi | sed '1s/1 ns/1 ps/' >in.vcd
    run -1 replay in.vcd
    reports '.warning_counts == {"timescale": 1}'
    blames --timescale
}

@test "a miss that sampling can explain points to --sample-period" {
    changes='#0 0r 0w 0e b111000 d #1000 1e #2000 0e #3000 1r 1e #4000 0e'
    run -1 bus "$changes"
    blames 'a grid of 1 us'
    run -1 bus "$changes #4041 0r #4124 1r"
    blames 'in one sample'
    bus "$changes" --sample-period 1us
    run -1 bus '#0 0r 0w 0e b111000 d #1000 1e #1100 0e #2010 1r'
    reports '.violations[0].cause == null'
}

@test "a serial line that is inverted, or at another rate, is named" {
    uart 9600 1
    shows Hi
    run -1 uart 9600 0
    blames 'idles low'
    run -1 uart 2400 1
    blames '2400 baud'
    uart 2400 1 --module-baud 2400
    shows Hi
}

@test "so are an x, half a bus, an inverted strobe and a late capture" {
    run -1 bus '#0 0r 0w 0e b00x11000 d #100 1e #600 0e #700'
    blames 'db5 is x'
    run -1 bus '#0 0r 0w 0e b0010xxxx d #100 1e #600 0e #700' --html out.html
    blames '--iface m68-4'
    grep -q 'Likely cause.*--iface m68-4' out.html
    run -1 bus '#0 0r 0w 1e b111000 d #1000 0e #1500 1e #9000 1r #9100 0e #9600 1e #20000'
    blames 'e rests high'
    run -1 bus '#0 0r 0w 0e b111000 d #100 1e #600 0e #700' --start power-on
    blames 'leave out --start power-on'
}

@test "reads that nothing answers are blamed on the missing display" {
    for level in z 11111111; do
        run -0 bus "#0 0r 1w 0e b$level d #100 1e #600 0e #2000"
        says 'likely cause of read-differs: no display answered any read'
        reports '.warnings[0].cause | contains("no display answered")'
    done
    run -0 bus '#0 0r 1w 0e bx d #100 1e #600 0e bz d #1100 1e #1600 0e #2000'
    says 'no display answered any read'
    bus '#0 0r 1w 0e bz d #100 1e #600 0e #1100 1e b0 d #1600 0e #2000'
    reports '.warnings[0] | .rule == "read-differs" and .cause == null'
}

@test "a nibble on the wrong four lines gets a warning" {
    run -0 bus '#0 0r 0w 0e bzzzz0011 d #100 1e #600 0e #2000' --iface m68-4
    says 'data lines 4 to 7 are open at every strobe'
}

@test "a strobe that never has a level is named" {
    for level in x U z; do
        run -0 bus "#0 0r 0w ${level}e b0 d #100 1r #2000"
        says 'no strobe: e is x, U or z throughout'
    done
    run -0 bus '#0 xr xw xe bx d #100 0e #2000'
    says 'no strobe; check --iface and --pin'
}

@test "a lost write on four lines is shown as a nibble" {
    run -1 "$vfdsim" replay - --module hd44780-16x2 < <(capture Hi)
    says 'command: a write of the nibble 8h, ignored'
}
