# Runs LCDd on the port of live.bash, and is its client. `make bench` uses it too.
# shellcheck disable=SC2154 # live.bash sets port

PATH=$PWD/build/panel-hosts/usr/sbin:$PATH
config=$BATS_TEST_TMPDIR/host.conf
log=$BATS_TEST_TMPDIR/host.log

stop_host() {
    [[ ${host_job:-} ]] || return 0
    kill "$host_job" 2>/dev/null || true
    wait "$host_job" || true
    host_job=
}

lcdd_has_started_or_died() {
    grep -q 'Listening for queries' "$log" || ! kill -0 "$host_job" 2>/dev/null
}

# Takes the size, and leaves a client's screen open. If a port is taken, LCDd exits.
start_lcdd() {
    local drivers tcp_port
    drivers=$(find build/panel-hosts /usr/lib /usr/local/lib -name MtxOrb.so -printf '%h/' -quit)
    for _ in 1 2 3 4 5; do
        tcp_port=$((20000 + SRANDOM % 10000))
        sed -e "s|^DriverPath=.*|DriverPath=${LCDD_DRIVERS:-$drivers}|" \
            -e "s|^Port=.*|Port=$tcp_port|; s|^Device=.*|Device=$port|; s|^Size=.*|Size=$1|" \
            examples/lcdproc/LCDd.conf >"$config"
        : >"$log"
        "${LCDD:-LCDd}" -f -s 0 -r 3 -c "$config" >>"$log" 2>&1 3>&- &
        host_job=$!
        eventually lcdd_has_started_or_died
        grep -q 'Listening for queries' "$log" && break
    done
    grep -q "Listening for queries on 127.0.0.1:$tcp_port" "$log"
    exec {client}<>"/dev/tcp/127.0.0.1/$tcp_port"
    tell hello
    tell screen_add s
    tell screen_set s -priority foreground -heartbeat off
}

tell() {
    local answer
    echo "$*" >&"$client"
    while read -r -t 120 answer <&"$client"; do
        [[ $answer == success || $answer == connect* ]] && return
        [[ $answer == huh* ]] && break
    done
    echo "LCDd refused '$*': $answer"
    return 1
}

# Takes the widget's type, then its settings.
widget() {
    widgets=$((${widgets:-0} + 1))
    tell widget_add s "w$widgets" "$1"
    tell widget_set s "w$widgets" "${@:2}"
}
