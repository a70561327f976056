#include "encoding.h"

#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_SAMPLE = 256 };

// UTF-32LE comes before UTF-16LE, whose mark starts its own.
static const struct form {
    enum text_encoding encoding;
    const char *name, *mark;
    size_t unit_bytes, low_byte;
} forms[] = {
    {TEXT_UTF32_LE, "UTF-32LE", "\xFF\xFE\0\0", 4, 0},
    {TEXT_UTF32_BE, "UTF-32BE", "\0\0\xFE\xFF", 4, 3},
    {TEXT_UTF16_LE, "UTF-16LE", "\xFF\xFE", 2, 0},
    {TEXT_UTF16_BE, "UTF-16BE", "\xFE\xFF", 2, 1},
};
static const struct form *const forms_end = forms + sizeof forms / sizeof *forms;

static bool is_ascii_unit(const char *unit, const struct form *form)
{
    for (size_t i = 0; i < form->unit_bytes; i++)
        if (i == form->low_byte ? unit[i] < '\t' || unit[i] > '~' : unit[i] != 0)
            return false;
    return true;
}

static bool is_mostly_ascii(const char *bytes, size_t count, const struct form *form)
{
    size_t units = (count < LONGEST_SAMPLE ? count : LONGEST_SAMPLE) / form->unit_bytes, ascii = 0;
    for (size_t i = 0; i < units; i++)
        ascii += is_ascii_unit(bytes + i * form->unit_bytes, form);
    return count >= 4 && count % form->unit_bytes == 0 && 2 * ascii > units;
}

// NULL for plain bytes.
static const struct form *form_of(const char *bytes, size_t count, size_t *mark_length)
{
    for (const struct form *form = forms; form < forms_end; form++) {
        *mark_length = form->unit_bytes;
        if (count >= *mark_length && memcmp(bytes, form->mark, *mark_length) == 0)
            return form;
    }
    *mark_length = count >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    for (const struct form *form = forms; form < forms_end && !*mark_length; form++)
        if (is_mostly_ascii(bytes, count, form))
            return form;
    return NULL;
}

enum text_encoding text_encoding_of(const char *bytes, size_t count, size_t *mark_length)
{
    const struct form *form = form_of(bytes, count, mark_length);
    return form ? form->encoding : TEXT_BYTES;
}

static bool convert(struct text *text, const char *encoding, size_t start,
                    struct encoding_fault *fault)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (converter == (iconv_t)-1) {
        snprintf(fault->text, sizeof fault->text,
                 "is %s, which this system cannot convert; save it as UTF-8", encoding);
        return false;
    }
    size_t from_left = text->length - start, to_left = 2 * from_left;
    char *from = text->bytes + start, *utf8 = calloc(to_left + 1, 1), *to = utf8;
    bool converted = utf8 && iconv(converter, &from, &from_left, &to, &to_left) != (size_t)-1;
    iconv_close(converter);
    if (converted) {
        free(text->bytes);
        *text = (struct text){utf8, (size_t)(to - utf8)};
        return true;
    }
    if (utf8)
        snprintf(fault->text, sizeof fault->text,
                 "starts as %s, but breaks that encoding at byte %td", encoding,
                 from - text->bytes);
    else
        snprintf(fault->text, sizeof fault->text, "is too large for the memory that is free");
    free(utf8);
    return false;
}

bool encoding_to_utf8(struct text *text, size_t sample, struct encoding_fault *fault)
{
    size_t mark_length;
    const struct form *form =
        form_of(text->bytes, sample < text->length ? sample : text->length, &mark_length);
    if (form)
        return convert(text, form->name, mark_length, fault);
    text->length -= mark_length;
    memmove(text->bytes, text->bytes + mark_length, text->length + 1);
    return true;
}
