// Errors and exit statuses.
#ifndef MESSAGE_H
#define MESSAGE_H

#include <stdbool.h>
#include <stdio.h>

enum { EXIT_PASSED = 0, EXIT_FAILED = 1, EXIT_BAD_USAGE = 2 };

// Prints "vfdsim: error: ..." on standard error, made safe for a terminal. Returns false.
bool complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Inside another simulator, complaints go to a stream instead, without their prefix. NULL ends
// that.
void divert_complaints(FILE *stream);
FILE *complaints(void);

// The caller frees the result.
char *formatted(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Returns its argument, or ends the program if an allocation has failed.
void *must_have(void *allocation) __attribute__((returns_nonnull));

#endif
