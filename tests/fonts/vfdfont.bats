#!/usr/bin/env bats
# vfdfont, as a user with a font of their own runs it.

bats_require_minimum_version 1.5.0

setup() {
    root=$PWD
    example=$root/tests/fonts/example
    cd "$BATS_TEST_TMPDIR" || return
}

vfdfont() {
    "$root/build/tests/fonts/vfdfont" "$@"
}

# Builds ./ask from font files.
build_script() {
    vfdfont script mine "$@" >mine.c
    "${CC:-cc}" -std=c11 -Wall -Wextra -Werror -I"$root/sw/vfd" mine.c \
        "$root"/sw/vfd/vfd_font_{lookup,roms}.c "$root/tests/fonts/ask_script.c" -o ask
}

# Takes the start of the message, then the command. Nothing may reach standard output.
refused() {
    local status=0
    vfdfont "${@:2}" >out 2>err || status=$?
    cat err
    [[ $status == 2 && ! -s out && $(<err) == "$1"* ]]
}

font_refused() {
    printf 'vfdfont 1\n%b\n' "$1" >bad.font
    refused "bad.font:$2" script mine bad.font
}

bdf_refused() {
    sed "$1" "$example.bdf" >bad.bdf
    refused "bad.bdf:$2" import bad.bdf
}

@test "the committed tables are current; if not, run make fonts" {
    for table in "$root"/build/fonts/vfd_font_*.c; do
        diff "$table" "$root/sw/vfd/${table##*/}"
    done
}

@test "the manual shows the example font as it is" {
    [[ $(<"$root/docs/fonts.md") == *"$(<"$example.font")"* ]]
}

@test "a user's font becomes a script" {
    build_script "$example.font"
    [[ $(./ask 1A1) == "00010D1212120C00 00010D1212120C00 fallback 6F spell 1A1" ]]
    [[ $(./ask 1A1 301) == "04090D1212120C00 04090D1212120C00 fallback 1A1 spell 1EDB" ]]
    [[ $(./ask 1F375) == "0A001E1313120C00 0A001E1313120C00 fallback 2615 spell D875" ]]
    [[ $(./ask 20AB) == "fallback 0 spell 111" ]]
}

@test "a drawing serves both heights until there is a second, and may come from another font" {
    {
        printf '%s\n' 'vfdfont 1' 'same U+E000=T' 'glyph a b c' '#.... ..... #....'
        printf '.#... .#... .#...\n%.0s' 1 2 3 4 5 6
        printf '%s\n' '....# ....# ....#' 'glyph c' '#####'{,,,,,,}
    } >two.font
    build_script two.font "$root/fonts/ascii.font"
    [[ $(./ask 61) == "1008080808080800 1008080808080801 "* ]]
    [[ $(./ask 62) == "0808080808080100 0008080808080801 "* ]]
    [[ $(./ask 63) == "1F1F1F1F1F1F1F00 1008080808080801 "* ]]
    [[ $(./ask E000) == "1F04040404040400 1F04040404040400 fallback 54 "* ]]
}

@test "a font is read however an editor saved it" {
    vfdfont script mine "$example.font" >expected.c
    printf '\xEF\xBB\xBF' | cat - "$example.font" >bom.font
    for encoding in UTF-16 UTF-16BE UTF-32; do
        iconv -f UTF-8 -t "$encoding" "$example.font" >"$encoding.font"
    done
    sed 's/$/ \r/' "$example.font" >crlf.font
    tr '\n ' '\r\t' <"$example.font" >cr-tabs.font
    sed 's/ớ/o\xCC\x9B\xCC\x81/; s/☕/&\xEF\xB8\x8F/; s/ /\xC2\xA0/g' "$example.font" >pasted.font
    printf '%s' "$(<"$example.font")" >unended.font
    for font in *.font; do
        vfdfont script mine "$font" | diff expected.c -
    done
}

@test "a fault in a font gives its file and line" {
    local rows='#####\n#####\n#####\n#####\n#####\n#####\n#####'
    font_refused 'glyph a\n#####' '2: a glyph has 7 or 8 rows, and these have 1'
    font_refused "glyph a\n$rows\n#####\n#####" '11: a glyph has 7 or 8 rows'
    font_refused 'glyph a b\r\n\r\n#####' '4: glyphs in this row: 1; named on line 2: 2'
    font_refused 'glyph a\n##x##' '3: "##x##" is not five dots'
    font_refused '#####' '2: dots need a "glyph" line'
    font_refused 'glyph ab' '2: "ab" is not one character'
    font_refused 'glyph \xE9' '2: this line is not UTF-8'
    font_refused 'glyph U+10000' '2: U+10000 cannot be shown'
    font_refused 'glyph U+D800' '2: U+D800 cannot be shown'
    font_refused 'glyph U+41' '2: "U+41" needs four to six hex digits'
    font_refused "glyph a\n$rows\nglyph a\n$rows" '10: a already has dots of this height, from line 2'
    font_refused 'same a=b' '2: b is drawn in none of the fonts'
    font_refused 'same a=b b=a' '2: "same" never leads from a to a drawing'
    font_refused 'same a' '2: "a" is not of the form X=Y'
    font_refused 'fallback a=b\nfallback b=a' '2: the fallbacks of a do not end'
    font_refused "same e=é\nglyph é\n$rows" '2: the fallbacks of e do not end'
    font_refused '\e[2J' '2: "?[2J" is not glyph'
}

