#include "bdf.h"

#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "font.h"
#include "unicode.h"
#include "vfd_font_lookup.h"

// Dots are gathered on a canvas with the glyph's origin in its middle, and y upwards.
enum { CANVAS = 32, ORIGIN = CANVAS / 2, BAND_WIDTH = 12, LARGEST_BOX = 1024 };

struct glyph {
    uint32_t character;
    uint32_t canvas[CANVAS];
};

struct character_set {
    char registry[32], encoding[32];
};

struct importer {
    struct source source;
    const struct range *ranges;
    size_t range_count;
    struct character_set declared, named; // by the font's properties, and in its name
    char copyright[200];
    struct glyph *glyphs; // by symbol
    size_t count, left_out;
    int left, right, bottom, top; // of all lit dots so far, inclusive
};

static int min(int a, int b)
{
    return a < b ? a : b;
}

static int max(int a, int b)
{
    return a > b ? a : b;
}

static const char *next_keyword(struct source *source)
{
    if (!source_line(source))
        fail(source->place, "the file ends before ENDFONT");
    return source_word(source);
}

static int read_number(struct source *source, int lowest, int highest)
{
    const char *word = source_word(source);
    char *end = NULL;
    long number = word ? strtol(word, &end, 10) : 0;
    if (!word || *end || number < lowest || number > highest)
        fail(source->place, "expected a number from %d to %d", lowest, highest);
    return (int)number;
}

static void read_string(struct source *source, char *text, size_t size)
{
    const char *start = source->rest_of_line + strspn(source->rest_of_line, " \t\"");
    snprintf(text, size, "%.*s", (int)strcspn(start, "\""), start);
    make_printable(text);
}

static bool wants_only_ascii(const struct importer *importer)
{
    for (size_t i = 0; i < importer->range_count; i++)
        if (importer->ranges[i].last >= 0x80)
            return false;
    return importer->range_count > 0;
}

// An X font's name ends with its character set: -Misc-Fixed-...-ISO10646-1.
static void read_name(struct importer *importer)
{
    enum { DASHES_BEFORE = 13 };
    char name[256];
    read_string(&importer->source, name, sizeof name);
    const char *field = name;
    for (int dashes = 0; dashes < DASHES_BEFORE && *field; field++)
        dashes += *field == '-';
    sscanf(field, "%31[^-]-%31s", importer->named.registry, importer->named.encoding);
}

// 0 if the font's character set leaves this code unused.
static uint32_t character_of(const struct importer *importer, int code)
{
    bool is_declared = *importer->declared.registry;
    const struct character_set *set = is_declared ? &importer->declared : &importer->named;
    // X's name for ASCII is none that iconv knows.
    bool has_ascii = !is_declared || strcasecmp(set->registry, "ISO646.1991") == 0;
    if (strcasecmp(set->registry, "ISO10646") == 0 || (has_ascii && code < 0x80))
        return (uint32_t)code;
    char name[sizeof set->registry + sizeof set->encoding];
    snprintf(name, sizeof name, "%s-%s", set->registry, set->encoding);
    iconv_t converter = iconv_open("UTF-32BE", name);
    if (converter == (iconv_t)-1) // such as microsoft-cp1251
        converter = *set->encoding ? iconv_open("UTF-32BE", set->encoding) : converter;
    if (converter == (iconv_t)-1 || code > 0xFF)
        fail(importer->source.place,
             "cannot tell which character %d is in the character set \"%s\"; "
             "if the font is Unicode, give it CHARSET_REGISTRY \"ISO10646\"",
             code, *set->registry ? name : "");
    uint8_t byte = (uint8_t)code, wide[4] = {0};
    char *in = (char *)&byte, *out = (char *)wide;
    size_t in_left = 1, out_left = sizeof wide;
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv(converter, NULL, NULL, &out, &out_left);
    iconv_close(converter);
    return (uint32_t)(wide[1] << 16 | wide[2] << 8 | wide[3]);
}

