// The glass as text, and its comparison with the text that a user expects.
#ifndef SCREEN_H
#define SCREEN_H

#include "text.h"
#include "vfdmodel.h"

// Codes do not count: a repaint may move a user glyph to another slot.
bool screen_looks_the_same(const struct vfdm_glass *a, const struct vfdm_glass *b);

// In a box.
void screen_print(const struct vfdm_glass *glass, FILE *stream);

// Reads an expected screen as editors save it. Complains and returns false if it is not text.
bool screen_read_expected(const char *path, struct text *expected);

// Compares what a person would read. Dark cells are blank, blanks at the end of a row or of the
// screen do not count, and characters that have the same dots or are always spelled alike are
// equal. Returns NULL on a match, else a diff that is safe to print and that the caller frees.
char *screen_diff(const struct vfdm_glass *glass, const char *expected);

// The same for `count` rows from `first` on, or for as many as `expected` has lines.
char *screen_diff_rows(const struct vfdm_glass *glass, unsigned first, unsigned count,
                       const char *expected);

#endif
