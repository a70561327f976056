#include "markup.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "message.h"
#include "text.h"
#include "units.h"

void draft_open(struct draft *draft)
{
    draft->file = must_have(open_memstream(&draft->bytes, &draft->length));
}

static const char *draft_text(struct draft *draft)
{
    return must_have(fflush(draft->file) == 0 && !ferror(draft->file) ? draft->bytes : NULL);
}

void draft_discard(struct draft *draft)
{
    fclose(draft->file);
    free(draft->bytes);
}

void draft_send(struct draft *draft, FILE *file)
{
    fputs(draft_text(draft), file);
    draft_discard(draft);
}

static void escape(FILE *file, const char *bytes, size_t count)
{
    struct draft safe;
    draft_open(&safe);
    text_write_safely(safe.file, bytes, count);
    for (const char *at = draft_text(&safe); *at; at++) {
        if (*at == '&')
            fputs("&amp;", file);
        else if (*at == '<')
            fputs("&lt;", file);
        else if (*at == '>')
            fputs("&gt;", file);
        else if (*at == '"')
            fputs("&quot;", file);
        else
            fputc(*at, file);
    }
    draft_discard(&safe);
}

void markup_text(FILE *file, const char *text)
{
    escape(file, text, strlen(text));
}

void markup_excerpt(FILE *file, const char *bytes, uint64_t length, size_t most)
{
    size_t kept = length > most ? text_whole_length(bytes, most) : length;
    escape(file, bytes, kept);
    if (kept < length)
        fprintf(file, "<i class=\"omitted\">… %s left out</i>",
                markup_count(length - kept, "byte").text);
}

struct phrase markup_time(int64_t ps)
{
    struct time_text size = format_time((uint64_t)imaxabs(ps));
    int digits = (int)strcspn(size.text, " ");
    const char *unit = size.text + digits + 1;
    struct phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "%s%.*s %s", ps < 0 ? "−" : "", digits, size.text,
             strcmp(unit, "us") == 0 ? "µs" : unit);
    return phrase;
}

struct phrase markup_timestamp(uint64_t ps)
{
    struct phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "%" PRIu64 ".%06" PRIu64, ps / PS_PER_MS,
             ps % PS_PER_MS / PS_PER_NS);
    return phrase;
}

struct phrase markup_count(uint64_t count, const char *noun)
{
    struct phrase phrase;
    char digits[24];
    size_t used = 0;
    for (int i = 0, length = snprintf(digits, sizeof digits, "%" PRIu64, count); i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0)
            phrase.text[used++] = ',';
        phrase.text[used++] = digits[i];
    }
    snprintf(phrase.text + used, sizeof phrase.text - used, " %s%s", noun, count == 1 ? "" : "s");
    return phrase;
}
