// Prints how many columns a terminal gives each character. The C library is asked, as curses asks
// it.
#include <locale.h>
#include <stdio.h>
#include <wchar.h>

#include "emit.h"
#include "table.h"

enum { BLOCK_SIZE = 1 << VFD_WIDTH_BLOCK_BITS, UNASSIGNED = -1 };

// A range runs on over unassigned code points, which shortens the table and suits the characters
// that later go there.
static size_t print_ranges(int block)
{
    struct record ranges[BLOCK_SIZE];
    size_t count = 0;
    for (int offset = 0, previous = 1; offset < BLOCK_SIZE; offset++) {
        uint32_t character = block * BLOCK_SIZE + offset;
        int columns = wcwidth((wchar_t)character);
        if (columns == UNASSIGNED || character == 0)
            continue;
        if (columns != 1 && columns != previous)
            ranges[count++] = (struct record){{(uint16_t)character}, character};
        if (columns != 1)
            ranges[count - 1].words[1] =
                2 * (character - ranges[count - 1].character) + (columns == 2);
        previous = columns;
    }
    print_records(ranges, count, VFD_RANGE_WORDS);
    return count;
}

void emit_widths(void)
{
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        fail((struct place){"vfdfont", 0}, "the widths need the locale C.UTF-8");
    print_opening("The characters that are not one column wide");
    size_t starts[VFD_WIDTH_BLOCKS + 1] = {0};
    printf("static const uint16_t ranges[] = {\n");
    for (int block = 0; block < VFD_WIDTH_BLOCKS; block++)
        starts[block + 1] = starts[block] + print_ranges(block) * VFD_RANGE_WORDS;
    printf("};\n\nconst struct vfd_widths vfd_font_widths = {ranges, {");
    for (int block = 0; block <= VFD_WIDTH_BLOCKS; block++)
        printf("%s%zu,", block % 16 ? " " : "\n    ", starts[block]);
    printf("\n}};\n");
}
