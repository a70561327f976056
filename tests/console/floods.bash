# Streams that are the hardest of their kind to keep up with.

# Each is a printf format, to be repeated.
declare -gA floods=(
    [ascii]='The quick brown fox jumps over the lazy dog. '
    [newlines]='\n'
    [short_lines]='a\n'
    [form_feeds]='\f'
    [clears]='x\f'
    [tabs]='\t\t\t\t\tx\n'
    [erases]='\e[40Gx\e[1K\e[1K\e[1K\e[1J\e[1J\e[1J\e[2J'
    [moves]='\e[H\e[B\e[C\e[2;9Hx'
    [resets]='\ec'
    [switches]='\xfeK\ec'
    [latin1]='\xe0\xe1\xe2\xe3\xe4\xe5\xe6\xe7\xe8\xe9\xea\xeb\xec\xed\xf0\xf1\xf2\xf3\xd0\xd1\xc3'
    [cyrillic]='СъешьжеещёэтихмягкихфранцузскихбулокЃЌЎҐ'
    [greek]='ΐΰάέήίόύώϊϋΆΈΉΊΌΎΏξψζ'
    [accents]='e\xcc\x81o\xcc\x8bz\xcc\x8cq\xcc\x81\xcc\x81\xcc\x81'
    [stacked_accents]='o\xcc\x8f\xcc\x8f\xcc\x8f\xcc\x8f\xcc\x8f\xcc\x8f\xcc\x8f\xcc\x8f'
    [odd_accents]='o\xcc\x8f'
    [greek_accents]='ι\xcc\x88\xcc\x81ω\xcc\x81и\xcc\x86'
    [kana]='がぎぐげござじずぜぞパピプペポ'
    [symbols]='⏫⏬⏭⏮⇤⇥▲▼≤≥⏸🔔🔒🔓🔋🔊'
    [unknown]='ԱԲԳԴԵԶԷԸԹԺ漢字'
    [windows_1252]='\x80\x85\x92\x99\x9c\x9f\x8a\x96'
    [latin_extended]='ǆőűźżǅĳŉ'
    [strict_kana]='\e[1;4rいろはにほへとちりぬるをがぎぐげござじずぜぞパピプペポ漢字'
    [strict_cyrillic]='\e)0\e[1;4rСъешьжеещёэтихмягкихфранцузскихбулок'
    [syllabary]='あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわをん'
    [emoji]='👨‍👩‍👧👍🏽🇩🇪❤️'
    [repeats]='\r=\e[39b'
    [inserted_repeats]='\e[4h\r=\e[9b\e[9b'
    [inserts]='\e[40Gx\r\e[@\e[@\e[@\e[@\e[@\e[@\e[@\e[@'
    [deletes]='\e[40Gx\r\e[P\e[P\e[P\e[P\e[P\e[P\e[P\e[P'
    [insert_mode]='\e[4h\e[40Gx\rabcdefgh\rabcdefgh\rabcdefgh\rabcdefgh\rabcdefgh'
    [inserted_lines]='\e)0\x0e\e[4h\e[40Gx\rlqqqqqqk\rtqqnqqqu\rmqqvqqqj\rlqqqqqqk\rtqqnqqqu'
    [inserted_kana]='\e[1;4r\e[4h\e[40Gx\rがぎぐげ\rござじず\rぜぞパピ\rプペポが\rがぎぐげ'
    [scrolls]='\e[9S\e[9T\e[9L\e[9M'
    [strict_steps]='\e[1;4r\eM\eM\eM\eMx\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n'
    [pages]='\e[?47h\e[?47;47;47;47l\e[?1049hx\e[?1049l'
    [long_tabs]='\e[3g\t\r\t\r\t\r\t\r\t\e[Z\t\r\t\r\t\r\t\r'
    [renditions]='\e[;;;;;;;;;;;;;;;mx'
    [lone_prefixes]='\xfe\xe9'
    [horizontal_bars]='\xfe|\x01\x01\x00\xc7\xfe|\x01\x01\x00\x00\xfe|\x14\x02\x01\x63'
    [vertical_bars]='\xfes\xfeX\xfe=\x14\x1f\xfe=\x01\x0f\xfe=\x02\x0d\xfe=\x03\x0b\xfe=\x04\x09'
    [big_digits]='\f\xfe#\x12\x08\xfe#\x01\x02\xfe#\x05\x03\xfe#\x09\x04'
    [bars]='\xfe\x99\xff\xfeV\xfeN\x01\x10\x10\x10\x10\x10\x10\x10\x10\xfeG\x01\x02\xff\xff\xff\x01\xe9\xfeN\x01\x18\x18\x18\x18\x18\x18\x18\x18'
    [glyphs]='\xfeK\x00\x01\x02\x03\x04\x05\x06\x07\xff\xe3\xf5\xd0\xde'
    [queries]='\xfe\xc1\x01\xfe7'
    # A screen of these holds eighty different characters, which makes dealing the glyphs slow.
    [vietnamese]='ẠạẢảẤấẦầẨẩẪẫẬậẮắẰằẲẳẴẵẶặẸẹẺẻẼẽẾếỀềỂểỄễỆệỈỉỊịỌọỎỏỐốỒồỔổỖỗỘộỚớỜờỞởỠỡỢợỤụỦủỨứỪừỬửỮữ'
    [polytonic]='ὠὡὢὣὤὥὦὧὨὩὪὫὬὭὮὯὰάὲέὴήὶίὸόὺύὼώᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍᾎᾏᾐᾑᾒᾓᾔᾕᾖᾗᾘᾙᾚᾛᾜᾝᾞᾟᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩᾪᾫᾬᾭᾮᾯᾰᾱ'
    [boxes]='┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╌╍╎╏═║╒╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯'
    # In these, each character takes the last one's place among the shapes that are kept.
    [ideographs]='\e[1;4r東枱柱栱桱梱棱椱楱榱槱樱'
    [hangul]='가걀검곀관굀궀귀글김꺀껀'
    [rival_letters]='ŐƐǐɐΐϐАѐҐӐԐ'
    [rival_symbols]='←∐⊐⌐⎐␐⒐┐▐☐'
    [rival_kana]='がれ'
    [rival_accents]='a\xcc\x82b\xcc\x81c\xcc\x80'
)

# flood NAME BYTES: whole repeats of that stream, to at least that length.
flood() {
    local size
    # shellcheck disable=SC2059 # the table holds formats
    size=$(printf "${floods[$1]}" | wc -c)
    # shellcheck disable=SC2046,SC2059 # printf repeats its format for each word
    printf "${floods[$1]}%.0s" $(seq $((($2 + size - 1) / size)))
}

# survives NAME BYTES OPTION...: that flood at 115200 baud loses nothing, and what follows is shown.
# The console would cover the end of the top row with OVERRUN.
survives() {
    echo "flood: $*"
    { flood "$1" "$2" && printf '\ecend'; } |
        build/vfdsim run --baud 115200 --raw-input --input - --expect <(echo end) "${@:3}" | cat -v
    return "${PIPESTATUS[1]}"
}
