#!/usr/bin/env bats
# An install from `make dist`, staged with DESTDIR, then moved, with its sources deleted.

bats_require_minimum_version 1.5.0
load helpers

setup_file() {
    local work=$BATS_FILE_TMPDIR
    export PREFIX_FOLDER=$work/moved CHECKOUT=$PWD
    make dist
    cp "build/vfdcore-$(sed -n 's/^VERSION := //p' Makefile).tar.gz" "$work/first.tar.gz"
    mkdir "$work/unpacked"
    tar -xf "$work/first.tar.gz" -C "$work/unpacked"

    local source=("$work"/unpacked/vfdcore-*)
    cp -r "${source[0]}/examples" "$work"
    make -C "${source[0]}" dist
    cp "${source[0]}"/build/vfdcore-*.tar.gz "$work/second.tar.gz"
    install_and_delete "${source[0]}" DESTDIR="$work/stage" PREFIX=/opt/vfdcore
    mv "$work/stage/opt/vfdcore" "$PREFIX_FOLDER"
}

setup() {
    use_prefix "$PREFIX_FOLDER"
}

@test "the archive holds one folder of sources, and remakes itself byte for byte" {
    tar -tf "$BATS_FILE_TMPDIR/first.tar.gz" >list
    [ "$(cut -d/ -f1 list | sort -u)" = "vfdcore-$(pkg-config --modversion vfdcore)" ]
    run -1 grep -E '^[^/]*/(build|\.git|\.venv)/' list
    cmp "$BATS_FILE_TMPDIR/first.tar.gz" "$BATS_FILE_TMPDIR/second.tar.gz"
}

@test "nothing is staged outside the prefix" {
    [ -z "$(find "$BATS_FILE_TMPDIR/stage" -type f)" ]
}

@test "vfdsim finds its firmware and shows text, through a link as well" {
    shows_hello m402sd10fj m68-8
    mkdir links && ln -s "$PREFIX_FOLDER/bin/vfdsim" links
    PATH=$PWD/links:$PATH shows_hello m20sd03gs uart
}

@test "each installed header compiles alone, and none is private" {
    local flags
    read -ra flags < <(pkg-config --cflags vfd)
    for header in "$PREFIX_FOLDER"/include/vfdcore/*.h; do
        "${RISCV:-riscv64-unknown-elf-}gcc" "${flags[@]}" -Wall -Werror -fsyntax-only -x c "$header"
    done
    cc -std=c11 -Wall -Wpedantic -Werror -fsyntax-only "$PREFIX_FOLDER/include/vfdmodel.h"
    [ -z "$(find "$PREFIX_FOLDER/include" -name '*private*' -o -name '*driver*')" ]
}

@test "a user's font builds for the soft core" {
    local flags fonts=$PREFIX_FOLDER/share/vfdcore/fonts
    read -ra flags < <(pkg-config --cflags vfd)
    vfdfont script mine "$CHECKOUT/tests/fonts/example.font" "$fonts"/*.font >mine.c
    "${RISCV:-riscv64-unknown-elf-}gcc" "${flags[@]}" -I"$fonts" -Wall -Werror -c mine.c
}

@test "libvfdmodel keeps to its prefixes, and links into a plug-in" {
    nm --defined-only --extern-only --just-symbols "$PREFIX_FOLDER/lib/libvfdmodel.a" >symbols
    grep -qx vfdm_create symbols
    run -1 grep -vE '^(vfdmi?_|glass_|$|.*\.o:$)' symbols
    local libraries
    read -ra libraries < <(pkg-config --libs vfdmodel)
    cc -shared -o plug-in.so -Wl,--no-undefined,--whole-archive "$PREFIX_FOLDER/lib/libvfdmodel.a" \
        -Wl,--no-whole-archive "${libraries[@]}"
}

@test "the installed peripheral elaborates" {
    "${VERILATOR:-verilator}" --lint-only -Wall --top-module vfd_wb \
        "$(pkg-config --variable=rtldir vfdcore)"/vfd/*.v
}

@test "the firmware example shows its screen, and fails on another" {
    cp -r "$BATS_FILE_TMPDIR/examples/firmware" . && cd firmware
    make test MODULE=m162sd17ba
    [[ $(make test IFACE=i80-4) == *"PASS: m162sd53aa on i80-4"* ]]
    make test
    [ "$(xmllint --xpath 'count(//testcase) > 0 and count(//failure) = 0' report.xml)" = true ]
    [ -s screen.png ]
    grep -q '<strong>PASS</strong> thermostat.elf' report.html
    grep -qx ' *report.html' .github/workflows/display.yml

    sed -i 's/215/216/' thermostat.c
    run -2 make --always-make test
    [[ $output == *"21.5"* && $output == *"21.6"* ]]
    [ "$(xmllint --xpath 'count(//failure)' report.xml)" = 1 ]
}

@test "the Verilator example passes, and names a strobe that is too short" {
    cp -r "$BATS_FILE_TMPDIR/examples/verilator-bench" . && cd verilator-bench
    run -0 make test
    [[ $output == *'|Hello  '*'PASS: m0420sd on m68-8'*'expected screen; 0 violations'* ]]
    run -2 make test E_HIGH_CYCLES=11
    [[ $output == *'violation: PWEH'*'measured 220 ns, required 230 ns'* ]]
}

@test "the examples say what is missing when vfdcore is not installed" {
    for example in firmware verilator-bench; do
        PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR=$PWD run -2 make -C "$BATS_FILE_TMPDIR/examples/$example" test
        [[ $output == *"install vfdcore"* ]]
    done
}

@test "uninstall removes every installed file and no other, with a ~ in the prefix" {
    cp -r "$PREFIX_FOLDER" 'my tools'
    touch 'my tools/bin/other'
    # shellcheck disable=SC2088 # make is to expand it
    HOME=$PWD make -C "$CHECKOUT" uninstall PREFIX='~/my tools'
    [ "$(find 'my tools' -type f)" = 'my tools/bin/other' ]
}
