#include "source.h"

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "encoding.h"
#include "unicode.h"

enum { LARGEST_FILE_MB = 32 };

void fail(struct place place, const char *format, ...)
{
    char message[400];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    make_printable(message);
    if (place.line)
        fprintf(stderr, "%s:%u: %s\n", place.path, place.line, message);
    else
        fprintf(stderr, "%s: %s\n", place.path, message);
    _Exit(2);
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    if (!memory)
        fail((struct place){"vfdfont", 0}, "out of memory");
    return memory;
}

static char *read_file(struct place place, size_t *size)
{
    const size_t limit = (size_t)LARGEST_FILE_MB << 20;
    FILE *file = fopen(place.path, "rb");
    if (!file)
        fail(place, "%s", strerror(errno));
    char *bytes = allocate(limit + 1, 1);
    *size = fread(bytes, 1, limit + 1, file);
    if (ferror(file))
        fail(place, "%s", strerror(errno));
    if (*size > limit)
        fail(place, "larger than %d MB", LARGEST_FILE_MB);
    fclose(file);
    return bytes;
}

void source_open(struct source *source, const char *path)
{
    struct place place = {path, 0};
    struct text file;
    file.bytes = read_file(place, &file.length);
    // Every format starts with ASCII, so four bytes give the encoding away even without a mark.
    struct encoding_fault fault;
    if (!encoding_to_utf8(&file, 4, &fault))
        fail(place, "%s", fault.text);
    char *text = file.bytes;
    if (strlen(text) != file.length)
        fail(place, "not a text file: it holds a zero byte");
    *source = (struct source){.place = place, .text = text, .next_line = text};
    while (strncmp(source->next_line, "\xEF\xBB\xBF", 3) == 0)
        source->next_line += 3;
}

void source_close(struct source *source)
{
    free(source->text);
}

// Text pasted from a web page has no-break spaces, and DOS editors end a file with Ctrl-Z.
static size_t space_length(const char *text)
{
    if (*text && strchr(" \t\f\x1A", *text))
        return 1;
    return strncmp(text, "\xC2\xA0", 2) == 0 ? 2 : 0;
}

static bool find_word(struct source *source)
{
    while (space_length(source->rest_of_line))
        source->rest_of_line += space_length(source->rest_of_line);
    return *source->rest_of_line && strncmp(source->rest_of_line, "//", 2) != 0;
}

bool source_line(struct source *source)
{
    while (*source->next_line) {
        char *end = source->next_line + strcspn(source->next_line, "\r\n");
        source->rest_of_line = source->next_line;
        source->next_line = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
        *end = '\0';
        source->place.line++;
        if (find_word(source))
            return true;
    }
    return false;
}

const char *source_word(struct source *source)
{
    if (!find_word(source))
        return NULL;
    char *word = source->rest_of_line, *end = word;
    while (*end && !space_length(end))
        end++;
    source->rest_of_line = end + space_length(end);
    *end = '\0';
    return word;
}

void source_expect_format(struct source *source, const char *format)
{
    const char *name = source_line(source) ? source_word(source) : NULL;
    const char *version = name ? source_word(source) : NULL;
    if (!version || strcmp(name, format) != 0)
        fail(source->place, "the file must start with \"%s 1\"", format);
    if (strcmp(version, "1") != 0)
        fail(source->place, "this vfdfont reads format 1, not %s", version);
}

static uint32_t take_number(const struct source *source, const char **word)
{
    const char *digits = *word + 2;
    size_t length = strspn(digits, "0123456789ABCDEFabcdef");
    if (length < 4 || length > 6)
        fail(source->place, "\"%s\" needs four to six hex digits", *word);
    *word = digits + length;
    return (uint32_t)strtoul(digits, NULL, 16);
}

// Takes the accents after a letter too, since some editors save them apart.
static uint32_t take_literal(const struct source *source, const char **word)
{
    utf8proc_int32_t first, mark;
    utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)*word, -1, &first);
    if (length < 0)
        fail(source->place, "this line is not UTF-8; save the file as UTF-8, or write U+XXXX");
    uint32_t character = (uint32_t)first;
    for (*word += length; **word; *word += length) {
        length = utf8proc_iterate((const uint8_t *)*word, -1, &mark);
        if (length < 0)
            break;
        uint32_t composed = compose(character, (uint32_t)mark);
        if (composed)
            character = composed;
        else if (mark != EMOJI_STYLE && mark != TEXT_STYLE)
            break;
    }
    return character;
}

uint32_t source_take_character(const struct source *source, const char **word)
{
    bool numbered = toupper((unsigned char)**word) == 'U' && (*word)[1] == '+';
    uint32_t character = numbered ? take_number(source, word) : take_literal(source, word);
    if (!can_be_shown(character))
        fail(source->place,
             "U+%04X cannot be shown: a font holds printing characters up to U+FFFF, "
             "and U+1F300 to U+1FAFF",
             character);
    return character;
}

uint32_t source_character(const struct source *source, const char *word)
{
    const char *rest = word;
    uint32_t character = source_take_character(source, &rest);
    if (*rest)
        fail(source->place, "\"%s\" is not one character, in UTF-8 or as U+XXXX", word);
    return character;
}
