#include "vcd_tokens.h"

#include <string.h>

#include "text.h"

static bool is_space(char c)
{
    return (unsigned char)c <= ' ';
}

// VCD's syntax is ASCII, so other characters can only be in names and comments.
static size_t narrow(char *bytes, size_t count, bool big_endian)
{
    for (size_t i = 0; i < count / 2; i++) {
        char low = bytes[2 * i + big_endian];
        bool ascii = bytes[2 * i + !big_endian] == 0 && (low & 0x80) == 0;
        bytes[i] = (char)(ascii ? low : '?');
    }
    return count / 2;
}

// Moves the unread bytes to the front and reads more behind them. False at the end of the file.
static bool refill(struct vcd_tokens *tokens)
{
    size_t kept = (size_t)(tokens->limit - tokens->at);
    memmove(tokens->buffer, tokens->at, kept);
    char *fresh = tokens->buffer + kept;
    size_t count = fread(fresh, 1, VCD_MAX_TOKEN, tokens->file);
    bool got_any = count > 0;
    if (tokens->bytes_read == 0) {
        size_t mark_length;
        enum text_encoding encoding = text_encoding_of(fresh, count, &mark_length);
        tokens->big_endian = encoding == TEXT_UTF16_BE;
        tokens->utf16 = tokens->big_endian || encoding == TEXT_UTF16_LE;
        memset(fresh, 0, mark_length); // NUL counts as space in every encoding
    }
    tokens->bytes_read += count;
    if (tokens->utf16)
        count = narrow(fresh, count, tokens->big_endian);
    tokens->at = tokens->buffer;
    tokens->limit = fresh + count;
    *tokens->limit = ' '; // ends the scan for a token's end
    return got_any;
}

void vcd_tokens_init(struct vcd_tokens *tokens, FILE *file)
{
    memset(tokens, 0, offsetof(struct vcd_tokens, buffer));
    tokens->file = file;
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
    tokens->end = ferror(tokens->file) ? VCD_TOKENS_READ_ERROR : VCD_TOKENS_EOF;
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
