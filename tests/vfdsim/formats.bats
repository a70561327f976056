#!/usr/bin/env bats
# vfdsim replay: gzip, FST, sigrok sessions and CSV, whole and damaged.
# shellcheck disable=SC2154,SC2016 # helpers.bash sets vfdsim and root; VCD keywords start with $

load helpers

fst=$root/build/tests/vfdsim/icarus.fst

session() {
    capture Hello setup=60 >in.vcd
    sigrok-cli -I vcd:downsample=20 -i in.vcd -o "$1"
}

# same_result FILE: its report is that of want.json, by name or through a pipe, packed or not.
same_result() {
    gzip <"$1" >packed
    for file in "$1" packed; do
        replay "$file" || true
        cmp want.json out.json
        rm out.json
        replay <(cat "$file") || true
        cmp want.json out.json
        rm out.json
    done
}

@test "a format is told by its content, packed or not, from a file or a pipe" {
    capture Hello >vcd.csv
    capture Hello | as_csv >csv.vcd
    cp "$fst" fst.vcd
    session sigrok.sr && mv sigrok.sr sigrok.txt
    for file in vcd.csv csv.vcd fst.vcd sigrok.txt; do
        replay "$file"
        reports '.text[0] | test("^(Hello|Hi!) ")'
        mv out.json want.json
        same_result "$file"
    done
}

@test "VCD may have a byte-order mark, or be UTF-16" {
    capture Hi | sed '1s/^/\xef\xbb\xbf$comment Grüße $end /' >in.vcd
    for encoding in UTF-8 UTF-16LE UTF-16BE; do
        iconv -f UTF-8 -t $encoding in.vcd | replay -
        shows Hi
    done
}

@test "FST gives what the same run's VCD gives" {
    replay "${fst%.fst}.vcd" --json want.json
    for file in "$fst" "${fst%.fst}-packed.fst"; do
        replay "$file"
        diff <(jq 'del(.time_ns)' want.json) <(jq 'del(.time_ns)' out.json)
    done
}

@test "a build without GTKWave's library reads FST through fst2vcd" {
    replay "$fst" --json want.json
    local without=$root/build/tests/vfdsim/vfdsim-without-fst
    run -2 env PATH=/nowhere "$without" replay "$fst" --module m0420sd
    says 'needs the program fst2vcd: install the package gtkwave'
    # A stand-in, as the package brings all of GTK.
    printf '#!/bin/sh\ncmp "$1" "%s" && cat "%s"\n' "$fst" "${fst%.fst}.vcd" >fst2vcd
    chmod +x fst2vcd
    vfdsim=$without PATH=$PWD:$PATH refuses 'it is cut off' replay <(head -c -1 "$fst") --module m0420sd
    vfdsim=$without PATH=$PWD:$PATH replay "$fst"
    diff <(jq 'del(.time_ns)' want.json) <(jq 'del(.time_ns)' out.json)
}

@test "a damaged FST file is an error, and not a crash" {
    head -c 500 "$fst" >cut.fst
    refuses 'cut.fst: ' replay cut.fst --module m0420sd
    says 'this FST file is damaged' || says 'this FST file: Could not open' # the latter is fst2vcd's
    # Into the packed names at its end.
    { head -c -60 "$fst" && head -c 60 /dev/zero; } >zeros.fst
    refuses 'zeros.fst: ' replay zeros.fst --module m0420sd
}

@test "an FST file that lacks any of its end is an error" {
    for file in "$fst" "${fst%.fst}-packed.fst"; do
        for lost in 1 8 {20..400..9}; do
            head -c -"$lost" "$file" >cut.fst
            refuses 'cut.fst: this FST file is damaged' replay cut.fst --module m0420sd
        done
    done
}

@test "gzip that is cut off gives what it has, and damaged gzip is an error" {
    capture Hello | gzip >whole.gz
    head -c -8 whole.gz >cut.gz
    replay cut.gz
    shows Hello
    reports '.warning_counts == {"cut-off": 1}'
    { cat cut.gz && printf 12345678; } >wrong.gz
    refuses 'wrong.gz: the gzip data is damaged' replay wrong.gz --module m0420sd
}