@test "a wrong file or command is refused" {
    echo 'vfdfont 2' >new.font
    refused 'new.font:1: this vfdfont reads format 1, not 2' script mine new.font
    refused "$example.bdf:1: the file must start with" script mine "$example.bdf"
    refused "$example.font:1: not a BDF font" import "$example.font"
    refused 'absent.font: No such file' script mine absent.font
    refused 'vfdfont: the name "my-font"' script my-font "$example.font"
    refused 'vfdfont: "7F-20" is not a range' import "$example.bdf" 7F-20
    refused 'vfdfont: "korean" is not the name' rom-sheet korean "$root/fonts/rom" "$example.font"
    refused 'Usage:' script
    run -2 "$root/build/tests/fonts/vfdfont" sheet "$BATS_TEST_TMPDIR"
}

@test "a fault in a ROM map gives its file and line" {
    printf 'vfdrom 1\nconfirmed 41 A B\nguess 42 C\n' >european.map
    refused './european.map:3: code 42 is given twice' roms . "$example.font"
    printf 'vfdrom 1\nguess FF A B\n' >european.map
    refused './european.map:2: the line runs past code FF' roms . "$example.font"
}

@test "a folder may leave out the later ROM maps, and is told so" {
    cp "$root"/fonts/rom/{european,japanese,m162sd17ba,m20sd03gs}.map .
    vfdfont roms . "$root"/fonts/*.font >roms.c 2>err
    grep -x './a00.map: no such map, so that ROM is taken to hold ASCII alone' err
    "${CC:-cc}" -std=c11 -Wall -Wextra -Werror -I"$root/sw/vfd" -c roms.c
    [[ $(nm roms.o | grep -c ' vfd_rom_') == 6 ]]
    rm japanese.map
    refused './japanese.map: No such file' roms . "$example.font"
}

@test "a BDF font is imported on its baseline" {
    vfdfont import "$example.bdf" >imported.font
    grep -qx '// MIT licence' imported.font
    build_script imported.font
    [[ $(./ask C5) == "04000E111F111100 04000E111F111100 fallback 41 "* ]]
    [[ $(./ask 2C) == "000000000C040800 00000000000C0408 "* ]]
    [[ $(./ask 20) == "0000000000000000 0000000000000000 "* ]]
}

@test "a BDF font's ranges and character set are honoured" {
    vfdfont import "$example.bdf" 0-20 U+00C5 | grep -x 'glyph U+0020 Å'
    sed 's/"ISO10646"/"ISO8859"/; s/"1"/"5"/' "$example.bdf" >cyrillic.bdf
    vfdfont import cyrillic.bdf 400-4FF | grep -x 'glyph Х'
}

@test "a BDF font without character set properties is read by its name, or for its ASCII" {
    sed '/^CHARSET/d; s/ISO10646-1/iso8859-5/' "$example.bdf" >named.bdf
    vfdfont import named.bdf 400-4FF | grep -x 'glyph Х'
    sed 's/^FONT .*/FONT dots/' named.bdf >unnamed.bdf
    vfdfont import unnamed.bdf 2C | grep -x 'glyph ,'
    refused 'unnamed.bdf:24: cannot tell which character 197 is' import unnamed.bdf 2C C5
}

@test "a BDF font may call ASCII by X's name for it" {
    sed 's/"ISO10646"/"ISO646.1991"/; s/"1"/"IRV"/; s/ 197/ 65/' "$example.bdf" >ascii.bdf
    vfdfont import ascii.bdf 41 | grep -x 'glyph A'
}

@test "a fault in a BDF glyph outside the ranges does not matter" {
    for fault in 's/^F8/FG/' '/^F8/d' 's/^BBX 5 7/BBX 5 7000/' 's/"ISO10646"/"KOI8"/; s/"1"/"R"/; s/ 197/ 999/'; do
        sed "$fault" "$example.bdf" >bad.bdf
        refused bad.bdf: import bad.bdf
        vfdfont import bad.bdf 2C | grep -x 'glyph ,'
    done
    sed 24d "$example.bdf" >bad.bdf
    refused 'bad.bdf:24: the glyph before this one has no ENDCHAR' import bad.bdf C5
}

@test "a fault in a BDF font gives its file and line" {
    bdf_refused 's/^F8/FC/; s/^BBX 5/BBX 6/' '33: with U+00C5 the glyphs no longer fit'
    bdf_refused 's/^BBX 5 7 0 0/BBX 5 7 0 1/' '29: with U+00C5 the glyphs no longer fit'
    bdf_refused 's/^40/4G/' '22: "4G" is not a row'
    bdf_refused '/^40/d' '23: "ENDCHAR" is not a row'
    bdf_refused 's/^BBX 2 3/BBX 2 2/' '23: expected ENDCHAR'
    bdf_refused 's/^ENCODING 44/ENCODING 32/' '18: a second glyph for U+0020'
    bdf_refused '/^CHARSET/d; s/-ISO10646-1//' '24: cannot tell which character 197 is'
    bdf_refused '31q' '31: the file ends before ENDFONT'
}

@test "a sheet is a picture of the glyphs" {
    vfdfont sheet "$example.font" >before.png
    [[ $(head -c 4 before.png | tail -c 3) == PNG ]]
    sed 's/\.#\.#\./#...#/' "$example.font" >changed.font
    vfdfont sheet changed.font >after.png
    run -1 cmp before.png after.png
}
