#!/usr/bin/env bats
# A shell, LCDd and lcd4linux drive the console live, with the configs in examples/.

setup() {
    # shellcheck source=tests/console/live.bash
    source tests/console/live.bash
    # shellcheck source=tests/console/lcdd.bash
    source tests/console/lcdd.bash
}

teardown() {
    stop_host
    stop_display || true
    tail -n 12 "$log" 2>/dev/null || true
    jq .text "$report" || true
}

# LCDd sends rows in order, so once a mark in the last cell is shown, all the rest is.
finish_lcdd_screen() {
    widget string "$1" "$2" '$'
    eventually has_shown '$'
    stop_display
}

# Takes sed's options, for the config.
start_lcd4linux() {
    sed -e "s|/dev/ttyUSB1|$port|" "$@" examples/lcd4linux/lcd4linux.conf >"$config"
    chmod 600 "$config"
    "${LCD4LINUX:-lcd4linux}" -F -q -v -f "$config" >"$log" 2>&1 3>&- &
    host_job=$!
}

@test "a shell opens and closes the port, line by line" {
    start_display --module m162sd17ba
    for line in one two '21 °C end'; do
        echo "$line" >"$port"
        eventually has_shown "${line: -3}"
    done
    stop_display
    jq -e '.text == ["two             ", "21 °C end       "]' "$report"
}

@test "LCDd shows strings and bars" {
    start_display --module m0420sd --iface m68-4
    start_lcdd 20x4
    widget string 1 1 $'"caf\xe9 25\xb0C"'
    widget hbar 1 2 23
    widget hbar 3 3 41
    widget icon 1 4 ARROW_RIGHT
    finish_lcdd_screen 20 4
    jq -e '.text == ["café 25°C           ", "████▋               ",
                     "  ████████▎         ", "→                  $"]' "$report"
}

@test "LCDd shows vertical bars, on the ROM that has no block" {
    start_display --module m162sd53aa --iface serial
    start_lcdd 16x2
    widget vbar 1 2 3
    widget vbar 2 2 13
    finish_lcdd_screen 16 2
    jq -e '.text == [" ▅              ", "▃█             $"]' "$report"
}

@test "LCDd shows big numbers" {
    start_display --module m0420sd
    start_lcdd 20x4
    widget num 1 4
    widget num 5 2
    finish_lcdd_screen 20 4
    jq -r '.dots[] | .[:7] | transpose[] | map(. as $dots | [16, 8, 4, 2, 1]
           | map(if ($dots / . | floor) % 2 == 1 then "#" else "." end) | add) | join(" ")' \
        "$report" | uniq | diff - tests/console/big_42.txt
}

@test "LCDd's bars are bars on the module with no glyphs" {
    start_display --module m20sd03gs --iface uart
    start_lcdd 20x1
    widget string 1 1 Load
    widget hbar 6 1 32
    finish_lcdd_screen 20 1
    jq -e '.text == ["Load ██████|       $"]' "$report"
}

@test "clear and echo are right after LCDd has run" {
    start_display --module m0420sd
    start_lcdd 20x4
    widget string 1 1 running
    eventually has_shown running
    stop_host
    { TERM=xterm clear && printf '%s\n' 1 2 3 4 '21 °C end'; } >"$port"
    eventually has_shown 'C end'
    stop_display
    jq -e '.lit and (.text | map(sub(" +$"; "")) == ["2", "3", "4", "21 °C end"])' "$report"
}

@test "lcd4linux shows the example's layout" {
    start_display --module m0420sd
    start_lcd4linux
    for text in Linux CPU Load ' d '; do
        eventually has_shown "$text"
    done
    stop_display
    jq -e --arg system "$(uname -sm)" '.text | (.[0] | startswith($system[:16]))
           and (.[1] | test("^CPU [█▊▋▍▎ ]+$")) and (.[2] | test("^Load +[0-9.]+ +$"))' "$report"
}

@test "lcd4linux shows a bar to the dot" {
    start_display --module m402sd10fj --iface i80-4
    start_lcd4linux -e "s/Model 'VFD2041'/Model 'VFD4021'/; s/proc_stat::cpu.*/55/; /Row3/,+5d"
    eventually has_shown 'CPU ???????'
    eventually has_shown Linux
    stop_display
    jq -e '.text[1] | test("^CPU ██████▋ +$")' "$report"
}

@test "lcd4linux accepts a 16x4 LCD" {
    start_display --module hd44780-16x4
    start_lcd4linux -e "s/Model 'VFD2041'/Model 'LCD1641'/"
    eventually has_shown Load
    stop_display
    jq -e '.text[2] | startswith("Load")' "$report"
}
