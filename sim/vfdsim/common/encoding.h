// Unicode text as editors save it. vfdfont reads its files through this too.
#ifndef ENCODING_H
#define ENCODING_H

#include <stdbool.h>
#include <stddef.h>

enum text_encoding { TEXT_BYTES, TEXT_UTF16_LE, TEXT_UTF16_BE, TEXT_UTF32_LE, TEXT_UTF32_BE };

// The caller frees `bytes`. A NUL follows the last byte.
struct text {
    char *bytes;
    size_t length;
};

// Goes by the byte-order mark, or by the zero bytes of text that is mostly ASCII.
enum text_encoding text_encoding_of(const char *bytes, size_t count, size_t *mark_length);

struct encoding_fault {
    char text[96]; // follows the file's name in a message
};

// Converts UTF-16 and UTF-32 to UTF-8 and drops a byte-order mark. Other bytes stay as they are.
// The first `sample` bytes decide the encoding. On a fault the text is unchanged.
bool encoding_to_utf8(struct text *text, size_t sample, struct encoding_fault *fault);

#endif