static bool is_wanted(const struct importer *importer, uint32_t character)
{
    for (size_t i = 0; i < importer->range_count; i++)
        if (character >= importer->ranges[i].first && character <= importer->ranges[i].last)
            return true;
    return importer->range_count == 0;
}

// NULL if the glyph is not to be imported.
static struct glyph *start_glyph(struct importer *importer, int code)
{
    // Such a glyph is outside the ranges whatever the character set, which need not be known.
    if (code >= 0x80 && wants_only_ascii(importer))
        return NULL;
    uint32_t character = code < 0 ? 0 : character_of(importer, code);
    if (!is_wanted(importer, character))
        return NULL;
    if (!can_be_shown(character)) {
        importer->left_out++;
        return NULL;
    }
    struct glyph *glyph = &importer->glyphs[vfd_symbol_of(character)];
    if (glyph->character)
        fail(importer->source.place, "a second glyph for U+%04X", character);
    glyph->character = character;
    importer->count++;
    return glyph;
}

static void light_dot(struct importer *importer, struct glyph *glyph, int x, int y)
{
    importer->left = min(importer->left, x);
    importer->right = max(importer->right, x);
    importer->bottom = min(importer->bottom, y);
    importer->top = max(importer->top, y);
    if (importer->right - importer->left >= CELL_WIDTH || importer->top - importer->bottom >= 8 ||
        abs(x) >= ORIGIN || abs(y) >= ORIGIN)
        fail(importer->source.place,
             "with U+%04X the glyphs no longer fit 5 by 8 dots; name the ranges that do",
             glyph->character);
    glyph->canvas[ORIGIN + y] |= 1u << (ORIGIN + x);
}

struct box {
    int width, height, left, bottom;
};

static void read_bitmap(struct importer *importer, struct glyph *glyph, struct box box)
{
    struct source *source = &importer->source;
    for (int row = 0; row < box.height && box.width > 0; row++) {
        const char *hex = next_keyword(source);
        if (strspn(hex, "0123456789ABCDEFabcdef") != strlen(hex) ||
            strlen(hex) * 4 < (size_t)box.width)
            fail(source->place, "\"%s\" is not a row of %d dots in hex", hex, box.width);
        for (int x = 0; x < box.width; x++)
            if (strtoul((char[]){hex[x / 4], '\0'}, NULL, 16) & (8u >> x % 4))
                light_dot(importer, glyph, box.left + x, box.bottom + box.height - 1 - row);
    }
    if (strcmp(next_keyword(source), "ENDCHAR") != 0)
        fail(source->place, "expected ENDCHAR after the %d rows that BBX gives", box.height);
}

// A fault in a glyph that is not imported does not matter, so long as the next one is not lost.
static void skip_glyph(struct source *source)
{
    for (const char *keyword; strcmp(keyword = next_keyword(source), "ENDCHAR") != 0;)
        if (strcmp(keyword, "STARTCHAR") == 0)
            fail(source->place, "the glyph before this one has no ENDCHAR");
}

static void read_glyph(struct importer *importer)
{
    struct source *source = &importer->source;
    struct glyph *glyph = NULL;
    struct box box = {0};
    bool has_box = false;
    for (const char *keyword; strcmp(keyword = next_keyword(source), "BITMAP") != 0;) {
        if (strcmp(keyword, "ENCODING") == 0) {
            glyph = start_glyph(importer, read_number(source, -1, 0x10FFFF));
            if (!glyph) {
                skip_glyph(source);
                return;
            }
        } else if (strcmp(keyword, "BBX") == 0) {
            box.width = read_number(source, 0, LARGEST_BOX);
            box.height = read_number(source, 0, LARGEST_BOX);
            box.left = read_number(source, -LARGEST_BOX, LARGEST_BOX);
            box.bottom = read_number(source, -LARGEST_BOX, LARGEST_BOX);
            has_box = true;
        } else if (strcmp(keyword, "ENDCHAR") == 0) {
            fail(source->place, "the glyph has no BITMAP");
        }
    }
    if (!glyph || !has_box)
        fail(source->place, "the glyph needs ENCODING and BBX before BITMAP");
    read_bitmap(importer, glyph, box);
}

