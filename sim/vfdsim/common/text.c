#include "text.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "message.h"

// Whether most 16-bit units are ASCII text, with the low byte at offset `low`.
static bool looks_like_utf16(const char *bytes, size_t count, size_t low)
{
    size_t units = (count < 256 ? count : 256) / 2;
    size_t ascii = 0;
    for (size_t i = 0; i < units; i++) {
        unsigned char c = (unsigned char)bytes[2 * i + low];
        ascii += bytes[2 * i + !low] == 0 && c >= '\t' && c <= '~';
    }
    return count % 2 == 0 && units >= 2 && 2 * ascii > units;
}

enum text_encoding text_encoding_of(const char *bytes, size_t count, size_t *mark_length)
{
    static const struct {
        const char *mark;
        size_t length;
        enum text_encoding encoding;
    } marks[] = {
        {"\xEF\xBB\xBF", 3, TEXT_BYTES},    {"\xFF\xFE\0\0", 4, TEXT_UTF32_LE},
        {"\0\0\xFE\xFF", 4, TEXT_UTF32_BE}, {"\xFF\xFE", 2, TEXT_UTF16_LE},
        {"\xFE\xFF", 2, TEXT_UTF16_BE},
    };
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        *mark_length = marks[i].length;
        if (count >= *mark_length && memcmp(bytes, marks[i].mark, *mark_length) == 0)
            return marks[i].encoding;
    }
    *mark_length = 0;
    if (looks_like_utf16(bytes, count, 0))
        return TEXT_UTF16_LE;
    return looks_like_utf16(bytes, count, 1) ? TEXT_UTF16_BE : TEXT_BYTES;
}

bool text_read_file(const char *role, const char *path, struct text *text)
{
    *text = (struct text){0};
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file)
        return complain("cannot read %s %s: %s", role, path, strerror(errno));
    char *bytes = must_have(malloc(TEXT_MAX_FILE_BYTES + 1));
    size_t length = fread(bytes, 1, TEXT_MAX_FILE_BYTES + 1, file);
    int error = ferror(file) ? errno : 0;
    if (file != stdin)
        fclose(file);
    if (error || length > TEXT_MAX_FILE_BYTES) {
        free(bytes);
        if (error)
            return complain("cannot read %s %s: %s", role, path, strerror(error));
        return complain("%s %s is larger than the limit, %d MiB", role, path,
                        TEXT_MAX_FILE_BYTES >> 20);
    }
    bytes[length] = '\0';
    *text = (struct text){must_have(realloc(bytes, length + 1)), length};
    return true;
}

bool text_to_utf8(const char *role, const char *path, struct text *text)
{
    static const char *const names[] = {"", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    size_t mark_length;
    enum text_encoding encoding = text_encoding_of(text->bytes, text->length, &mark_length);
    char *from = text->bytes + mark_length;
    size_t from_left = text->length - mark_length;
    if (encoding == TEXT_BYTES) {
        memmove(text->bytes, from, from_left + 1);
        text->length = from_left;
        return true;
    }
    iconv_t converter = iconv_open("UTF-8", names[encoding]);
    if (converter == (iconv_t)-1)
        return complain("%s %s is %s, which this system cannot convert; save it as UTF-8", role,
                        path, names[encoding]);
    size_t to_left = 2 * from_left;
    char *utf8 = must_have(calloc(to_left + 1, 1));
    char *to = utf8;
    bool converted = iconv(converter, &from, &from_left, &to, &to_left) != (size_t)-1;
    iconv_close(converter);
    if (!converted) {
        free(utf8);
        return complain("%s %s starts as %s, but breaks that encoding at byte %td", role, path,
                        names[encoding], from - text->bytes);
    }
    free(text->bytes);
    *text = (struct text){utf8, (size_t)(to - utf8)};
    return true;
}

static bool is_safe(utf8proc_int32_t c)
{
    bool forbidden_in_xml = c == 0xFFFE || c == 0xFFFF;
    return c == '\n' || c == '\t' ||
           (utf8proc_category(c) != UTF8PROC_CATEGORY_CC && !forbidden_in_xml);
}

void text_write_safely(FILE *file, const char *bytes, size_t count)
{
    while (count > 0) {
        utf8proc_int32_t c;
        utf8proc_ssize_t length =
            utf8proc_iterate((const utf8proc_uint8_t *)bytes, (utf8proc_ssize_t)count, &c);
        if (length > 0 && is_safe(c)) {
            fwrite(bytes, 1, (size_t)length, file);
        } else {
            length = 1;
            fprintf(file, "\\x%02X", (unsigned char)*bytes);
        }
        bytes += length;
        count -= (size_t)length;
    }
}

void text_put_safely(FILE *file, const char *string)
{
    text_write_safely(file, string, strlen(string));
}

size_t text_whole_length(const char *bytes, size_t count)
{
    for (size_t tail = 1; tail <= 3 && tail <= count; tail++) {
        size_t needed = (size_t)utf8proc_utf8class[(unsigned char)bytes[count - tail]];
        if (needed > 0)
            return needed > tail ? count - tail : count;
    }
    return count;
}
