#include "vcd_tokens.h"

#include <string.h>

static bool is_space(char c)
{
    return (unsigned char)c <= ' ';
}

// Moves the unread bytes to the front and reads more behind them. False at the end of the file.
static bool refill(struct vcd_tokens *tokens)
{
    size_t kept = (size_t)(tokens->limit - tokens->at);
    memmove(tokens->buffer, tokens->at, kept);
    char *fresh = tokens->buffer + kept;
    size_t count = tokens->source(tokens->context, fresh, VCD_MAX_TOKEN);
    tokens->bytes_read += count;
    tokens->at = tokens->buffer;
    tokens->limit = fresh + count;
    *tokens->limit = ' '; // ends the scan for a token's end
    return count > 0;
}

void vcd_tokens_init(struct vcd_tokens *tokens, vcd_source *source, void *context)
{
    memset(tokens, 0, offsetof(struct vcd_tokens, buffer));
    tokens->source = source;
    tokens->context = context;
    tokens->line = 1;
    tokens->at = tokens->limit = tokens->buffer;
}

static bool skip_space(struct vcd_tokens *tokens)
{
    uint64_t line = tokens->line;
    do {
        char *at = tokens->at;
        for (; at < tokens->limit && is_space(*at); at++)
            line += *at == '\n';
        tokens->at = at;
        if (at < tokens->limit) {
            tokens->line = line;
            return true;
        }
    } while (refill(tokens));
    tokens->end = VCD_TOKENS_EOF;
    return false;
}

bool vcd_tokens_next(struct vcd_tokens *tokens, struct vcd_token *token)
{
    if (tokens->end != VCD_TOKENS_MORE || !skip_space(tokens))
        return false;
    size_t length = 0;
    for (;;) {
        while (!is_space(tokens->at[length]))
            length++;
        if (length > VCD_MAX_TOKEN) {
            tokens->end = VCD_TOKENS_TOO_LONG;
            return false;
        }
        if (tokens->at + length < tokens->limit)
            break;
        if (!refill(tokens)) {
            tokens->unterminated = true;
            break;
        }
    }
    *token = (struct vcd_token){tokens->at, length};
    tokens->at += length;
    return true;
}

bool vcd_token_is(struct vcd_token token, const char *word)
{
    return token.length == strlen(word) && memcmp(token.text, word, token.length) == 0;
}
