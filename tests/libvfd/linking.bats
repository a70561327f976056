#!/usr/bin/env bats
# What a program pays for, from the linker's map, and where libvfd refuses to build.

# linked MODULE PATTERN: the names that match, of what a program with all fonts keeps.
linked() {
    sed -n '/^Linker script and memory map/,$p' "build/tests/libvfd/one-module-$1.map" |
        grep -oE "\b$2\b" | sort -u | xargs
}

# links_only MODULE DRIVER ROM. What every ROM has alike stands in a table of its own.
links_only() {
    [ "$(linked "$1" 'vfd_[a-z0-9_]+_driver')" = "vfd_$2_driver" ]
    [ "$(linked "$1" 'runs_[a-z0-9]+')" = "runs_$3 runs_shared" ]
}

@test "naming one module links one driver and one ROM map" {
    links_only m0420sd pt6314 japanese
    links_only hd44780_20x4 hd44780 a00
    links_only cu20045scpb cu_u japanese
    links_only m162sd17ba m162sd17ba m162sd17ba
    links_only 8md06inkm 8md06inkm 8md06inkm
    links_only m20sd03gs m20sd03gs m20sd03gs
}

@test "a 16-bit int stops the build, and says why" {
    # What <limits.h> gives is the compiler's own word, so this is how it reads on such a CPU.
    run "${CC:-cc}" -std=c11 -ffreestanding -fsyntax-only -U__INT_MAX__ -D__INT_MAX__=32767 sw/vfd/vfd.h
    [[ $status != 0 && $output == *'needs an int of at least 32 bits'* ]]
}
