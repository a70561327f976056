// Splits a stream into words, in a fixed buffer. It counts lines.
#ifndef VCD_TOKENS_H
#define VCD_TOKENS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define VCD_MAX_TOKEN 131072 // bytes

// Valid until the next one is read. Not terminated.
struct vcd_token {
    const char *text;
    size_t length;
};

enum vcd_tokens_end { VCD_TOKENS_MORE, VCD_TOKENS_EOF, VCD_TOKENS_TOO_LONG };

// Reads up to `size` bytes, and returns their count: 0 at the end.
typedef size_t vcd_source(void *context, char *text, size_t size);

struct vcd_tokens {
    vcd_source *source;
    void *context;
    enum vcd_tokens_end end; // why there was no next token
    bool unterminated;       // the file ends at the last token's last byte
    uint64_t line;           // of the last token
    uint64_t bytes_read;
    char *at, *limit;
    char buffer[2 * VCD_MAX_TOKEN + 2];
};

void vcd_tokens_init(struct vcd_tokens *tokens, vcd_source *source, void *context);
bool vcd_tokens_next(struct vcd_tokens *tokens, struct vcd_token *token);
bool vcd_token_is(struct vcd_token token, const char *word);

#endif
