#!/usr/bin/env bats
# The page in headless Chromium. Each check is a function of browse.py.
# shellcheck source=tests/html/pages.bash
source tests/html/pages.bash

browse() {
    "$root/tests/html/browse.py" "$1" page.html "${@:2}"
}

short_set_up() {
    capture 'Hi!' setup=50 >short.vcd
    run -1 replay short.vcd --html page.html
}

@test "the slider, its buttons and the commands move through the screens" {
    short_set_up
    capture Hi | replay - --png hi.png
    browse slider hi.png
}

@test "the dimensions of a set-up time are to scale, and end on its edges" {
    short_set_up
    browse dimensions 50 80 db7–4 e
}

@test "so are those of a hold time whose edges came in the wrong order" {
    { capture '' warm=1 && echo '#1000 1e #1300 1r #1400 0e #2000'; } >early.vcd
    run -1 replay early.vcd --html page.html
    browse dimensions -100 10 e rs tAH
}

@test "without scripts it has the verdict, the glass, every screen and the waveform" {
    short_set_up
    browse without_scripts
}

@test "the glass has the colours of --png, on a VFD and on an LCD" {
    for module in m162sd53aa hd44780-16x2; do
        capture 'Hello' | awk '/^#/ { sub(/^#[0-9]+/, "&000") } 1' >slow.vcd
        "$vfdsim" replay slow.vcd --module $module --iface m68-4 --html page.html --png glass.png
        browse looks_like glass.png
    done
}

@test "users' text is shown as it was written" {
    replay_markup
    browse markup
}

@test "a long capture stays under 2 MB in bounded memory, and works on a phone" {
    storm 300000 >long.vcd
    run -1 /usr/bin/time -qf %M -o peak.kb "$vfdsim" replay long.vcd --module m402sd10fj \
        --iface m68-4 --html page.html
    (($(wc -c <page.html) < 2000000 && $(<peak.kb) < 48000))
    browse phone
}

@test "long times and names fit a phone" {
    capture Hi | sed "s/module lcd/module $(printf 'scope%.0s' {1..100})/; s/1 ns/1001 ps/" >long.vcd
    run -1 replay long.vcd --start power-on --html page.html
    browse phone
}
