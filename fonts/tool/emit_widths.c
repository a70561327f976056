// Prints how many columns a terminal gives each character. The C library is asked, as curses asks
// it.
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "emit.h"
#include "table.h"

enum { PLANE_SIZE = 0x10000, UNASSIGNED = -1 };

// A range runs on over unassigned code points, which shortens the table and suits the characters
// that later go there.
static void print_ranges(const char *name, uint32_t plane, int width)
{
    struct record *ranges = allocate(PLANE_SIZE, sizeof *ranges);
    size_t count = 0;
    bool in_range = false;
    for (uint32_t offset = 0; offset < PLANE_SIZE; offset++) {
        uint32_t character = plane * PLANE_SIZE + offset;
        int columns = wcwidth((wchar_t)character);
        if (columns == width && !in_range)
            ranges[count++] = (struct record){{offset}, character};
        if (columns == width)
            ranges[count - 1].words[1] = offset;
        if (columns != UNASSIGNED)
            in_range = columns == width;
    }
    print_table(name, ranges, count, VFD_RANGE_WORDS);
    free(ranges);
}

void emit_widths(void)
{
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        fail((struct place){"vfdfont", 0}, "the widths need the locale C.UTF-8");
    print_opening("The characters that are not one column wide");
    print_ranges("unspaced_0", 0, 0);
    print_ranges("wide_0", 0, 2);
    print_ranges("unspaced_1", 1, 0);
    print_ranges("wide_1", 1, 2);
    printf("const struct vfd_widths vfd_plane_widths[2] = {\n"
           "    {VFD_FONT_TABLE(unspaced_0), VFD_FONT_TABLE(wide_0)},\n"
           "    {VFD_FONT_TABLE(unspaced_1), VFD_FONT_TABLE(wide_1)},\n"
           "};\n");
}
