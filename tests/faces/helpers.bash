# Shared by the faces' suites. SIM is icarus or verilator.

setup() {
    CHECKOUT=$PWD
    HERE=$CHECKOUT/tests/faces
    PATH=$(realpath -s "${VENV:-.venv}")/bin:$CHECKOUT/build:$PATH
    export PYTHONPATH=$CHECKOUT/build/tests/faces/site:$HERE PYTHONDONTWRITEBYTECODE=1
    cd "$BATS_TEST_TMPDIR" || return
}

# compile ARGUMENT...: builds a bench with vfd_model, for `simulate`.
compile() {
    local model=$CHECKOUT/sim/faces/verilog/vfd_model.v
    if [[ ${SIM:-icarus} == icarus ]]; then
        "${IVERILOG:-iverilog}" -I"$HERE" -o bench "$@" "$model"
        return
    fi
    # One folder for all, so that Verilator's own library is compiled once.
    local folder=$BATS_FILE_TMPDIR/verilated
    "${VERILATOR:-verilator}" --cc --exe --main --timing -Wno-WIDTH -Wno-INITIALDLY -Wno-ZERODLY --prefix Vbench \
        --Mdir "$folder" -I"$HERE" "$@" "$model" -LDFLAGS "$CHECKOUT/build/libvfdmodel.a -lutf8proc -lpng"
    make -s -C "$folder" -f Vbench.mk -o Vbench.mk OPT_FAST=-O0 OPT_GLOBAL=-O0 >/dev/null
    cp "$folder/Vbench" bench
}

simulate() {
    if [[ ${SIM:-icarus} == icarus ]]; then
        timeout 60 "${VVP:-vvp}" -M "$CHECKOUT/build" -m vfdmodel bench "$@"
    else
        timeout 60 ./bench "$@"
    fi
}

# under_cocotb SIMULATOR SOURCE TOP TESTS [PLUSARG]...
under_cocotb() {
    timeout 120 python "$HERE/run_cocotb.py" "$@"
}

# has TEXT...: the last `run` printed each.
# shellcheck disable=SC2154 # bats sets $output
has() {
    local text
    for text in "$@"; do
        [[ $output == *"$text"* ]] || { echo "missing: $text" && return 1; }
    done
}
