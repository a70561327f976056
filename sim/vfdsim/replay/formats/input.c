#include "input.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "message.h"
#include "units.h"

#define CHUNK_BYTES 65536

bool input_fail(struct input *input, const char *format, ...)
{
    if (*input->error)
        return false;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(input->error, sizeof input->error, format, arguments);
    va_end(arguments);
    return false;
}

static size_t unpack(struct input *input, char *bytes, size_t size)
{
    size_t count = gzfread(bytes, 1, size, input->file);
    int error;
    gzerror(input->file, &error);
    if (error == Z_BUF_ERROR)
        input->cut_off = true;
    else if (error == Z_ERRNO)
        input_fail(input, "cannot read: %s", strerror(errno));
    else if (error != Z_OK)
        input_fail(input, "the gzip data is damaged");
    if (input->file_bytes)
        input->percent =
            (int)earlier(scale((uint64_t)gzoffset(input->file), 100, input->file_bytes), 100);
    return count;
}

// Fills the buffer, unless the file ends first.
static size_t read_bytes(struct input *input, char *bytes, size_t size)
{
    size_t count = earlier(size, input->head_length - input->head_used);
    memcpy(bytes, input->head + input->head_used, count);
    input->head_used += count;
    return count + unpack(input, bytes + count, size - count);
}

void input_open(struct input *input, int descriptor)
{
    struct stat info;
    bool regular = fstat(descriptor, &info) == 0 && S_ISREG(info.st_mode);
    *input = (struct input){
        .descriptor = descriptor,
        .file = must_have(gzdopen(descriptor, "rb")),
        .file_bytes = regular ? (uint64_t)info.st_size : 0,
        .percent = -1,
    };
    gzbuffer(input->file, CHUNK_BYTES);
    input->head_length = unpack(input, input->head, sizeof input->head);
    input->encoding = text_encoding_of(input->head, input->head_length, &input->head_used);
}

void input_close(struct input *input)
{
    gzclose(input->file);
}

bool input_starts_with(const struct input *input, const char *bytes, size_t count)
{
    return input->head_length >= count && memcmp(input->head, bytes, count) == 0;
}

// The formats' syntax is ASCII, so other characters can only be in names and comments.
static size_t narrow(enum text_encoding encoding, char *bytes, size_t count)
{
    if (encoding == TEXT_BYTES)
        return count;
    size_t unit = encoding == TEXT_UTF16_LE || encoding == TEXT_UTF16_BE ? 2 : 4;
    bool big_endian = encoding == TEXT_UTF16_BE || encoding == TEXT_UTF32_BE;
    for (size_t i = 0; i < count / unit; i++) {
        uint32_t code = 0;
        for (size_t j = 0; j < unit; j++)
            code = code << 8 | (uint8_t)bytes[unit * i + (big_endian ? j : unit - 1 - j)];
        bytes[i] = (char)(code < 0x80 ? code : '?');
    }
    return count / unit;
}

size_t input_peek_text(const struct input *input, char text[INPUT_HEAD])
{
    size_t count = input->head_length - input->head_used;
    memcpy(text, input->head + input->head_used, count);
    return narrow(input->encoding, text, count);
}

size_t input_read_text(struct input *input, char *text, size_t size)
{
    return narrow(input->encoding, text, read_bytes(input, text, size));
}

static bool copy_to(struct input *input, FILE *copy)
{
    char bytes[CHUNK_BYTES];
    input->head_used = 0;
    for (size_t count; (count = read_bytes(input, bytes, sizeof bytes)) > 0;)
        if (fwrite(bytes, 1, count, copy) != count)
            return false;
    return fflush(copy) == 0;
}

int input_as_file(struct input *input)
{
    if (input->file_bytes && gzdirect(input->file))
        return dup(input->descriptor);
    FILE *copy = tmpfile();
    if (!copy || !copy_to(input, copy))
        input_fail(input, "cannot copy it to a temporary file: %s", strerror(errno));
    int descriptor = *input->error ? -1 : dup(fileno(copy));
    if (copy)
        fclose(copy);
    input->percent = -1;
    return descriptor;
}