static void read_font(struct importer *importer)
{
    struct source *source = &importer->source;
    const char *keyword = "COMMENT";
    while (strcmp(keyword, "COMMENT") == 0 && source_line(source))
        keyword = source_word(source);
    if (strcmp(keyword, "STARTFONT") != 0)
        fail(source->place, "not a BDF font: it must start with STARTFONT");
    while (strcmp(keyword = next_keyword(source), "ENDFONT") != 0) {
        if (strcmp(keyword, "STARTCHAR") == 0)
            read_glyph(importer);
        else if (strcmp(keyword, "BITMAP") == 0)
            fail(source->place, "the glyph has no STARTCHAR");
        else if (strcmp(keyword, "FONT") == 0)
            read_name(importer);
        else if (strcmp(keyword, "CHARSET_REGISTRY") == 0)
            read_string(source, importer->declared.registry, sizeof importer->declared.registry);
        else if (strcmp(keyword, "CHARSET_ENCODING") == 0)
            read_string(source, importer->declared.encoding, sizeof importer->declared.encoding);
        else if (strcmp(keyword, "COPYRIGHT") == 0)
            read_string(source, importer->copyright, sizeof importer->copyright);
    }
}

// The origin goes where the ROMs have it, at the left under the seventh row, if the dots allow.
static void print_band(const struct importer *importer, const struct glyph *band[], size_t count)
{
    int left = min(importer->left, max(0, importer->right - (CELL_WIDTH - 1)));
    int top = max(importer->top, min(6, importer->bottom + 7));
    int bottom = min(importer->bottom, top - 6);
    printf("\nglyph");
    for (size_t i = 0; i < count; i++) {
        struct label label = label_of(band[i]->character);
        bool fills_column = strncmp(label.text, "U+", 2) == 0;
        printf(" %s%s", label.text, fills_column || i + 1 == count ? "" : "    ");
    }
    for (int y = top; y >= bottom; y--) {
        printf("\n     ");
        for (size_t i = 0; i < count; i++) {
            putchar(' ');
            for (int x = left; x < left + CELL_WIDTH; x++)
                putchar(band[i]->canvas[ORIGIN + y] >> (ORIGIN + x) & 1 ? '#' : '.');
        }
    }
    putchar('\n');
}

static void print_font(const struct importer *importer)
{
    printf("vfdfont 1\n");
    if (*importer->copyright)
        printf("// %s\n", importer->copyright);
    const struct glyph *band[BAND_WIDTH];
    size_t count = 0;
    for (int symbol = 0; symbol < SYMBOL_COUNT; symbol++) {
        if (importer->glyphs[symbol].character)
            band[count++] = &importer->glyphs[symbol];
        if (count == BAND_WIDTH || (count && symbol == SYMBOL_COUNT - 1)) {
            print_band(importer, band, count);
            count = 0;
        }
    }
}

void bdf_import(const char *path, const struct range *ranges, size_t range_count)
{
    struct importer importer = {.ranges = ranges,
                                .range_count = range_count,
                                .glyphs = allocate(SYMBOL_COUNT, sizeof(struct glyph)),
                                .left = ORIGIN,
                                .right = -ORIGIN,
                                .bottom = ORIGIN,
                                .top = -ORIGIN};
    source_open(&importer.source, path);
    read_font(&importer);
    if (!importer.count)
        fail((struct place){path, 0}, "no glyph to import");
    if (importer.left_out)
        fprintf(stderr, "%s: glyphs left out, as they are no character that can be shown: %zu\n",
                path, importer.left_out);
    print_font(&importer);
    source_close(&importer.source);
    free(importer.glyphs);
}
