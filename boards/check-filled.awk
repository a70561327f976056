# Usage: awk -f check-filled.awk ROUTED FILLED
# Fails if block RAM still holds a line of a placeholder: ecpbram succeeds when it finds nothing.
/^\./ { in_ram = /^\.(ram_data|bram_init) /; next }
!in_ram || !/[1-9a-f]/ { next }
ARGV[1] == FILENAME { placeholder[$0]; next }
$0 in placeholder { left++ }
END {
    if (left) print "error: " ARGV[2] " still has placeholders in its block RAM" >"/dev/stderr"
    exit left > 0
}
