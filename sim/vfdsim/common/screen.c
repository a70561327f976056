#include "screen.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "glass_font.h"
#include "message.h"

#define MAX_EXPECTED_BYTES 65536
#define NO_BREAK_SPACE     0xA0

bool screen_looks_the_same(const struct vfdm_glass *a, const struct vfdm_glass *b)
{
    for (unsigned row = 0; row < a->rows; row++) {
        for (unsigned column = 0; column < a->columns; column++) {
            const struct vfdm_cell *x = &a->cells[row][column], *y = &b->cells[row][column];
            if (x->character != y->character || x->brightness != y->brightness ||
                x->cursor != y->cursor || x->blink != y->blink ||
                memcmp(x->dots, y->dots, sizeof x->dots) != 0)
                return false;
        }
    }
    return a->lit == b->lit;
}

void screen_print(const struct vfdm_glass *glass, FILE *stream)
{
    fprintf(stream, "%s\n", vfdm_screen_text(glass).text);
}

static utf8proc_ssize_t decode(const char *text, utf8proc_int32_t *character)
{
    return utf8proc_iterate((const utf8proc_uint8_t *)text, -1, character);
}

static bool check_utf8(const char *path, const struct text *text)
{
    if (text->length > MAX_EXPECTED_BYTES)
        return complain("--expect %s is too long to be a screen: the limit is %d bytes", path,
                        MAX_EXPECTED_BYTES);
    unsigned line = 1;
    for (size_t at = 0; at < text->length;) {
        utf8proc_int32_t character;
        utf8proc_ssize_t length = decode(text->bytes + at, &character);
        if (length < 0 || character == 0)
            return complain("--expect %s, line %u: byte %02Xh is not UTF-8 text; save the file as "
                            "UTF-8 or UTF-16",
                            path, line, (unsigned char)text->bytes[at]);
        line += character == '\n';
        at += (size_t)length;
    }
    return true;
}

bool screen_read_expected(const char *path, struct text *expected)
{
    struct text file;
    bool good = text_read_file("--expect", path, &file) && text_to_utf8("--expect", path, &file) &&
                check_utf8(path, &file);
    if (good) {
        expected->bytes = must_have(utf8proc_NFC((const utf8proc_uint8_t *)file.bytes));
        expected->length = strlen(expected->bytes);
    }
    free(file.bytes);
    return good;
}

// One code point for all that look alike, such as Latin A, Cyrillic А and Greek Α.
static uint32_t appearance(uint32_t character, unsigned dot_rows)
{
    utf8proc_int32_t composed[4] = {(utf8proc_int32_t)character};
    utf8proc_ssize_t count =
        utf8proc_decompose_char(composed[0], composed, 4, UTF8PROC_COMPOSE, NULL);
    if (count < 1 || count > 4 || utf8proc_normalize_utf32(composed, count, UTF8PROC_COMPOSE) != 1)
        composed[0] = (utf8proc_int32_t)character;
    if (character == NO_BREAK_SPACE)
        return ' ';
    return glass_font_preferred((uint32_t)composed[0], dot_rows);
}

// Variation selectors, joiners, direction marks and the like.
static bool is_invisible(uint32_t character)
{
    const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)character);
    return property->ignorable && property->category != UTF8PROC_CATEGORY_LO;
}

// The plain form of a full-width character, or of a letter in one of mathematics' alphabets.
static uint32_t unstyled(uint32_t character)
{
    int style = utf8proc_get_property((utf8proc_int32_t)character)->decomp_type;
    utf8proc_int32_t plain;
    bool is_styled = style == UTF8PROC_DECOMP_TYPE_WIDE ||
                     (style == UTF8PROC_DECOMP_TYPE_FONT && character > 0xFFFF);
    if (is_styled && utf8proc_decompose_char((utf8proc_int32_t)character, &plain, 1,
                                             UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, NULL) == 1)
        return (uint32_t)plain;
    return character;
}

static bool shows_at(const struct vfdm_glass *glass, unsigned row, size_t column, uint32_t wanted)
{
    bool on_glass = row < glass->rows && column < glass->columns;
    uint32_t shown = on_glass ? glass->cells[row][column].character : ' ';
    return appearance(wanted, glass->dot_rows) == appearance(shown, glass->dot_rows);
}

// Returns the first column that differs, counted from 1; or 0. A character may show as itself or
// as it is always spelled, but not as a fallback, which depends on the module and on free glyphs.
static size_t first_difference(const struct vfdm_glass *glass, unsigned row, const char *line,
                               const char *end)
{
    for (size_t column = 0; column < glass->columns || line < end;) {
        utf8proc_int32_t wanted = ' ';
        if (line < end)
            line += decode(line, &wanted);
        uint32_t cells[2] = {(uint32_t)wanted};
        unsigned count = 1;
        if (!shows_at(glass, row, column, cells[0]))
            count = is_invisible(cells[0]) ? 0 : glass_font_spell(unstyled(cells[0]), cells);
        for (unsigned i = 0; i < count; i++, column++)
            if (!shows_at(glass, row, column, cells[i]))
                return column + 1;
    }
    return 0;
}

static void print_line(char mark, const char *text, size_t length, FILE *stream)
{
    fprintf(stream, "%c|", mark);
    text_write_safely(stream, text, length);
    fputs("|\n", stream);
}

static size_t trimmed_length(const char *text, size_t length)
{
    while (length > 0 && (text[length - 1] == ' ' || text[length - 1] == '\t'))
        length--;
    return length;
}

static bool diff_row(const struct vfdm_glass *glass, unsigned row, const char *line, size_t length,
                     FILE *stream)
{
    size_t column = first_difference(glass, row, line, line + length);
    if (column > 0)
        print_line('-', line, length, stream);
    if (row < glass->rows) {
        struct vfdm_text shown = vfdm_row_text(glass, row);
        print_line(column > 0 ? '+' : ' ', shown.text,
                   trimmed_length(shown.text, strlen(shown.text)), stream);
    }
    if (column > 0 && row < glass->rows && column <= glass->columns)
        fprintf(stream, " %*s^ row %u, column %zu\n", (int)column, "", row + 1, column);
    else if (column > 0)
        fprintf(stream, "  row %u, column %zu is outside the %ux%u screen\n", row + 1, column,
                glass->columns, glass->rows);
    return column > 0;
}

char *screen_diff_rows(const struct vfdm_glass *glass, unsigned first, unsigned count,
                       const char *expected)
{
    struct vfdm_glass visible = *glass;
    for (unsigned row = 0; row < glass->rows; row++)
        for (unsigned column = 0; column < glass->columns; column++)
            if (!glass->lit || glass->cells[row][column].brightness == 0)
                visible.cells[row][column].character = ' ';

    char *diff = NULL;
    size_t diff_length;
    FILE *stream = must_have(open_memstream(&diff, &diff_length));
    fprintf(stream, "--- expected\n+++ shown%s\n", glass->lit ? "" : " (the display is off)");
    bool differs = false;
    for (unsigned row = first; row - first < count || *expected; row++) {
        size_t length = strcspn(expected, "\r\n");
        differs |= diff_row(&visible, row, expected, trimmed_length(expected, length), stream);
        expected += length;
        expected += *expected == '\r';
        expected += *expected == '\n';
    }
    fclose(stream);
    if (differs)
        return diff;
    free(diff);
    return NULL;
}

char *screen_diff(const struct vfdm_glass *glass, const char *expected)
{
    return screen_diff_rows(glass, 0, glass->rows, expected);
}
