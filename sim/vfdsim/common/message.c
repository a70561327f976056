#include "message.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "text.h"

static FILE *diverted;

void divert_complaints(FILE *stream)
{
    diverted = stream;
}

FILE *complaints(void)
{
    return diverted ? diverted : stderr;
}

static char *format_list(const char *format, va_list arguments)
{
    char *text = NULL;
    size_t length;
    FILE *stream = must_have(open_memstream(&text, &length));
    vfprintf(stream, format, arguments);
    fclose(stream);
    return must_have(text);
}

bool complain(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = format_list(format, arguments);
    va_end(arguments);
    fputs(diverted ? "" : "vfdsim: error: ", complaints());
    text_put_safely(complaints(), text);
    fputc('\n', complaints());
    free(text);
    return false;
}

char *formatted(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = format_list(format, arguments);
    va_end(arguments);
    return text;
}

void *must_have(void *allocation)
{
    if (!allocation) {
        fputs("vfdsim: error: out of memory\n", stderr);
        exit(EXIT_BAD_USAGE);
    }
    return allocation;
}
