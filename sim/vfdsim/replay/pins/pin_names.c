#include "pin_names.h"

#include <ctype.h>
#include <string.h>

#define MAX_NAME 32

// Names without their punctuation. Each | starts a group that is less likely than the one before.
// A bare "reset" is left out: in a test bench it is seldom the module's.
static const struct {
    const char *pin, *names;
} aliases[] = {
    {"db", "db|d|data"},
    {"d", "d|db|data"},
    {"rs", "rs|regsel|a0 dc di"},
    {"rw", "rw|rnw rwn"},
    {"e", "e|en|enable ena"},
    {"wr_n", "wrn|wr nwr wrb"},
    {"rd_n", "rdn|rd nrd rdb"},
    {"rst_n", "rstn|nrst resetn nreset"},
    {"stb", "stb|strobe|cs csn ncs ss"},
    {"sck", "sck|sclk|clk clock"},
    {"sio", "sio|siso sdio dio|si sdi sda din mosi|data"},
    {"cs_n", "csn|cs ncs csb|ss"},
    {"cp", "cp|sck sclk|clk clock"},
    {"da", "da|si sdi sda din mosi|data"},
    {"reset_n", "resetn|nreset rstn nrst"},
    {"sel_n", "seln|sel nsel|cs csn ncs"},
    {"rxd", "rxd|rx tx txd uartrx uarttx|data"},
    {"busy", "busy|bsy"},
    {"test_n", "testn|ntest"},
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

// The pin's own name comes first, then any name with a prefix such as lcd_, then a bare alias.
unsigned pin_name_rank(const char *pin, const char *signal, bool whole_bus)
{
    const unsigned bare_alias = 10;
    size_t stem = strcspn(pin, "01234567");
    const char *digit = whole_bus ? "" : pin + stem;
    const char *names = "";
    for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++)
        if (strlen(aliases[i].pin) == stem && strncmp(aliases[i].pin, pin, stem) == 0)
            names = aliases[i].names;

    char simple[MAX_NAME];
    if (!simplify(signal, simple))
        return PIN_NAME_UNRELATED;
    unsigned group = group_of(names, digit, simple);
    if (group != PIN_NAME_UNRELATED)
        return group == 0 ? 0 : bare_alias + group;
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) {
        size_t length = strlen(prefixes[i]);
        if (strncmp(simple, prefixes[i], length) == 0 &&
            (group = group_of(names, digit, simple + length)) != PIN_NAME_UNRELATED)
            return 1 + group;
    }
    return PIN_NAME_UNRELATED;
}
