// Text, times and counts, for the reports in HTML and XML.
#ifndef MARKUP_H
#define MARKUP_H

#include <stdint.h>
#include <stdio.h>

// Writes any bytes as text, fit for an element or a quoted attribute of HTML or XML. Control
// characters and bad UTF-8 become \xNN.
void markup_text(FILE *file, const char *text);

// The same for at most `most` of the bytes, saying how many of `length` that leaves out.
void markup_excerpt(FILE *file, const char *bytes, uint64_t length, size_t most);

// Markup that is written in memory first. It must not be moved while it is open.
struct draft {
    FILE *file;
    char *bytes;
    size_t length;
};

void draft_open(struct draft *draft);
// Each closes the draft.
void draft_send(struct draft *draft, FILE *file);
void draft_discard(struct draft *draft);

struct phrase {
    char text[48];
};

struct phrase markup_time(int64_t ps);                        // "−1.5 µs"
struct phrase markup_timestamp(uint64_t ps);                  // "100.000420", in milliseconds
struct phrase markup_count(uint64_t count, const char *noun); // "1 screen", "12,000 screens"

#endif
