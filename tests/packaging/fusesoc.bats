#!/usr/bin/env bats
# vfdcore.core, used from a folder outside the checkout.

setup() {
    checkout=$PWD
    PATH=$(realpath "${VENV:-.venv}")/bin:$PATH
    export XDG_CACHE_HOME=$BATS_TEST_TMPDIR/cache XDG_CONFIG_HOME=$BATS_TEST_TMPDIR/config
    cd "$BATS_TEST_TMPDIR" || return
    fusesoc library add vfdcore "$checkout"
}

@test "the core lists every source, and has the project's version" {
    diff <(sed -n 's/^ *- \(rtl\/.*\)/\1/p' "$checkout/vfdcore.core") \
        <(cd "$checkout" && LC_ALL=C ls rtl/vfd/*.v)
    fusesoc core show "::vfdcore:$(sed -n 's/^VERSION := //p' "$checkout/Makefile")"
}

@test "the lint targets pass, and take parameters" {
    fusesoc run --target lint vfdcore
    fusesoc run --target lint_axil vfdcore --PROTOCOLS 1 --READS 0
    run fusesoc run --target lint_apb vfdcore --FIFO_DEPTH_LOG2 3
    [[ $status != 0 && $output == *FIFO_DEPTH_LOG2_must_be_4_to_12* ]]
    fusesoc run --target lint_apb vfdcore --FIFO_DEPTH_LOG2 4
}

@test "the sim target gets its greeting to the pins" {
    run fusesoc run --target sim vfdcore
    [[ $status == 0 && $output == *'The module received "Hello, world"'* ]]
}

@test "a core that depends on it lints and synthesises" {
    cp "$checkout"/tests/packaging/fusesoc/panel.* .
    fusesoc --cores-root . run --target lint panel
    fusesoc --cores-root . run --target synth panel
    [[ $(jq '[.modules.panel.cells[] | select(.type == "SB_RAM40_4K")] | length' \
        build/panel_1/synth/panel_1.json) == 2 ]]
}

@test "FuseSoC 2.3 finds the core too, and runs its targets and a dependant's" {
    export PYTHONPATH=$checkout/build/fusesoc-oldest
    PATH=$PYTHONPATH/bin:$PATH
    [[ $(fusesoc --version) == 2.3 ]]
    fusesoc run --target lint_apb vfdcore --READS 0
    [[ $(fusesoc run --target sim vfdcore) == *'The module received "Hello, world"'* ]]
    cp "$checkout"/tests/packaging/fusesoc/panel.* .
    fusesoc --cores-root . run --target lint panel
}