@test "a sigrok session gives its sample period, and its name stays a name" {
    session in.sr
    name='-$(touch ran); "a b".sr'
    mv -- in.sr "$name"
    replay "./$name"
    shows Hello
    reports '.sample_period_ns == 20 and .warnings[0].rule == "tDS"'
    [[ ! -e ran ]]
}

@test "a session needs sigrok-cli, and must be whole" {
    session in.sr
    run -2 env PATH=/nowhere "$vfdsim" replay in.sr --module m0420sd
    says 'needs the program sigrok-cli'
    head -c 300 in.sr >cut.sr
    refuses 'cut.sr: cannot read this zip archive as a sigrok session' replay cut.sr --module m0420sd
    # The checksum of the samples, where the archive's directory gives it.
    name_at=$(grep -abo logic-1-1 in.sr | tail -n 1 | cut -d: -f1)
    printf 1234 | dd of=in.sr bs=1 seek=$((name_at - 30)) conv=notrunc status=none
    refuses 'it is damaged' replay in.sr --module m0420sd
}

@test "CSV reads alike however it was saved" {
    capture Hi setup=79 | as_csv >in.csv
    run -1 replay in.csv --json want.json
    reports '.violations[0] | [.rule, .time_ns, .measured_ns] == ["tDS", 600, 79]' want.json
    for change in 's/,/, /g; 1s/ \[/[/' 's/$/\r/' 's/,/;/g; s/\./,/' 's/,/\t/g' 's/[^,]*/"&"/g' \
        's/$/,,/; 3G' '1s/^/\xef\xbb\xbf/' '1i sep=,' '1s/\[s/[ns/; s/^0\.//' 's/^0\.\([0-9]*\)/\1E-09/' \
        's/^0\.\([0-9]*\)/2024-02-29T23:59:07.\1+01:00/'; do
        echo "$change"
        sed "$change" in.csv >changed.csv
        run -1 replay changed.csv
        cmp want.json out.json
    done
    for command in 'iconv -t UTF-16' 'iconv -t UTF-32' 'tr \n \r' 'head -c -1'; do
        $command <in.csv >changed.csv
        run -1 replay changed.csv
        cmp want.json out.json
    done
}

@test "CSV times before the trigger are negative" {
    capture Hi setup=79 | as_csv >in.csv
    run -1 replay in.csv --json want.json
    awk -F, -v OFS=, 'NR > 1 { $1 = sprintf("%.9f", $1 - 0.000003) } 1' in.csv >early.csv
    grep -q '^-0.000003000,' early.csv
    run -1 replay early.csv
    cmp want.json out.json
}

@test "bad CSV gives its line, and a cut or a gap a warning" {
    capture Hi | as_csv >in.csv
    for case in "5s/,0,/,3.28,/|'3.28' is not 0, 1 or X" '5s/,[01]$//|one level for each channel' \
        "5s/^0/o/|is not a time" '5s/^/-/|is earlier than' '5s/^0/9999999/|later than the limit'; do
        sed "${case%|*}" in.csv >bad.csv
        refuses "${case#*|}" replay bad.csv --module m0420sd
        says 'bad.csv:5: '
    done
    refuses 'leave out --timescale' replay in.csv --module m0420sd --timescale 1ns
    head -c -4 in.csv | replay -
    reports '.warning_counts == {"cut-off": 1}'
    { cat in.csv && printf '1,X,X,X,X,X,X\n2,1,0,1,0,0,1\n'; } | replay -
    reports '.warning_counts == {"gap": 1}'
}

@test "other formats are named, with what to do" {
    refuses 'run GHDL with --vcd or --fst' replay <(echo GHDLwave) --module m0420sd
    refuses 'export the capture as CSV' replay <(echo '<SALEAE>') --module m0420sd
    refuses 'unpack it' replay <(echo BZh9) --module m0420sd
    refuses 'VCD, FST, a sigrok session, or CSV' replay <(echo 'Sample,Channel 0') --module m0420sd
    refuses 'Is a directory' replay . --module m0420sd
}
