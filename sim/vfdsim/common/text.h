// Users' text: read as editors save it, and written so that it cannot control a terminal.
#ifndef TEXT_H
#define TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#include "encoding.h"

#define TEXT_MAX_FILE_BYTES (16 << 20)

// Reads a whole file, or standard input for "-". `role` names it in a complaint.
bool text_read_file(const char *role, const char *path, struct text *text);

// As encoding_to_utf8(), and complains of a fault.
bool text_to_utf8(const char *role, const char *path, struct text *text);

// Writes \xNN for each control character but newline and tab, and each byte that is not UTF-8.
void text_write_safely(FILE *file, const char *bytes, size_t count);
void text_put_safely(FILE *file, const char *string);

// How many of the bytes remain if a UTF-8 sequence cut short at their end is left off.
size_t text_whole_length(const char *bytes, size_t count);

#endif
