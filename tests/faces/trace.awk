# Turns a VCD of vfdsim's into a trace for player.v.
BEGIN {
    count = split("db0|d0|sio|da|rxd db1|d1 db2|d2 db3|d3 db4|d4 db5|d5 db6|d6 db7|d7 " \
        "rs|stb|cs_n|sel_n rw|wr_n e|rd_n|sck|cp rst_n|reset_n test_n", ports)
    for (i = 1; i <= count; i++) level[i] = "z"
}
function emit(    i, bits) {
    for (i = count; i >= 1; i--) bits = bits level[i]
    printf "%.0f %s\n", (now - before) * tick_ps, bits
    before = now
}
$1 == "$timescale" { tick_ps = $2 * ($3 == "ns" ? 1000 : 1) }
$1 == "$var" { for (i = 1; i <= count; i++) if ($5 ~ "^(" ports[i] ")$") port[$4] = i }
/^#/ { if (begun++) emit(); now = substr($0, 2) }
/^[01xz]/ && substr($0, 2) in port { level[port[substr($0, 2)]] = substr($0, 1, 1) }
END { emit() }
