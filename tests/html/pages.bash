# Captures for the page's tests, which write page.html in a scratch folder.
# shellcheck source=tests/vfdsim/helpers.bash
source tests/vfdsim/helpers.bash

# storm BYTES: the most that a capture can ask of a page. A 40x2 is filled, and then shifted and
# given new glyphs at random, with every data set-up time too short.
storm() {
    awk -v bytes="$1" 'function put(byte) { printf "%02x\n", byte; sent++ }
        function instruct(byte) { put(1); put(byte) }
        BEGIN {
            while (sent < bytes) {
                instruct(128 + int(rand() * 32) + 64 * int(rand() * 2))
                for (i = 0; i < 8; i++) put(rand() < 0.3 ? 8 + i : 32 + int(rand() * 224))
                instruct(64 + int(rand() * 56))
                for (i = 0; i < 8; i++) put(2 + int(rand() * 30))
                for (i = 0; i < 8; i++) instruct(24)
            }
        }' | awk -v setup=50 -f "$root/tests/vfdsim/capture.awk"
}

# A capture whose file name, signal names, screen and expected screen are all markup.
replay_markup() {
    capture '</pre><u>&lt;"' |
        sed 's|module lcd|module </script><u>\&amp;\x7F\xff|' >'<u>"a".vcd'
    echo '</pre><script>document.title=1</script>' >expected.txt
    run -1 replay '<u>"a".vcd' --expect expected.txt --html page.html
}

# has TEXT: the page holds it.
has() {
    grep -qF -- "$1" page.html || { echo "the page lacks: $1" && false; }
}
