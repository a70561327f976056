#!/usr/bin/env bats
# Fuzzes replay from captures that the other tests use. A failure leaves its input in build/.
# shellcheck disable=SC2154 # helpers.bash sets root

load helpers

fuzz() {
    "$root/build/tests/vfdsim/fuzz_replay" -seed=1 -max_total_time="$1" -timeout=10 -max_len=2048 \
        -close_fd_mask=2 -artifact_prefix="$root/build/" corpus
}

@test "no VCD crashes or hangs replay" {
    mkdir corpus
    capture Hi >corpus/wires
    cp "$root"/build/tests/vfdsim/*.vcd corpus
    for pair in "m20sd03gs uart" "m162sd17ba serial"; do
        simulate "${pair% *}" "${pair#* }" --run-for 110ms --vcd "corpus/${pair#* }"
    done
    {
        grep -hE '^.var' corpus/* | sort -u
        cat corpus/wires
    } >corpus/mixed
    sed 's/ rs / top\/o_lcdRs /; s/ e e / e top\/lcd_en_out /; s/ db\(.\) / top\/lcd_d_o [\1] /' \
        corpus/wires >corpus/words
    fuzz 20
}

@test "no CSV does" {
    mkdir corpus
    capture H warm=1 | as_csv >corpus/plain
    sed 's/,/;/g; s/^0\.\([0-9]*\)/"-1,\1E-03"/; s/$/\r/' corpus/plain >corpus/spreadsheet
    sed 's/^0/2024-02-29T23:59:07/; s/,/Z,/; 1s/Z//; 4s/,[01]/,X/g' corpus/plain >corpus/dates
    iconv -t UTF-16 corpus/plain >corpus/wide
    gzip <corpus/plain >corpus/packed
    fuzz 12
}
