#!/usr/bin/env bats
# The faces as users get them: installed, with each example copied out of the checkout.

bats_require_minimum_version 1.5.0
load helpers

# pip_install FOLDER WHAT
pip_install() {
    CPATH=$BATS_FILE_TMPDIR/missing CFLAGS=-O0 python -m pip install --quiet --disable-pip-version-check --no-index --no-deps \
        --no-build-isolation --target "$1" "$2"
}

setup_file() {
    # The manual does not ask pip's users for vfdsim's other libraries.
    mkdir "$BATS_FILE_TMPDIR/missing"
    for header in libelf.h jansson.h zip.h gif_lib.h; do
        echo '#error not installed' >"$BATS_FILE_TMPDIR/missing/$header"
    done
    make install PREFIX="$BATS_FILE_TMPDIR/prefix"
    PATH=$(realpath -s "${VENV:-.venv}")/bin:$PATH pip_install "$BATS_FILE_TMPDIR/site" ./sim/faces/cocotb
}

example() {
    export PKG_CONFIG_PATH=$BATS_FILE_TMPDIR/prefix/lib/pkgconfig PYTHONPATH=$BATS_FILE_TMPDIR/site
    cp -r "$CHECKOUT/examples/$1/." .
}

@test "the Verilog controller polls the busy flag, and fails with a short strobe" {
    example verilog-bench
    for simulator in icarus verilator; do
        run -0 make test SIM=$simulator
        has '|Hello, Verilog  |' 'expected screen; 0 violations'
    done
    run -2 make test E_HIGH_CYCLES=2
    has 'violation: PWEH'

    sed -i 's/ && !lcd_db\[7\]//' lcd_hello.v
    run -2 make test
    has 'violation: busy'
}

@test "the VHDL controller passes under cocotb, and fails when it starts too soon" {
    example cocotb-vhdl
    run -0 make test
    has 'PASS: hd44780-16x2 on m68-4'
    run -2 make test POWER_UP_US=5000
    has 'AssertionError: violation: power-up'
}

@test "PicoRV32 writes and reads back, and fails when told the wrong clock" {
    example picorv32
    run -0 make test
    has '|Read back: OK       |'
    run -2 make test SIM=icarus CLOCK_HZ=10000000
    has 'violation: PWEH'
}

@test "a program that asks for no picture links with -lvfdmodel alone" {
    cat >plain.c <<'END'
#include <vfdmodel.h>
int main(void)
{
    struct vfdm *model = vfdm_create(&(struct vfdm_options){.module = vfdm_module_at(0)}, NULL);
    struct vfdm_verdict verdict = vfdm_judge(model);
    return puts(vfdm_verdict_text(&verdict).text) < 0;
}
END
    cc -I"$BATS_FILE_TMPDIR/prefix/include" plain.c -L"$BATS_FILE_TMPDIR/prefix/lib" -lvfdmodel -o plain
    [ "$(./plain)" = 'PASS: m402sd10fj on m68-8, 0 ns: the simulation ended; 0 violations' ]
}

@test "a user's own lines are at most 3 in Verilog and 10 in Python" {
    (($(grep -v '^//' "$CHECKOUT/examples/verilog-bench/tb.v" | grep -cw display) <= 3))
    (($(grep -c . "$CHECKOUT/examples/cocotb-vhdl/test_hello.py") <= 10))
}

@test "the package's own tests pass on GHDL" {
    PYTHONPATH=$BATS_FILE_TMPDIR/site:$HERE run -0 under_cocotb ghdl "$HERE/pads.vhd" pads test_display
    has 'an error stopped the simulation'
}

@test "and on Verilator" {
    (($(verilator --version | sed -E 's/Verilator ([0-9]+)\.([0-9]+).*/\1\2/') >= 5036)) || skip 'cocotb needs 5.036'
    PYTHONPATH=$BATS_FILE_TMPDIR/site:$HERE under_cocotb verilator "$HERE/pads.v" pads test_display
}

@test "the package installs from a git URL" {
    [ -e "$CHECKOUT/.git" ] || skip "not a git checkout"
    pip_install site "git+file://$CHECKOUT#subdirectory=sim/faces/cocotb"
    PYTHONPATH=$PWD/site:$HERE under_cocotb icarus "$HERE/pads.v" pads test_display
}
