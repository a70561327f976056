#!/usr/bin/env bats
# What users wrote for release 0.1.0, taken from git history, against an install of this tree.

bats_require_minimum_version 1.5.0

readonly RELEASE=34ec824ae2f8b77d5c0669b0514bbae83b480348
readonly RELEASED_PAIRS=('m402sd10fj i80-8' 'm162sd53aa m68-4' 'm0420sd serial' 'm162sd17ba serial'
    'm20sd03gs parallel' 'm20sd03gs uart')

setup_file() {
    export CHECKOUT=$PWD OLD=$BATS_FILE_TMPDIR/released NEW=$BATS_FILE_TMPDIR/prefix
    git cat-file -e "$RELEASE^{commit}" 2>/dev/null || return 0
    mkdir "$OLD"
    git archive "$RELEASE" | tar -x -C "$OLD"
    make -C "$OLD" JOBS=1 CFLAGS=-O0 build/vfdfont build/apps/{console,demo}.elf
    make install PREFIX="$NEW"
}

setup() {
    [[ -d $OLD ]] || skip "git history does not hold the release, ${RELEASE:0:7}"
    python=$(realpath -s "${VENV:-.venv}")/bin/python
    export PATH=$NEW/bin:$PATH PKG_CONFIG_PATH=$NEW/lib/pkgconfig
    cd "$BATS_TEST_TMPDIR" || return
}

# firmware ARGUMENT...: builds out.elf, with the flags of the released example.
firmware() {
    local flags
    read -ra flags < <(pkg-config --cflags --libs vfd)
    "${RISCV:-riscv64-unknown-elf-}gcc" -Os -Wall -Wextra -Werror "$@" "${flags[@]}" -o out.elf
}

# demo_ends_well ELF
demo_ends_well() {
    vfdsim run --module m162sd53aa --iface m68-4 --firmware "$1" --settle 5s --json out.json
    jq -e '(.text[0] | startswith("vfdcore 16x2")) and .ending == "exit" and .warnings == []' out.json
}

@test "the firmware example shows its screen" {
    cp -r "$OLD/examples/firmware" .
    make -C firmware test
    make -C firmware test IFACE=i80-4
    make -C firmware test MODULE=m162sd17ba
}

@test "the Verilator example passes, and still catches a short strobe" {
    cp -r "$OLD/examples/verilator-bench" .
    run -0 make -C verilator-bench test
    [[ $output == *'PASS: the display shows "Hello"'* ]]
    run -2 make -C verilator-bench test E_HIGH_CYCLES=11
    [[ $output == *'violation PWEH'* ]]
}

@test "the demo builds and runs to its end" {
    firmware "$OLD"/sw/apps/demo/*.c
    demo_ends_well out.elf
}

@test "firmware that compiles sw/vfd/*.c itself still runs" {
    cc -std=c11 -Wall -Wextra -Werror -I"$CHECKOUT/sw/vfd" "$OLD"/tests/packaging/firmware/{main,hello}.c \
        "$CHECKOUT"/sw/vfd/*.c -o firmware
    ./firmware
}

@test "every function and object that the public headers named is still declared, and links" {
    mapfile -t headers < <(sed -n 's/^LIBVFD_HEADERS.*,\(.*\))/\1 bsp.h/p' "$OLD/sw/sw.mk" | tr ' ' '\n')
    for header in "${headers[@]}"; do
        echo "#include <$header>" >>names.c
        sed 's://.*::' "$OLD"/sw/*/"$header" >>released.h
    done
    nm --defined-only --extern-only --just-symbols "$OLD"/build/firmware/*.a |
        grep -E '^(vfd|bsp)_' | grep -xFf <(grep -oE '\w+' released.h) >names
    (($(wc -l <names) > 80))
    {
        echo 'const void *const names[] = {'
        sed 's/.*/\&&,/' names
        echo '}; volatile int pick; int main(void) { return names[pick] == 0; }'
    } >>names.c
    firmware names.c
}

