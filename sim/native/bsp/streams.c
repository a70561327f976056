// The standard streams and vfd_stdio.h, from glibc's custom streams. Like picolibc's, they have no
// buffer.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for fopencookie()
#include "streams.h"

#include <stdlib.h>

#include "soc_map.h"
#include "vfd_stdio.h"

// Kept apart from the caller's struct, which may go out of scope at any time.
struct screen_stream {
    const struct vfd_stream *owner;
    struct vfd_screen *screen;
    FILE *file; // NULL once closed
    struct screen_stream *next;
};

static struct screen_stream *screen_streams;
static FILE *other_uart;

static FILE *open_unbuffered(void *cookie, cookie_io_functions_t functions)
{
    FILE *file = fopencookie(cookie, "w", functions);
    if (!file || setvbuf(file, NULL, _IONBF, 0) != 0)
        abort();
    return file;
}

static ssize_t write_uart(void *cookie, const char *bytes, size_t count)
{
    (void)cookie;
    for (size_t i = 0; i < count; i++)
        bsp_uart_print(bytes[i]);
    return (ssize_t)count;
}

void streams_open(void)
{
    const cookie_io_functions_t uart = {.write = write_uart};
    stdout = stderr = open_unbuffered(NULL, uart);
    other_uart = open_unbuffered(NULL, uart);
}

void streams_swap(void)
{
    FILE *uart = stdout;
    stdout = stderr = other_uart;
    other_uart = uart;
}

static ssize_t write_screen(void *cookie, const char *bytes, size_t count)
{
    const struct screen_stream *stream = cookie;
    vfd_screen_write(stream->screen, bytes, count);
    return (ssize_t)count;
}

static int close_screen(void *cookie)
{
    struct screen_stream *stream = cookie;
    stream->file = NULL;
    return 0;
}

FILE *vfd_stream_open(struct vfd_stream *stream, struct vfd_screen *screen)
{
    struct screen_stream *known = screen_streams;
    while (known && known->owner != stream)
        known = known->next;
    if (!known) {
        known = malloc(sizeof *known);
        if (!known)
            abort();
        *known = (struct screen_stream){.owner = stream, .next = screen_streams};
        screen_streams = known;
    }
    known->screen = screen;
    if (!known->file)
        known->file = open_unbuffered(
            known, (cookie_io_functions_t){.write = write_screen, .close = close_screen});
    return known->file;
}

// In place of glibc's, which does not tell a custom stream that it is being flushed.
int fflush(FILE *stream)
{
    int result = fflush_unlocked(stream);
    for (const struct screen_stream *known = screen_streams; stream && known; known = known->next)
        if (known->file == stream && vfd_screen_flush_blocking(known->screen) != VFD_OK)
            result = EOF;
    return result;
}
