#include "pin_names.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define MAX_NAME    32
#define RARE_GROUP  5
#define BUS_ALIASES 2 // the first in the table

// Names without their punctuation. Each | starts a group that is less likely than the one before.
// A bare "reset" is left out: in a test bench it is seldom the module's. The rare names count
// only in a scope that holds every pin.
static const struct alias {
    const char *pin, *names, *rare;
} aliases[] = {
    {"db", "db|d|data", "dat dq dbus databus dout nibble"},
    {"d", "d|db|data", "dat dq dbus databus dout"},
    {"rs", "rs|regsel|a0 dc di", "registerselect regselect commanddata datacommand"},
    {"rw", "rw|rnw rwn", "readwrite rdwr rwb wr"},
    {"e", "e|en|enable ena", "enb strobe"},
    {"wr_n", "wrn|wr nwr wrb", "wen nwe"},
    {"rd_n", "rdn|rd nrd rdb", ""},
    {"rst_n", "rstn|nrst resetn nreset", ""},
    {"stb", "stb|strobe|cs csn ncs ss", ""},
    {"sck", "sck|sclk|clk clock", "scl"},
    {"sio", "sio|siso sdio dio|si sdi sda din mosi|data", "sdo sdata dat dout copi"},
    {"cs_n", "csn|cs ncs csb|ss", ""},
    {"cp", "cp|sck sclk|clk clock", "scl"},
    {"da", "da|si sdi sda din mosi|data", "sdo sdata dat dout copi"},
    {"reset_n", "resetn|nreset rstn nrst", ""},
    {"sel_n", "seln|sel nsel|cs csn ncs", ""},
    {"rxd", "rxd|rx tx txd uartrx uarttx|data", ""},
    {"busy", "busy|bsy", ""},
    {"test_n", "testn|ntest", ""},
};

static const char *const prefixes[] = {"lcd", "vfd", "display", "disp", "hd44780"};

// Keeps letters and digits, in lower case. False if they do not fit.
static bool simplify(const char *name, char simple[MAX_NAME])
{
    size_t length = 0;
    for (; *name && length < MAX_NAME - 1; name++)
        if (isalnum((unsigned char)*name))
            simple[length++] = (char)tolower((unsigned char)*name);
    simple[length] = '\0';
    return *name == '\0';
}

static unsigned group_of(const char *names, const char *digit, const char *simple)
{
    if (!*digit && !strstr(names, simple)) // a dump's quarter of a million names come this way
        return PIN_NAME_UNRELATED;
    for (unsigned group = 0; *names;) {
        size_t length = strcspn(names, " |");
        if (strncmp(names, simple, length) == 0 && strcmp(simple + length, digit) == 0)
            return group;
        names += length;
        group += *names == '|';
        names += *names != '\0';
    }
    return PIN_NAME_UNRELATED;
}

static const struct alias *alias_of(const char *pin)
{
    static const struct alias none = {"", "", ""};
    size_t stem = strcspn(pin, "01234567");
    for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++)
        if (*aliases[i].pin == *pin && strncmp(aliases[i].pin, pin, stem) == 0 &&
            !aliases[i].pin[stem])
            return &aliases[i];
    return &none;
}

// The pin's own name comes first, then any name with a prefix such as lcd_, then a bare alias.
unsigned pin_name_rank(const char *pin, const char *signal, bool whole_bus)
{
    const unsigned bare_alias = 10;
    const char *digit = whole_bus ? "" : pin + strcspn(pin, "01234567");
    const char *names = alias_of(pin)->names;

    char simple[MAX_NAME];
    if (!simplify(signal, simple))
        return PIN_NAME_UNRELATED;
    unsigned group = group_of(names, digit, simple);
    if (group != PIN_NAME_UNRELATED)
        return group == 0 ? 0 : bare_alias + group;
    size_t prefix = pin_prefix_length(simple);
    group = prefix ? group_of(names, digit, simple + prefix) : PIN_NAME_UNRELATED;
    return group == PIN_NAME_UNRELATED ? group : 1 + group;
}

bool pin_word_in(const char *list, const char *word)
{
    return group_of(list, "", word) != PIN_NAME_UNRELATED;
}

unsigned pin_stem_rank(const char *pin, const char *stem)
{
    const struct alias *alias = alias_of(pin);
    return pin_word_in(alias->rare, stem) ? RARE_GROUP : group_of(alias->names, "", stem);
}

bool pin_is_stem(const char *stem, bool of_bus)
{
    for (const struct alias *alias = aliases; alias < aliases + sizeof aliases / sizeof *aliases;
         alias++)
        if ((alias < aliases + BUS_ALIASES) == of_bus &&
            (pin_word_in(alias->names, stem) || pin_word_in(alias->rare, stem)))
            return true;
    return false;
}

size_t pin_prefix_length(const char *text)
{
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++)
        if (strncasecmp(text, prefixes[i], strlen(prefixes[i])) == 0)
            return strlen(prefixes[i]);
    return 0;
}
