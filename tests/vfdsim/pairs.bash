# shellcheck shell=bash
# Walks over the pairs of a module and an interface. The slow suites take all of them, and
# `make test` a short set. helpers.bash includes this file.

pairs_vfdsim=${VFDSIM:-$PWD/build/vfdsim}

# Prints "MODULE IFACE COLUMNSxROWS" for every pair.
listed_pairs() {
    "$pairs_vfdsim" list | awk 'NR > 1 { for (i = 4; i <= NF; i++) print $1, $i, $3 }'
}

all_pairs() {
    listed_pairs | cut -d' ' -f1,2
}

# One or two pairs for each controller. every_pair.bats sets EVERY_PAIR to widen a quick test.
short_pairs() {
    if [[ ${EVERY_PAIR:-} ]]; then
        all_pairs
        return
    fi
    printf '%s\n' \
        'm0420sd m68-4' 'm402sd10fj i80-8' 'm162sd53aa serial' \
        'hd44780-20x4 m68-4' 'hd44780-16x1 m68-8' \
        'cu20025ecpb m68-4' \
        'm162sd17ba serial' \
        '8md06inkm serial' \
        'm20sd03gs parallel' 'm20sd03gs uart'
}

# size_of MODULE: prints COLUMNSxROWS.
size_of() {
    listed_pairs | awk -v module="$1" '$1 == module && !seen++ { print $3 }'
}

# for_each all_pairs|short_pairs COMMAND [ARGUMENT]...: runs COMMAND MODULE IFACE [ARGUMENT]... for
# each pair, with pair_number counting from 1. A walk over nothing fails.
for_each() {
    local walked walked_pair pair_number=0
    mapfile -t walked < <("$1")
    for walked_pair in "${walked[@]}"; do
        pair_number=$((pair_number + 1))
        echo "$walked_pair"
        "$2" "${walked_pair% *}" "${walked_pair#* }" "${@:3}"
    done
    ((pair_number > 0))
}
