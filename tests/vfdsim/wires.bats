#!/usr/bin/env bats
# The VCD that a run writes: replayed, decoded by sigrok, and compared between runs.
# shellcheck disable=SC2154 # helpers.bash sets vfdsim

load helpers

hello() {
    printf '\fHello' | simulate "$1" "$2" --input - --vcd out.vcd "${@:3}"
}

# replays_alike MODULE IFACE: the replay of out.vcd has the glass, findings and commands of the run,
# whose --trace is in run.txt.
replays_alike() {
    local same='{lit, text, codes, dots, brightness, cursor, violations, warnings}'
    "$vfdsim" replay out.vcd --module "$1" --iface "$2" --start power-on --trace --json replay.json >replay.txt
    diff <(jq -c "$same" out.json) <(jq -c "$same" replay.json)
    diff <(grep ' ms  ' run.txt) <(grep ' ms  ' replay.txt)
    grep -q ' ms  ' run.txt
}

# decodes DECODER ANNOTATION TEXT: sigrok finds these hexadecimal words, in a row, in out.vcd.
decodes() {
    # sigrok-cli 0.7.2 may abort as Python exits, after its output is complete.
    { sigrok-cli -I "vcd:${input_options:-compress=3000}" -i out.vcd -P "$1" -A "$2" || true; } 2>/dev/null |
        awk '{ printf "%s ", tolower($2) }' >decoded
    grep -q "$3" decoded || { cat decoded && false; }
}

shows_and_replays_hello() {
    hello "$1" "$2" --trace >run.txt
    shows Hello
    reports '.ending == "settled" and .warnings == []'
    replays_alike "$1" "$2"
}

@test "each pair shows Hello, and its VCD replays alike" {
    for_each short_pairs shows_and_replays_hello
}

@test "reads, odd clocks and the lesser wirings replay alike" {
    for choice in "m0420sd m68-4" "m402sd10fj i80-8" "m162sd53aa serial" "m162sd53aa i80-4 --write-only" \
        "m20sd03gs parallel" "m20sd03gs uart --no-busy"; do
        read -r module iface wiring <<<"$choice"
        obey w --module "$module" --iface "$iface" ${wiring:+"$wiring"} --clock-mhz 27 --vcd out.vcd --trace >run.txt
        shows abab
        replays_alike "$module" "$iface"
    done
}

@test "sigrok's parallel decoder reads the same bytes" {
    hello m0420sd m68-8
    decodes "parallel:clk=e:clock_edge=falling$(printf ':d%d=db%d' {0..7}{,})" parallel=items '48 65 6c 6c 6f'
    hello m0420sd i80-4
    decodes parallel:clk=wr_n:d0=db4:d1=db5:d2=db6:d3=db7 parallel=items '4 8 6 5 6 c 6 c 6 f'
    hello m20sd03gs parallel
    decodes "parallel:clk=wr_n$(printf ':d%d=d%d' {0..7}{,})" parallel=items '48 65 6c 6c 6f'
}

@test "sigrok's SPI decoder reads the same bytes" {
    hello m0420sd serial --write-only
    decodes spi:clk=sck:mosi=sio:cs=stb:cpol=1:cpha=1 spi=mosi-data 'fa 48 fa 65 fa 6c fa 6c fa 6f'
    hello m162sd17ba serial
    decodes spi:clk=cp:mosi=da:cs=cs_n:cpol=1:cpha=1:bitorder=lsb-first spi=mosi-data '48 65 6c 6c 6f'
}

@test "sigrok's UART decoder reads the same bytes, to the module and to the SoC" {
    input_options=downsample=1000
    hello m20sd03gs uart --module-baud 4800 --vcd-soc
    decodes uart:rx=rxd:baudrate=4800 uart=rx-data '48 65 6c 6c 6f'
    decodes uart:rx=uart_rx:baudrate=19200 uart=rx-data '^0c 48 65 6c 6c 6f $'
}

@test "the VCD holds the interface's pins alone, as one-bit wires" {
    hello m162sd53aa m68-4 --run-for 1ms
    [[ $(awk '/^.var/ { printf "%s:%s ", $5, $3 }' out.vcd) == 'rs:1 rw:1 e:1 db4:1 db5:1 db6:1 db7:1 ' ]]
    grep -q '^z' out.vcd
}

@test "the timescale holds every clock edge exactly" {
    for case in "12.5:1 ns" "16:100 ps" "27:1 ps"; do
        obey w --clock-mhz "${case%:*}" --write-only --vcd out.vcd
        grep -qx ".timescale ${case#*:} .end" out.vcd
    done
    # An edge of 27 MHz comes at a multiple of 1000000/27 ps, rounded down.
    awk '/^#/ && (substr($1, 2) * 27 + 26) % 1000000 > 26 { exit 1 }' out.vcd
}

@test "the SoC sees BUSY fall when it does" {
    obey w --module m20sd03gs --iface parallel --clock-mhz 100 --trace >run.txt
    # BUSY lasts 45 us after a character.
    awk '/ ms .*.b.$|ms .*.b. / { gap = $1 - last } { last = $1 } END { exit !(gap > 0.045 && gap < 0.046) }' run.txt
}

@test "skipping idle cycles changes no edge" {
    for pair in "m0420sd m68-4" "m162sd17ba serial" "m20sd03gs uart"; do
        options=(--clock-mhz 4 --run-for 550ms --vcd-soc --fault bit-flip@90ms)
        hello "${pair% *}" "${pair#* }" "${options[@]}" --vcd skip.vcd --json skip.json
        hello "${pair% *}" "${pair#* }" "${options[@]}" --no-skip
        cmp out.vcd skip.vcd
        cmp out.json skip.json
    done
}
