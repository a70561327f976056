#include "table.h"

#include <stdio.h>
#include <stdlib.h>

#include "unicode.h"

static int compare_records(const void *left, const void *right)
{
    const uint16_t *a = ((const struct record *)left)->words;
    const uint16_t *b = ((const struct record *)right)->words;
    return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

void print_opening(const char *what)
{
    printf("// %s, written by vfdfont. Edit its source, not this file.\n"
           "#include \"vfd_font_tables.h\"\n\n"
           "#if VFD_FONT_LAYOUT != %d\n"
           "#error \"These tables are for another release of libvfd: run vfdfont again\"\n"
           "#endif\n\n"
           "// clang-format off\n",
           what, VFD_FONT_LAYOUT);
}

void print_records(const struct record *records, size_t count, int width)
{
    for (size_t i = 0; i < count; i++) {
        printf("   ");
        for (int word = 0; word < width; word++)
            printf(" 0x%04X,", records[i].words[word]);
        // A backslash would continue the comment on the next line.
        uint32_t character = records[i].character;
        printf(" // %s\n", character == '\\' ? "backslash" : label_of(character).text);
    }
}

void print_table(const char *name, struct record *records, size_t count, int width)
{
    qsort(records, count, sizeof *records, compare_records);
    printf("static const uint16_t %s[] = {\n", name);
    print_records(records, count, width);
    printf("};\n\n");
}

struct record composition_of(uint32_t base, uint32_t mark)
{
    uint32_t composed = compose(base, mark);
    return (struct record){{vfd_symbol_of(base), vfd_symbol_of(mark), vfd_symbol_of(composed)},
                           composed};
}
