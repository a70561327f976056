#include "text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "message.h"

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
    struct encoding_fault fault;
    return encoding_to_utf8(text, text->length, &fault) ||
           complain("%s %s %s", role, path, fault.text);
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
