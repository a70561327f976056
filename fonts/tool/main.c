// vfdfont: builds the firmware's and the models' tables from font files, and imports BDF fonts.
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bdf.h"
#include "emit.h"
#include "sheet.h"

static const char usage[] =
    "Usage: vfdfont script NAME FONT [OTHER_FONT]...\n"
    "         FONT as C that defines vfd_script_NAME; it may refer to the other fonts\n"
    "       vfdfont sheet FONT [OTHER_FONT]...\n"
    "         FONT's glyphs, as a PNG\n"
    "       vfdfont import FILE.bdf [FIRST[-LAST]]...\n"
    "         a BDF font, or these ranges of code points in hex, as a font file\n"
    "       vfdfont roms MAP_FOLDER FONT...\n"
    "         the firmware's ROM codes, as C\n"
    "       vfdfont common FONT...\n"
    "         what the built-in scripts share, with the first font's fallbacks, as C\n"
    "       vfdfont built-in NAME FONT [OTHER_FONT]...\n"
    "         as script, for a font that the common table was built from\n"
    "       vfdfont widths\n"
    "         the firmware's table of the columns that a terminal counts, as C\n"
    "       vfdfont glass MAP_FOLDER FONT...\n"
    "         the models' tables, as C\n"
    "       vfdfont rom-sheet ROM MAP_FOLDER FONT...\n"
    "         a ROM's table of codes, as a PNG\n"
    "\n"
    "The result goes to standard output. For example:\n"
    "  vfdfont import 5x8.bdf 05D0-05EA >hebrew.font\n"
    "  vfdfont script hebrew hebrew.font >hebrew.c\n";

static const struct place program = {"vfdfont", 0};

static void build_script(const char *name, bool shares_common, char *paths[], size_t count)
{
    bool valid = *name;
    for (const char *c = name; *c; c++)
        valid = valid && (isalnum((unsigned char)*c) || *c == '_');
    if (!valid)
        fail(program, "the name \"%s\" must be letters, digits and underscores", name);
    struct library library = library_read(paths, count);
    emit_script(name, &library.fonts[0], shares_common);
    library_free(&library);
}

static void build_common(char *paths[], size_t count)
{
    struct library library = library_read(paths, count);
    emit_common(&library);
    library_free(&library);
}

static void build_with_roms(void (*emit)(const struct rom *, const struct library *),
                            const char *folder, char *paths[], size_t count)
{
    struct rom roms[ROM_COUNT];
    roms_read(folder, roms);
    struct library library = library_read(paths, count);
    emit(roms, &library);
    library_free(&library);
}

static void draw_font(char *paths[], size_t count)
{
    struct library library = library_read(paths, count);
    sheet_of_font(&library.fonts[0]);
    library_free(&library);
}

static void draw_rom(const char *name, const char *folder, char *paths[], size_t count)
{
    struct rom roms[ROM_COUNT], *rom = roms;
    roms_read(folder, roms);
    while (strcmp(rom->name, name) != 0)
        if (++rom == roms + ROM_COUNT)
            fail(program, "\"%s\" is not the name of a ROM map in %s", name, folder);
    struct library library = library_read(paths, count);
    sheet_of_rom(rom, &library);
    library_free(&library);
}

// UINT32_MAX if there is none.
static uint32_t take_code_point(char **text)
{
    if (toupper((unsigned char)**text) == 'U' && (*text)[1] == '+')
        *text += 2;
    unsigned long value = isxdigit((unsigned char)**text) ? strtoul(*text, text, 16) : UINT32_MAX;
    return value <= 0x10FFFF ? (uint32_t)value : UINT32_MAX;
}

static void import(const char *path, char *words[], size_t count)
{
    struct range *ranges = allocate(count + 1, sizeof *ranges);
    for (size_t i = 0; i < count; i++) {
        char *rest = words[i];
        ranges[i].first = ranges[i].last = take_code_point(&rest);
        if (*rest == '-') {
            rest++;
            ranges[i].last = take_code_point(&rest);
        }
        if (*rest || ranges[i].first > ranges[i].last || ranges[i].last == UINT32_MAX)
            fail(program, "\"%s\" is not a range of code points, such as 05D0-05EA", words[i]);
    }
    bdf_import(path, ranges, count);
    free(ranges);
}

int main(int argc, char *argv[])
{
    if (argc == 2 && (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0))
        fputs(usage, stdout);
    else if (argc >= 3 && strcmp(argv[1], "import") == 0)
        import(argv[2], argv + 3, (size_t)argc - 3);
    else if (argc >= 4 && strcmp(argv[1], "script") == 0)
        build_script(argv[2], false, argv + 3, (size_t)argc - 3);
    else if (argc >= 4 && strcmp(argv[1], "built-in") == 0)
        build_script(argv[2], true, argv + 3, (size_t)argc - 3);
    else if (argc >= 3 && strcmp(argv[1], "common") == 0)
        build_common(argv + 2, (size_t)argc - 2);
    else if (argc >= 4 && strcmp(argv[1], "roms") == 0)
        build_with_roms(emit_rom_codes, argv[2], argv + 3, (size_t)argc - 3);
    else if (argc == 2 && strcmp(argv[1], "widths") == 0)
        emit_widths();
    else if (argc >= 4 && strcmp(argv[1], "glass") == 0)
        build_with_roms(emit_glass, argv[2], argv + 3, (size_t)argc - 3);
    else if (argc >= 3 && strcmp(argv[1], "sheet") == 0)
        draw_font(argv + 2, (size_t)argc - 2);
    else if (argc >= 5 && strcmp(argv[1], "rom-sheet") == 0)
        draw_rom(argv[2], argv[3], argv + 4, (size_t)argc - 4);
    else {
        fputs(usage, stderr);
        return 2;
    }
    if (fflush(stdout) != 0 || ferror(stdout))
        fail(program, "cannot write the result: %s", strerror(errno));
    return 0;
}
