# Usage: awk -f draw-headers.awk docs/wiring.md
# Prints the page with its drawings of the boards' headers made afresh. Each is the fenced block that
# follows a line <!-- drawn from FILE -->, where FILE holds pin constraints and these comments:
#
#   # header NAME: how it is seen        starts a drawing
#   # pins LABEL=SITE...                 one row of it. A SITE is an FPGA pin, 3V3, 5V or GND
#   CONSTRAINT  # LABEL                  a signal on the header; the label may be NAME-LABEL

function fail(message) {
    print "error: " message >"/dev/stderr"
    failed = 1
    exit 1
}

# Fills signal_at and label_at, by site.
function read_constraints(file,    line, word, count, signal, site) {
    split("", signal_at)
    while ((getline line <file) > 0) {
        gsub(/[][";\r]/, "", line)
        count = split(line, word)
        if (count < 3 || word[count - 1] != "#") continue
        if (word[1] == "set_io") { signal = word[count - 3]; site = word[count - 2] }
        else if (word[1] == "LOCATE") { signal = word[3]; site = word[5] }
        else continue
        signal_at[site] = signal
        label_at[site] = word[count]
    }
    close(file)
}

function carries(header, label, site,    signal) {
    if (site == "5V") return "!5 V!"
    if (site == "3V3") return "3.3 V"
    if (site == "GND") return site
    if (!(site in signal_at)) return "-"
    signal = signal_at[site]
    if (label_at[site] != label && label_at[site] != header "-" label)
        fail(signal " is labelled " label_at[site] ", but " site " is pin " label " of " header)
    delete signal_at[site]
    return signal
}

# Returns the rule that goes above and below the row, which it leaves in `row`.
function draw_row(header, cells,    count, cell, part, i, rule) {
    count = split(cells, cell)
    row = "|"
    rule = "+"
    for (i = 1; i <= count; i++) {
        split(cell[i], part, "=")
        row = row sprintf(" %4s %-6s |", part[1], carries(header, part[1], part[2]))
        rule = rule "-------------+"
    }
    return rule
}

function draw(file,    line, header, rule, drawn, site) {
    read_constraints(file)
    while ((getline line <file) > 0) {
        sub(/[ \t\r]+$/, "", line)
        if (sub(/^# header /, "", line)) {
            if (drawn++) print rule "\n"
            print line
            header = substr(line, 1, index(line, ":") - 1)
            rule = ""
        } else if (sub(/^# pins /, "", line)) {
            if (rule == "") print (rule = draw_row(header, line))
            else draw_row(header, line)
            print row
        }
    }
    close(file)
    if (!drawn) fail(file " describes no header")
    print rule
    for (site in signal_at) fail(signal_at[site] " is on " site ", which no header of " file " has")
}

{ sub(/\r$/, "") }
in_drawing && !/^```$/ { next }
{ print; in_drawing = 0 }
/^<!-- drawn from .* -->$/ { source = $4 }
source && /^```text$/ { draw(source); source = ""; in_drawing = 1 }
END { exit failed }
