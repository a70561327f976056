#include "pin_words.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "pin_names.h"

#define MAX_WORDS  12
#define MAX_WORD   32
#define STEM_WORDS 3 // as in r_n_w

struct sentence {
    size_t count;
    char words[MAX_WORDS][MAX_WORD];
};

static const char *const role_words[] = {
    [ROLE_INOUT] = "io inout", [ROLE_OUTPUT] = "o out output", [ROLE_INPUT] = "i in input",
    [ROLE_DRIVE] = "oe",       [ROLE_RELEASE] = "t oen oeb",
};

static const char pad_words[] = "pin pins pad";
// With both top and bottom among them, e_top does not win over e_bottom.
static const char filler_words[] = "bus port line lines sig signal wire net tb top bottom bot "
                                   "s w r q reg int next nxt prev last old obuf iobuf ls";

// The slash of R/W, D/C, D/I, SI/SO and /WR divides no scopes.
static bool divides_scopes(const char *name, const char *at)
{
    static const char *const labels[] = {"r/w", "d/c", "d/i", "si/so"};
    for (size_t i = 0; i < sizeof labels / sizeof *labels; i++) {
        size_t before = strcspn(labels[i], "/"), length = strlen(labels[i]);
        if ((size_t)(at - name) < before)
            continue;
        const char *start = at - before;
        if (strncasecmp(start, labels[i], length) == 0 &&
            (start == name || !isalnum((unsigned char)start[-1])))
            return false;
    }
    return (*at == '/' || *at == '.') && at > name && at[-1] != '_';
}

size_t pin_scope_length(const struct vcd_signal *signal)
{
    bool is_label = strchr(signal->name, ' '); // as in RS (P2.0)
    for (const char *at = signal->name + strlen(signal->name); !is_label && at-- > signal->name;)
        if ((*at == '/' || *at == '.') && divides_scopes(signal->name, at))
            return (size_t)(at - signal->path);
    return signal->name == signal->path ? 0 : (size_t)(signal->name - signal->path) - 1;
}

// A word ends where letters meet digits, and before the capital of lcdData or DBOut.
static size_t word_length(const char *text)
{
    const unsigned char *c = (const unsigned char *)text;
    size_t length = 1;
    while (isalnum(c[length]) && !isdigit(c[length]) == !isdigit(c[0]) &&
           !(isupper(c[length]) && (islower(c[length - 1]) || islower(c[length + 1]))))
        length++;
    return length;
}

static void copy_word(char word[MAX_WORD], const char *text, size_t length)
{
    length = length < MAX_WORD ? length : MAX_WORD - 1;
    for (size_t i = 0; i < length; i++)
        word[i] = (char)tolower((unsigned char)text[i]);
    word[length] = '\0';
}

static bool is_stem(const char *word)
{
    return pin_is_stem(word, false) || pin_is_stem(word, true);
}

// VHDL's tools fold rsOut and rsLcd to one word. Returns the length of such a word's stem, or 0.
static size_t folded_stem_length(const char *word)
{
    static const char *const endings[] = {"inout", "out", "in", "io", "o", "i", "lcd", "vfd"};
    size_t length = strlen(word);
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        size_t ending = strlen(endings[i]);
        if (length <= ending || strcmp(word + length - ending, endings[i]) != 0)
            continue;
        char stem[MAX_WORD] = "";
        memcpy(stem, word, length - ending);
        if (is_stem(stem) && !is_stem(word))
            return length - ending;
    }
    return 0;
}

// lcd_e, LCDE and lcde start with a display's name. dispatch does not.
static size_t display_word_length(const char *text)
{
    size_t length = pin_prefix_length(text);
    if (length == 0 || !islower((unsigned char)text[length]))
        return length;
    char rest[MAX_WORD];
    copy_word(rest, text + length, word_length(text + length));
    return is_stem(rest) || folded_stem_length(rest) > 0 ? length : 0;
}

