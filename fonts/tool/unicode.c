#include "unicode.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

#include "vfd_font_lookup.h"

static utf8proc_category_t category(uint32_t character)
{
    return utf8proc_category((utf8proc_int32_t)character);
}

bool can_be_shown(uint32_t character)
{
    return vfd_symbol_of(character) != VFD_NO_SYMBOL && category(character) != UTF8PROC_CATEGORY_CC;
}

bool is_letter(uint32_t character)
{
    return category(character) >= UTF8PROC_CATEGORY_LU &&
           category(character) <= UTF8PROC_CATEGORY_LO;
}

// Puts the marks in their canonical order first, so that a dot below can join a circumflex above.
uint32_t compose(uint32_t base, uint32_t mark)
{
    enum { LONGEST = 2 * (1 + MOST_MARKS) };
    const utf8proc_option_t options = UTF8PROC_COMPOSE | UTF8PROC_STABLE;
    uint8_t text[8];
    utf8proc_ssize_t length = utf8proc_encode_char((utf8proc_int32_t)base, text);
    length += utf8proc_encode_char((utf8proc_int32_t)mark, text + length);
    utf8proc_int32_t parts[LONGEST];
    utf8proc_ssize_t count = utf8proc_decompose(text, length, parts, LONGEST, options);
    bool joined =
        count > 0 && count <= LONGEST && utf8proc_normalize_utf32(parts, count, options) == 1;
    return joined ? (uint32_t)parts[0] : 0;
}

// False if the character is its own decomposition.
static bool split(uint32_t character, utf8proc_option_t options, struct parts *parts)
{
    utf8proc_int32_t all[1 + MOST_MARKS];
    utf8proc_ssize_t count = utf8proc_decompose_char(
        (utf8proc_int32_t)character, all, 1 + MOST_MARKS, UTF8PROC_DECOMPOSE | options, NULL);
    if (count < 1 || count > 1 + MOST_MARKS)
        return false;
    *parts = (struct parts){.base = (uint32_t)all[0], .mark_count = (size_t)count - 1};
    for (size_t i = 0; i < parts->mark_count; i++)
        parts->marks[i] = (uint32_t)all[1 + i];
    return parts->base != character;
}

bool decompose(uint32_t character, uint32_t *base, uint32_t *mark)
{
    struct parts parts;
    if (!split(character, 0, &parts) || parts.mark_count == 0)
        return false;
    *base = parts.base;
    for (size_t i = 0; i < parts.mark_count - 1; i++)
        *base = compose(*base, parts.marks[i]);
    *mark = parts.marks[parts.mark_count - 1];
    return compose(*base, *mark) == character;
}

bool take_apart(uint32_t character, struct parts *parts)
{
    enum { STRIKE_OUT = 0x338 };
    return split(character, 0, parts) && parts->marks[0] != STRIKE_OUT;
}

// Raised digits are left alone: 10⁴ is not 104.
uint32_t unstyled(uint32_t character)
{
    int style = utf8proc_get_property((utf8proc_int32_t)character)->decomp_type;
    bool keeps_meaning = is_letter(character) || category(character) == UTF8PROC_CATEGORY_NL ||
                         style == UTF8PROC_DECOMP_TYPE_SUB ||
                         style == UTF8PROC_DECOMP_TYPE_CIRCLE ||
                         style == UTF8PROC_DECOMP_TYPE_WIDE || style == UTF8PROC_DECOMP_TYPE_NARROW;
    struct parts parts;
    bool is_one = keeps_meaning && split(character, UTF8PROC_COMPAT, &parts) && !parts.mark_count;
    return is_one ? parts.base : 0;
}

struct label label_of(uint32_t character)
{
    struct label label = {{0}};
    bool legible = is_letter(character) || (category(character) >= UTF8PROC_CATEGORY_ND &&
                                            category(character) <= UTF8PROC_CATEGORY_SO);
    if (legible)
        utf8proc_encode_char((utf8proc_int32_t)character, (uint8_t *)label.text);
    else
        snprintf(label.text, sizeof label.text, "U+%04X", character);
    return label;
}

void make_printable(char *text)
{
    while (*text) {
        utf8proc_int32_t character;
        utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)text, -1, &character);
        if (length > 0 && category((uint32_t)character) != UTF8PROC_CATEGORY_CC)
            text += length;
        else
            *text++ = '?';
    }
}
