// One or two pairs for each controller, and one for each protocol.
#include <string.h>

#include "suite.h"

const bool suite_is_thorough = false;

size_t suite_pairs(struct rig_pair pairs[SUITE_MOST_PAIRS])
{
    static const struct rig_pair chosen[] = {
        {"m0420sd", "m68-4"},      {"m402sd10fj", "i80-8"},   {"20t202da2ja", "serial"},
        {"hd44780-20x4", "m68-4"}, {"hd44780-16x1", "m68-8"}, {"cu20025ecpb", "m68-4"},
        {"m162sd17ba", "serial"},  {"8md06inkm", "serial"},   {"m20sd03gs", "parallel"},
        {"m20sd03gs", "uart"},
    };
    memcpy(pairs, chosen, sizeof chosen);
    return sizeof chosen / sizeof *chosen;
}
