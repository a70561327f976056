#!/usr/bin/env bats
# --expect, and the reports that run and replay share.
# shellcheck disable=SC2154 # helpers.bash sets vfdsim

load helpers

# "21 °C" over "café", in the European ROM.
two_rows='21 \xb0C\x01\xc0caf\xe9'

@test "--expect takes the screen as editors save it" {
    capture "$two_rows" >in.vcd
    printf '21 °C\ncafé' >bare
    printf '21 °C           \ncafé                 \n\n\n' >padded
    printf '\xef\xbb\xbf21 °C\r\ncafé\t\r\n' >windows
    printf '21\xc2\xa0°C\rcafe\xcc\x81\r' >mac
    printf '21 °\xd0\xa1\ncafé\n' >cyrillic_es
    iconv -f UTF-8 -t UTF-16LE windows >utf16le
    iconv -f UTF-8 -t UTF-16BE windows >utf16be
    for file in bare padded windows mac cyrillic_es utf16le utf16be; do
        replay in.vcd --expect "$file"
        reports .as_expected
    done
}

@test "a wrong screen gets a diff and status 1, and the reports are still written" {
    capture "$two_rows" >in.vcd
    printf '21 °C\ncafe\n' >screen
    run -1 replay in.vcd --expect screen --junit out.xml --png out.png
    says $' |21 °C|\n-|cafe|\n+|café|\n     ^ row 2, column 4'
    reports '.as_expected == false and .passed == false'
    [[ $(xmllint --xpath 'string(//testcase[failure]/@name)' out.xml) == 'expected screen' ]]
    [[ $(xmllint --xpath 'string(//testsuite/@failures)' out.xml) == 1 && -s out.png ]]
}

@test "missing, extra and shifted text are all wrong" {
    capture "$two_rows" >in.vcd
    for screen in '' '21 °C' ' 21 °C\ncafé' '21 °C\ncafé\nmore' '21 °C           x\ncafé'; do
        printf %b "$screen" >screen
        run -1 replay in.vcd --expect screen
    done
}

@test "nobody can read a display that is off" {
    capture 'Hi\x01\x08' >in.vcd
    run -1 replay in.vcd --expect - <<<Hi
    says 'shown (the display is off)'
    reports '.lit == false and (.text[0] | startswith("Hi"))'
    replay in.vcd --expect /dev/null
}

@test "an expected screen in a legacy code page is refused by line" {
    printf 'ok\ncaf\xe9\n' >screen
    refuses 'line 2: byte E9h is not UTF-8' run --module m0420sd --expect screen
}

@test "JSON and JUnit stay well-formed whatever is on the screen or in the files" {
    capture '<&"]]>\\\x00\x1b\x7f\xff' setup=79 | sed 's/module lcd/module l\xff"d/' >in.vcd
    printf '\e[2J</failure>\xef\xbf\xbf&\n' >screen
    run -1 replay in.vcd --expect screen --junit out.xml
    [[ $output != *$'\e'* ]]
    reports '(.text[0] | startswith("<&\"]]>\\")) and .pins.e == "lÿ\"d.e"'
    [[ $(xmllint --xpath 'string(//system-out)' out.xml) == *'|<&"]]>'* ]]
    [[ $(xmllint --xpath 'count(//failure)' out.xml) == 2 ]]
}

@test "the JSON has each cell's dots and brightness, and the cursor" {
    capture 'H\x01\x0e' | replay -
    reports '.dots[0][0] == [17, 17, 17, 31, 17, 17, 17, 0] and .brightness[1][15] == 255'
    reports '.cursor == {row: 0, column: 1, underline: true, blink: false}'
}

@test "a report on standard output has it to itself" {
    capture Hi >in.vcd
    replay in.vcd --json - --trace >report 2>console
    reports '.codes[0][:2] == [72, 105]' report
    grep -q '|Hi  ' console
}

@test "a new report replaces all of a longer one" {
    seq 100000 >out.json
    capture Hi | replay -
    jq -es 'length == 1' out.json
}

@test "--trace prints each command in words" {
    capture Hi >in.vcd
    run -0 replay in.vcd --trace
    says "0.006600 ms  write 48h 'H'"
}

@test "--png and --gif draw what is on the glass" {
    for text in Hi Ho; do
        capture $text | replay - --png $text.png --gif $text.gif
    done
    [[ $(head -c 4 Hi.png | tail -c 3) == PNG && $(head -c 6 Hi.gif) == GIF89a ]]
    run -1 cmp Hi.png Ho.png
    run -1 cmp Hi.gif Ho.gif
}

@test "a terminal gets a drawing; a pipe or NO_COLOR gets plain text" {
    capture Hi >in.vcd
    command="'$vfdsim' replay in.vcd --module m162sd53aa --iface m68-4"
    run -0 on_terminal "NO_COLOR= $command"
    says $'\e['
    for plain in "NO_COLOR=1 $command" "$command | cat"; do
        run -0 on_terminal "$plain"
        says '|Hi              |'
        [[ $output != *$'\e'* ]]
    done
}

@test "an underline bar is the last row of dots, and a change of it alone is a new screen" {
    # A blank glyph in the first cell, whose eighth byte then lights the bar.
    capture '\1\x40\0\0\0\0\0\0\0\0\1\x80\0\1\x47\x10' >in.vcd
    "$vfdsim" replay in.vcd --module 16t202da1j --timescale 1us --json out.json --html out.html
    reports '.dots[0][:2] == [[0, 0, 0, 0, 0, 0, 0, 31], [0, 0, 0, 0, 0, 0, 0, 0]]'
    grep -q '>3 screens as text' out.html
    "$vfdsim" replay in.vcd --module cu20045scpb --timescale 1us --json out.json
    reports '.dots[0][0] == [0, 0, 0, 0, 0, 0, 0]'
}
