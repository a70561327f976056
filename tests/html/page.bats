#!/usr/bin/env bats
# What --html and the JSON's margins say. browser.bats checks how the page looks and behaves.
# shellcheck source=tests/html/pages.bash
source tests/html/pages.bash

@test "margins give the least time of each rule that was exercised, passing or not" {
    capture Hi setup=81 >barely.vcd
    replay barely.vcd --html page.html
    reports '.margins | map({(.rule): [.least_ns, .limit_ns]}) | add ==
        {tAS: [100, 20], tAH: [500, 10], PWEH: [400, 230], PWEL: [600, 230], tCYCE: [1000, 500],
         tDS: [81, 80], tDH: [919, 10]}'
    has '<strong>PASS</strong>'
    grep -A1 '<tbody>' page.html | grep -q 'tDS.*tight.*>81 ns<td>80 ns<td>+1 ns'

    capture Hi setup=50 >short.vcd
    run -1 replay short.vcd
    reports '.margins | any(. == {rule: "tDS", least_ns: 50, limit_ns: 80})'
}

@test "a broken rule is drawn with its times, and its commands are marked" {
    capture Hi setup=50 >short.vcd
    run -1 replay "$PWD/short.vcd" --html page.html
    has '<strong>FAIL</strong> short.vcd'
    has '>measured 50 ns</text>'
    has '>required 80 ns</text>'
    has "write 48h 'H' to DDRAM 00h <a class=\"tag violation\" href=\"#violation-tDS\">"
    has 'id="violation-tDS"'
    run -1 grep -F "$PWD" page.html
}

@test "a run's page has its screens, its output, and a fault's glitch" {
    printf '\fHello' | simulate m0420sd m68-8 --input - --fault extra-strobe@300ms --html page.html
    has '<strong>PASS</strong> console.elf'
    has '<pre>Hello '
    has 'after an injected fault'
    has '>measured 13 ns</text>'
    reports '.margins | length > 5 and all(.least_ns >= .limit_ns)'
}

@test "a run without a model says that nothing was checked" {
    simulate m0420sd m68-8 --no-model --run-for 1ms --html page.html
    has 'no pin was checked'
    has 'No timing rule was exercised'
    reports '.margins == []'
}

@test "vfdsim's own warnings are on the page" {
    capture '' warm=1 >idle.vcd
    replay idle.vcd --html page.html
    has 'id="warning-no-traffic"'
    has 'The module decoded none'
}

@test "users' text stays text" {
    replay_markup
    has '<pre>&lt;/pre&gt;&lt;u&gt;&amp;lt;&quot;'
    has '&lt;/script&gt;&lt;u&gt;&amp;amp;\x7F\xFF.rs'
    run -1 grep -F -e '<u>' -e '<script>document' page.html
    iconv -f UTF-8 -t UTF-8 page.html >/dev/null
}

@test "a long capture makes a page under 2 MB, whose counts add up" {
    storm 40000 >long.vcd
    run -1 "$vfdsim" replay long.vcd --module m402sd10fj --iface m68-4 --trace --html page.html
    sent=$(grep -c '^ *[0-9.]* ms  ' <<<"$output")
    (($(wc -c <page.html) < 2000000))
    listed=$(grep -c '^<li><span>' page.html)
    gaps=$(tr -d , <page.html | awk -F '[> ]' '/^<li class="omitted">[0-9]/ { n += $3 } END { print n }')
    ((gaps > 0 && listed + gaps == sent))
    tr -d , <page.html | grep -q "Left out: $gaps commands"
    grep -q 'Left out: [0-9,]* screens, each shown for less than' page.html
}

@test "a waveform that is out of reach is said to be left out" {
    # Another device's traffic comes between the two halves of a byte.
    {
        capture '' warm=1
        echo '#1000 1e #1010 0e'
        seq 2000 12000 | awk '{ print "#" $1, $1 % 2 "4" }'
        echo '#20000 1e #21000 0e #22000'
    } >shared-bus.vcd
    run -1 replay shared-bus.vcd --start initialised --html page.html
    has 'The waveform is left out'
    has 'measured <b>10 ns</b>, required 230 ns'
}

# hurried BEFORE AFTER: a second byte comes too soon for an LCD, among that many changes of db4.
hurried() {
    capture '' warm=1
    echo '#100 1r #1000 1e #2000 0e #3000 1e #4000 0e'
    seq "$1" | awk '{ print "#" 5000 + $1, $1 % 2 "4" }'
    echo '#20000 1e #21000 0e #22000 1e #23000 0e'
    seq "$2" | awk '{ print "#" 24000 + $1, $1 % 2 "4" }'
    echo '#100000'
}

@test "a waveform with too many edges is grey where they are left out, at either end" {
    for changes in '5000 0' '0 5000' '2000 1000'; do
        read -r before after <<<"$changes"
        hurried "$before" "$after" >in.vcd
        run -1 "$vfdsim" replay in.vcd --module hd44780-16x2 --start initialised --html page.html
        sed -n '/id="violation-busy"/,/<\/figure>/p' page.html >close-up.html
        grey=$(sed -nE 's/.*class="unseen" x="([0-9]+)[.0-9]*%" width="([0-9]+).*/\1+\2/p' close-up.html)
        echo "$changes: $grey, $(grep -c 'The grey stretch is left out' close-up.html)" >>seen.txt
    done
    # The close-up spans -7.1 to 52.1 us. The changes that fit start at 5.9 us, or end at 25 us.
    diff - seen.txt <<-END
		5000 0: 0+21, 1
		0 5000: 54+45, 1
		2000 1000: 0+11, 0
	END
}

@test "the page goes to standard output, and never over an input" {
    capture Hi >in.vcd
    replay in.vcd --html - 2>/dev/null >piped.html
    replay in.vcd --html page.html
    cmp piped.html page.html
    refuses 'would overwrite the input' replay in.vcd --module m162sd53aa --iface m68-4 --html in.vcd
    refuses 'cannot write --html' replay in.vcd --module m162sd53aa --iface m68-4 --html /dev/full
}

@test "a violation's likely cause is on the page" {
    capture Hi setup=0 >coarse.vcd
    run -1 replay coarse.vcd --html page.html
    cause=$(jq -er '.violations[0].cause | select(length > 0) | .[:20]' out.json)
    has "<b>Likely cause:</b> $cause"
}
