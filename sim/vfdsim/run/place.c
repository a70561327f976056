#include "place.h"

#include <dwarf.h>
#include <elfutils/libdw.h>
#include <gelf.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "message.h"
#include "text.h"

// The innermost, which may have been inlined.
static void find_function(Dwarf_Die *unit, struct place *place)
{
    Dwarf_Die scope = *unit;
    for (int status = dwarf_child(&scope, &scope); status == 0;) {
        if (dwarf_haspc(&scope, place->pc) != 1) {
            status = dwarf_siblingof(&scope, &scope);
            continue;
        }
        const char *name = dwarf_diename(&scope);
        if (name)
            snprintf(place->function, sizeof place->function, "%s", name);
        status = dwarf_child(&scope, &scope);
    }
}

static void find_line(Dwarf_Die *unit, struct place *place)
{
    Dwarf_Line *line = dwarf_getsrc_die(unit, place->pc);
    const char *file = line ? dwarf_linesrc(line, NULL, NULL) : NULL;
    if (!file || dwarf_lineno(line, &place->line) != 0)
        return;
    // As the compiler was given it: a report has no need to give away the build's folder.
    Dwarf_Attribute attribute;
    const char *folder = dwarf_formstring(dwarf_attr(unit, DW_AT_comp_dir, &attribute));
    size_t length = folder ? strlen(folder) : 0;
    if (length > 0 && strncmp(file, folder, length) == 0 && file[length] == '/')
        file += length + 1;
    snprintf(place->file, sizeof place->file, "%s", file);
}

// Unit by unit, because clang writes no index of addresses.
static void search_debug_information(Elf *elf, struct place *place)
{
    Dwarf *dwarf = dwarf_begin_elf(elf, DWARF_C_READ, NULL);
    Dwarf_Die unit;
    for (Dwarf_CU *at = NULL; dwarf_get_units(dwarf, at, &at, NULL, NULL, &unit, NULL) == 0;) {
        if (dwarf_haspc(&unit, place->pc) == 1) {
            find_function(&unit, place);
            find_line(&unit, place);
            break;
        }
    }
    dwarf_end(dwarf);
}

static void search_symbols(Elf *elf, struct place *place)
{
    for (Elf_Scn *section = NULL; (section = elf_nextscn(elf, section));) {
        GElf_Shdr header;
        if (!gelf_getshdr(section, &header) || header.sh_type != SHT_SYMTAB)
            continue;
        Elf_Data *data = elf_getdata(section, NULL);
        GElf_Sym symbol;
        for (int i = 0; gelf_getsym(data, i, &symbol); i++) {
            const char *name = elf_strptr(elf, header.sh_link, symbol.st_name);
            if (name && GELF_ST_TYPE(symbol.st_info) == STT_FUNC &&
                place->pc - symbol.st_value < symbol.st_size)
                snprintf(place->function, sizeof place->function, "%s", name);
        }
    }
}

struct place place_of(Elf *elf, uint64_t pc, bool near)
{
    struct place place = {.pc = pc, .near = near};
    search_debug_information(elf, &place);
    if (!*place.function)
        search_symbols(elf, &place);
    return place;
}

char *place_in_words(const struct place *place)
{
    char *text = NULL;
    size_t length;
    FILE *stream = must_have(open_memstream(&text, &length));
    fputs(place->near ? "near " : "in ", stream);
    text_put_safely(stream, *place->function ? place->function : "code that has no symbol");
    fputs(" (", stream);
    text_put_safely(stream, place->file);
    if (*place->file)
        fprintf(stream, ":%d)", place->line);
    else
        fprintf(stream, "0x%08" PRIx64 "; for the line, build with -g and do not strip)",
                place->pc);
    fclose(stream);
    return must_have(text);
}
