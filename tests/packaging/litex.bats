#!/usr/bin/env bats
# The LiteX wrapper, installed by pip and used from a folder outside the checkout.

setup_file() {
    export CHECKOUT=$PWD PYTHONPATH=$BATS_FILE_TMPDIR/site
    PATH=$(realpath "${VENV:-.venv}")/bin:$PATH
    python -m pip install --quiet --disable-pip-version-check --no-index --no-deps --no-build-isolation \
        --target "$PYTHONPATH" .
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    cp "$CHECKOUT"/tests/packaging/litex/* .
}

# Usage: refuses SED_EDIT MESSAGE
refuses() {
    sed "$1" soc.py >edited.py
    run python edited.py
    [[ $status != 0 && $output == *"ValueError: vfdcore: $2"* ]]
}

@test "a generated SoC runs libvfd, with interrupts and reads, on two models" {
    local tools=${RISCV:-riscv64-unknown-elf-} libvfd
    libvfd=$(python -c 'import litex_vfdcore; print(litex_vfdcore.LIBVFD_DIR)')
    [[ $libvfd == "$PYTHONPATH"/* ]]

    python soc.py
    "${tools}gcc" --specs=picolibc.specs -misa-spec=2.2 -march=rv32i -mabi=ilp32 -Os -Wall -Wextra \
        -Werror -Isoc/software/include -I"$libvfd" firmware.c "$libvfd"/*.c \
        -Wl,--defsym=__flash=0,--defsym=__flash_size=32K,--defsym=__ram=0x10000000,--defsym=__ram_size=8K
    "${tools}objcopy" -O binary a.out firmware.bin
    python soc.py firmware.bin

    gcc -c -I"$CHECKOUT/sim/models" "$CHECKOUT/sim/vfdsim/run/board/cable.c"
    "${VERILATOR:-verilator}" --cc --exe --build -Wno-lint -Wno-style -Wno-COMBDLY -Wno-TIMESCALEMOD --top-module board \
        -CFLAGS "-I$CHECKOUT/sim/models -I$CHECKOUT/sim/vfdsim/run/board" -MAKEFLAGS OPT_FAST=-O0 \
        -f sources.txt board.v bench.cpp "$PWD/cable.o" "$CHECKOUT/build/libvfdmodel.a" >verilator.log
    cd soc/gateware # where the memories' contents are
    diff <(../../obj_dir/Vboard) - <<END
Hello from LiteX    |
read back           |
lit, 0 violations
Second display here |
read back           |
lit, 0 violations
END
}

@test "the default address is clear of CSRs that start the I/O region" {
    python mini.py
    diff <(grep memory_region csr.csv | cut -d, -f2-4 | sort) - <<END
csr,0x00000000,65536
vfd,0x00010000,128
vfd2,0x00010080,128
END
}

@test "a wrong option or pad is refused by name" {
    refuses 's/protocol="m68"/protocol="spi"/' "protocol is 'spi'; use one of m68, i80,"
    refuses 's/protocol="i80"/protocol="m68"/' "protocol is 'm68'; use one of i80"
    refuses 's/\["i80"\]/["i80", "i2c"]/' "an item of protocols is 'i2c'"
    refuses 's/fifo_depth=16/fifo_depth=100/' "fifo_depth is 100; use one of 16, 32,"
    refuses 's/rs rw e/rs rw en/' "a subsignal is 'en'"
    refuses 's/connector(1, 4)/connector(1, 5)/' "the width of d is 5"
    refuses 's/Subsignal("d"/Subsignal("busy"/' "the pads need a subsignal named d"
}
