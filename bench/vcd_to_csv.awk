# Turns a VCD that vfdsim wrote, in nanoseconds, into what Saleae's Logic 2 exports.
function put_row(    i, row) {
    for (i = 1; i <= count; i++)
        row = row "," (level[codes[i]] == "1")
    printf "%.9f%s\n", time / 1e9, row
}

$1 == "$var" { codes[++count] = $4; heading = heading "," $5 }
$1 == "$enddefinitions" { print "Time [s]" heading }
/^#/ { if (started++) put_row(); time = substr($1, 2) }
/^[01xz]/ { level[substr($1, 2)] = substr($1, 1, 1) }