static bool split(const char *name, enum name_part part, struct sentence *sentence, bool *display)
{
    const char *divider = name + strcspn(name, "(-:=");
    if (part != PART_WHOLE && !*divider)
        return false;
    const char *text = part == PART_SECOND ? divider : name;
    const char *end = part == PART_FIRST ? divider : name + strlen(name);
    sentence->count = 0;
    while (text < end) {
        size_t length = isalnum((unsigned char)*text) ? display_word_length(text) : 1;
        if (length > 0) {
            *display |= length > 1;
        } else if (sentence->count == MAX_WORDS) {
            return false;
        } else {
            char *word = sentence->words[sentence->count++];
            length = word_length(text);
            copy_word(word, text, length);
            size_t stem = folded_stem_length(word);
            if (stem > 0)
                word[length = stem] = '\0';
        }
        text += length;
    }
    return true;
}

static void qualify(struct pin_words *words, const char *word)
{
    for (; *word; word++)
        words->qualifier = words->qualifier * 16777619 + (uint8_t)*word;
}

// Notes a direction mark, a pad or a filler. False for any other word.
static bool set_aside(struct pin_words *words, const char *word)
{
    for (unsigned role = ROLE_INOUT; role < sizeof role_words / sizeof *role_words; role++) {
        if (pin_word_in(role_words[role], word)) {
            words->role = (uint8_t)(role > words->role ? role : words->role);
            return true;
        }
    }
    if (pin_word_in(pad_words, word)) {
        words->pad = true;
        return true;
    }
    words->fillers += pin_word_in(filler_words, word);
    return pin_word_in(filler_words, word);
}

// Takes the longest stem off the end of the sentence.
static bool take_stem(struct sentence *sentence, struct pin_words *words, bool bus)
{
    for (size_t count = sentence->count < STEM_WORDS ? sentence->count : STEM_WORDS; count > 0;
         count--) {
        char joined[STEM_WORDS * MAX_WORD], *end = joined;
        for (size_t i = sentence->count - count; i < sentence->count; i++)
            end = stpcpy(end, sentence->words[i]);
        if (end < joined + sizeof words->stem && pin_is_stem(joined, bus)) {
            memcpy(words->stem, joined, (size_t)(end - joined) + 1);
            words->bus = bus;
            sentence->count -= count;
            return true;
        }
    }
    return false;
}

// Works back from the last word until a stem turns up.
static bool find_stem(struct sentence *sentence, struct pin_words *words)
{
    const struct vcd_signal *signal = words->signal;
    const char *number = NULL;
    bool negated = false;
    while (sentence->count > 0) {
        bool has_bits = signal->width > 1 || signal->indexed || words->role >= ROLE_DRIVE;
        if ((has_bits || number) && take_stem(sentence, words, true))
            break;
        if (signal->width == 1 && take_stem(sentence, words, false))
            break;
        const char *word = sentence->words[--sentence->count];
        if (!number && isdigit((unsigned char)*word))
            number = word;
        else if (!negated && strcmp(word, "n") == 0)
            negated = true;
        else if (!set_aside(words, word))
            return false;
    }
    if (negated && words->role != ROLE_DRIVE)
        return false;
    words->role = negated ? ROLE_RELEASE : words->role;
    words->bus |= !*words->stem; // lcd_bus, lcd_4, lcd_oe
    bool is_bit = number && words->bus && signal->width == 1 && !signal->indexed;
    if (is_bit && strlen(number) > 2)
        return false;
    if (is_bit)
        words->low = words->high = (int32_t)strtol(number, NULL, 10);
    else if (number)
        qualify(words, number);
    return *words->stem ||
           (words->display && (is_bit || signal->width > 1 || words->role >= ROLE_DRIVE));
}

bool pin_words_parse(const struct vcd_signal *signal, enum name_part part, struct pin_words *words)
{
    if (signal->local || signal->width == 0 || signal->width > 8)
        return false;
    bool ascending = signal->msb < signal->lsb;
    *words = (struct pin_words){
        .signal = signal,
        .scope_length = (uint16_t)pin_scope_length(signal),
        .part = (uint8_t)part,
        .low = ascending ? signal->msb : signal->lsb,
        .high = ascending ? signal->lsb : signal->msb,
    };
    struct sentence sentence;
    if (!split(signal->path + words->scope_length, part, &sentence, &words->display) ||
        !find_stem(&sentence, words))
        return false;
    while (sentence.count > 0)
        if (!set_aside(words, sentence.words[--sentence.count]))
            qualify(words, sentence.words[sentence.count]);
    words->bus_low = words->low;
    words->bus_high = words->high;
    return true;
}
