// Users' text: read as editors save it, and written so that it cannot control a terminal.
#ifndef TEXT_H
#define TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#define TEXT_MAX_FILE_BYTES (16 << 20)

enum text_encoding { TEXT_BYTES, TEXT_UTF16_LE, TEXT_UTF16_BE, TEXT_UTF32_LE, TEXT_UTF32_BE };

// The caller frees `bytes`. A NUL follows the last byte.
struct text {
    char *bytes;
    size_t length;
};

// Goes by the byte-order mark, or by the zero bytes of mostly ASCII UTF-16.
enum text_encoding text_encoding_of(const char *bytes, size_t count, size_t *mark_length);

// Reads a whole file, or standard input for "-". `role` names it in a complaint.
bool text_read_file(const char *role, const char *path, struct text *text);

// Converts UTF-16 and UTF-32 to UTF-8 and drops a byte-order mark. Other bytes stay as they are.
bool text_to_utf8(const char *role, const char *path, struct text *text);

// Writes \xNN for each control character but newline and tab, and each byte that is not UTF-8.
void text_write_safely(FILE *file, const char *bytes, size_t count);
void text_put_safely(FILE *file, const char *string);

// How many of the bytes remain if a UTF-8 sequence cut short at their end is left off.
size_t text_whole_length(const char *bytes, size_t count);

#endif