@test "font sources and ROM maps give the same glyphs" {
    fonts=("$OLD"/fonts/*.font)
    for font in "${fonts[@]}"; do
        cmp <("$OLD/build/vfdfont" sheet "$font" "${fonts[@]}") <(vfdfont sheet "$font" "${fonts[@]}")
    done
    for map in "$OLD"/fonts/rom/*.map; do
        sheet=(rom-sheet "$(basename "$map" .map)" "$OLD/fonts/rom" "${fonts[@]}")
        "$OLD/build/vfdfont" "${sheet[@]}" >old.png
        vfdfont "${sheet[@]}" | cmp old.png
    done
    vfdfont roms "$OLD/fonts/rom" "${fonts[@]}" >roms.c
    vfdfont glass "$OLD/fonts/rom" "${fonts[@]}" >glass.c
}

@test "a user's font shows, as a table from the released vfdfont or from its source" {
    for tool in "$OLD/build/vfdfont" vfdfont; do
        "$tool" script mine "$OLD/tests/fonts/example.font" "$OLD"/fonts/*.font >mine.c
        firmware -I"$NEW/share/vfdcore/fonts" mine.c "$CHECKOUT/tests/compat/own_font.c"
        vfdsim run --module m0420sd --firmware out.elf --json out.json
        jq -e '.dots[0] as [$letter, $mug, $cup] | $letter[:7] == [4, 9, 13, 18, 18, 18, 12]
            and $mug[:7] == [10, 0, 30, 19, 19, 18, 12] and $cup == $mug and .text[0][3:4] == "đ"' out.json
    done
}

@test "a user's glyph is not lost to a later script's spelling, or for being a Hangul vowel" {
    { echo 'vfdfont 1' && printf 'glyph %s\n#....\n.#...\n..#..\n...#.\n....#\n#...#\n.#.#.\n' ヰ ﬁ ￥ U+1161; } >mine.font
    for tool in "$OLD/build/vfdfont" vfdfont; do
        "$tool" script mine mine.font >mine.c
        firmware -I"$NEW/share/vfdcore/fonts" mine.c "$CHECKOUT/tests/compat/overriding_font.c"
        vfdsim run --module m0420sd --firmware out.elf --json out.json
        jq -e '(.dots[0][:4] | unique) == [[16, 8, 4, 2, 1, 17, 10, 0]] and .text[0][4:6] == "ｱ "' out.json
    done
}

@test "after echo has filled the screen, a move down from a numbered row stops at the edge" {
    for moves in '\e[Ha\e[9Bb' '\e[3da\e[2Eb' '\e[2;1f\e7\e8a\e[9eb' '\e7\e[Ha\e8b'; do
        printf '1\n2\n3\n4\n%b' "$moves" >input
        vfdsim run --module m0420sd --input input --firmware "$OLD/build/apps/console.elf" --json old.json
        vfdsim run --module m0420sd --input input --expect <(jq -r '.text[]' old.json)
    done
}

@test "the RTL bench passes on each bus" {
    for top in vfd_wb vfd_axil 'vfd_apb PROTOCOLS=1 READS=0 FIFO_DEPTH_LOG2=4'; do
        # shellcheck disable=SC2086 # a top and its parameters
        RTL=$CHECKOUT/rtl/vfd "$python" "$OLD/tests/bus/simulate.py" bench test_peripheral $top
    done
}

@test "ELF files that the release built still run" {
    demo_ends_well "$OLD/build/apps/demo.elf"
    for pair in "${RELEASED_PAIRS[@]}"; do
        echo '21 °C' | vfdsim run --module "${pair% *}" --iface "${pair#* }" --input - \
            --firmware "$OLD/build/apps/console.elf" --expect <(echo '21 °C')
    done
}

@test "they refuse every later module, and send it nothing" {
    mapfile -t later < <(vfdsim list | awk 'NR > 6 { print $1 }')
    ((${#later[@]} > 0))
    for module in "${later[@]}"; do
        run -1 vfdsim run --module "$module" --firmware "$OLD/build/apps/demo.elf" --trace --json out.json
        [[ $output == *'cannot start the display: bad argument'* && $output != *' ms  '* ]]
        jq -e '.exit_status == 1 and .violations == []' out.json
    done
}
