#include "firmware.h"

#include <gelf.h>
#include <inttypes.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "message.h"

#ifndef SHT_RISCV_ATTRIBUTES // as in older C libraries
#define SHT_RISCV_ATTRIBUTES (SHT_LOPROC + 3)
#endif

#define WANTED                                                                                     \
    "the soft core runs 32-bit little-endian RISC-V executables (-march=rv32i -mabi=ilp32)"

char *firmware_default_path(void)
{
    char *executable = realpath("/proc/self/exe", NULL);
    const char *folder = executable ? dirname(executable) : ".";
    char *built = formatted("%s/apps/console.elf", folder);
    char *installed = formatted("%s/../share/vfdcore/apps/console.elf", folder);
    char *found = NULL;
    if (access(built, F_OK) == 0 || access(installed, F_OK) == 0)
        found = formatted("%s", access(built, F_OK) == 0 ? built : installed);
    else
        complain("the default firmware is neither at %s nor at %s; name one with --firmware", built,
                 installed);
    free(built);
    free(installed);
    free(executable);
    return found;
}

static bool check_header(const char *path, const GElf_Ehdr *header)
{
    if (header->e_machine != EM_RISCV)
        return complain("%s is for ELF machine %u, not RISC-V; " WANTED, path, header->e_machine);
    if (header->e_ident[EI_CLASS] != ELFCLASS32)
        return complain("%s is of the 64-bit ELF class; " WANTED, path);
    if (header->e_ident[EI_DATA] != ELFDATA2LSB)
        return complain("%s is big-endian; " WANTED, path);
    if (header->e_type != ET_EXEC)
        return complain("%s is not a linked executable; " WANTED, path);
    if (header->e_flags & EF_RISCV_RVC)
        return complain("%s uses compressed instructions; " WANTED, path);
    if (header->e_flags & EF_RISCV_FLOAT_ABI)
        return complain("%s needs floating-point hardware; " WANTED, path);
    if (header->e_entry != SOC_RAM_BASE)
        return complain("%s has its entry point at 0x%08" PRIx64 ", but the core starts at 0x%08x",
                        path, header->e_entry, SOC_RAM_BASE);
    return true;
}

// The ELF header does not tell rv32im from rv32i, but the attributes hold the -march string, in
// which the core's missing extensions follow an underscore: "rv32i2p1_m2p0".
static bool check_extensions(const char *path, Elf *elf)
{
    for (Elf_Scn *section = NULL; (section = elf_nextscn(elf, section));) {
        GElf_Shdr header;
        if (!gelf_getshdr(section, &header) || header.sh_type != SHT_RISCV_ATTRIBUTES)
            continue;
        const Elf_Data *data = elf_rawdata(section, NULL);
        for (size_t at = 0; data && data->d_buf && at + 4 <= data->d_size; at++) {
            const char *text = (const char *)data->d_buf + at;
            if (memcmp(text, "rv32", 4) == 0 && memchr(text, '\0', data->d_size - at) &&
                (strstr(text, "_m2") || strstr(text, "_a2")))
                return complain("%s is built for %s; " WANTED, path, text);
        }
    }
    return true;
}

static uint32_t end_of_bss(Elf *elf, const GElf_Ehdr *file_header)
{
    for (Elf_Scn *section = NULL; (section = elf_nextscn(elf, section));) {
        GElf_Shdr header;
        const char *name = gelf_getshdr(section, &header)
                               ? elf_strptr(elf, file_header->e_shstrndx, header.sh_name)
                               : NULL;
        if (name && strcmp(name, ".bss") == 0)
            return (uint32_t)(header.sh_addr + header.sh_size);
    }
    return 0;
}

static bool check_range(const char *path, uint64_t address, uint64_t length)
{
    if (length == 0 ||
        (address >= SOC_RAM_BASE && address + length <= SOC_RAM_BASE + SOC_RAM_BYTES))
        return true;
    return complain("%s has a segment at 0x%08" PRIx64 " to 0x%08" PRIx64
                    ", outside the RAM's range, 0x%08x to 0x%08x",
                    path, address, address + length - 1, SOC_RAM_BASE,
                    SOC_RAM_BASE + SOC_RAM_BYTES - 1);
}

static bool copy_segment(const char *path, const GElf_Phdr *segment, struct firmware *firmware)
{
    if (!check_range(path, segment->p_paddr, segment->p_filesz) ||
        !check_range(path, segment->p_vaddr, segment->p_memsz))
        return false;
    if (segment->p_filesz == 0)
        return true;
    if (segment->p_offset + segment->p_filesz > firmware->file.length)
        return complain("%s is cut off: an ELF segment runs past the end of the file", path);
    if (firmware->segment_count == FIRMWARE_MAX_SEGMENTS)
        return complain("%s has more ELF segments than the limit, %d", path, FIRMWARE_MAX_SEGMENTS);
    struct firmware_segment place = {(uint32_t)(segment->p_paddr - SOC_RAM_BASE),
                                     (uint32_t)segment->p_filesz};
    memcpy(firmware->ram + place.offset, firmware->file.bytes + segment->p_offset, place.length);
    firmware->segments[firmware->segment_count++] = place;
    return true;
}

static bool read_elf(const char *path, struct firmware *firmware)
{
    Elf *elf = firmware->elf;
    GElf_Ehdr header;
    if (!elf || elf_kind(elf) != ELF_K_ELF || !gelf_getehdr(elf, &header))
        return complain("%s is not an ELF file; " WANTED, path);
    if (!check_header(path, &header) || !check_extensions(path, elf))
        return false;
    firmware->variables_end = end_of_bss(elf, &header);
    for (int i = 0; i < header.e_phnum; i++) {
        GElf_Phdr segment;
        if (!gelf_getphdr(elf, i, &segment))
            return complain("%s is a damaged or cut-off ELF file: %s", path, elf_errmsg(-1));
        if (segment.p_type == PT_LOAD && !copy_segment(path, &segment, firmware))
            return false;
    }
    for (size_t i = 0; i < firmware->segment_count; i++)
        if (firmware->segments[i].offset == 0)
            return true;
    return complain("%s loads nothing at its entry point, 0x%08x", path, SOC_RAM_BASE);
}

bool firmware_read(const char *path, struct firmware *firmware)
{
    *firmware = (struct firmware){0};
    if (!text_read_file("the firmware", path, &firmware->file))
        return false;
    elf_version(EV_CURRENT);
    firmware->elf = elf_memory(firmware->file.bytes, firmware->file.length);
    return read_elf(path, firmware);
}

void firmware_free(struct firmware *firmware)
{
    elf_end(firmware->elf);
    free(firmware->file.bytes);
}
