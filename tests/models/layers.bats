#!/usr/bin/env bats
# Calls in sim/models go one way: the module table, then the controllers, then the core.

# Prints "USER OWNER" for each object that uses a symbol of another.
uses() {
    cd build/host/sim/models || return
    local source objects=()
    for source in "$OLDPWD"/sim/models/{,*/}*.c; do
        source=${source##*/sim/models/}
        objects+=("${source%.c}.o")
    done
    nm -APg "${objects[@]}" | tr -d : | awk '
        $3 == "U" { users[NR] = $1; symbols[NR] = $2; next }
        { owner[$2] = $1 }
        END { for (i in users) if (symbols[i] in owner) print users[i], owner[symbols[i]] }'
}

@test "no files call each other in a circle" {
    pairs=$(uses)
    grep -qx 'core/model.o core/faults.o' <<<"$pairs"
    tsort <<<"$pairs" >/dev/null
}

@test "a folder uses only itself and the core" {
    pairs=$(uses)
    grep -qx 'hd44780/serial.o core/findings.o' <<<"$pairs"
    awk -F '[ /]' '$1 !~ /\.o$/ && $3 != $1 && $3 != "core" { print; wrong = 1 } END { exit wrong }' <<<"$pairs"
}
