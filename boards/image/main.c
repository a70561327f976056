// vfdimage's commands. Each writes to standard output; hex files have one 32-bit word a line.
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "boot_image.h"
#include "firmware.h"
#include "image.h"

enum { STRAP_WORDS = 512, MAX_WORDS = 16384, HEADER_BYTES = 8, ERASED = 0xFF };

static const char usage[] = "expected one of:\n"
                            "  vfdimage straps                    hex, from the environment\n"
                            "  vfdimage binary BYTES ELF          what it loads into RAM\n"
                            "  vfdimage program WORDS BINARY      hex, padded with zeros\n"
                            "  vfdimage placeholder WORDS SEED    hex, random\n"
                            "  vfdimage flash BITSTREAM BINARY    the contents of the SPI flash";

void image_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("error: ", stderr);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(2);
}

static uint32_t read_count(const char *text, uint32_t most)
{
    char *end;
    unsigned long count = strtoul(text, &end, 10);
    if (*end || count == 0 || count > most)
        image_fail("'%s' is not a number from 1 to %" PRIu32, text, most);
    return (uint32_t)count;
}

static size_t read_file(const char *path, uint8_t *bytes, size_t room)
{
    FILE *file = fopen(path, "rb");
    size_t length = file ? fread(bytes, 1, room, file) : 0;
    if (!file || ferror(file))
        image_fail("cannot read %s: %s", path, strerror(errno));
    if (length == 0)
        image_fail("%s is empty", path);
    if (fgetc(file) != EOF)
        image_fail("%s does not fit in %zu bytes", path, room);
    fclose(file);
    return length;
}

static void print_word(uint32_t word)
{
    printf("%08" PRIx32 "\n", word);
}

static void print_straps(void)
{
    uint32_t straps = image_straps();
    for (unsigned i = 0; i < STRAP_WORDS; i++)
        print_word(straps);
}

// Read as vfdsim reads it, so that a board gets what was simulated.
static void write_binary(uint32_t room, const char *path)
{
    static struct firmware firmware;
    if (!firmware_read(path, &firmware))
        exit(2);
    uint32_t length = 0;
    for (size_t i = 0; i < firmware.segment_count; i++) {
        uint32_t end = firmware.segments[i].offset + firmware.segments[i].length;
        length = end > length ? end : length;
    }
    if (length > room)
        image_fail("%s loads %" PRIu32 " bytes, and this board takes at most %" PRIu32, path,
                   length, room);
    fwrite(firmware.ram, 1, length, stdout);
    firmware_free(&firmware);
}

static void print_program(uint32_t words, const char *path)
{
    static uint8_t bytes[4 * MAX_WORDS];
    read_file(path, bytes, 4 * (size_t)words);
    for (const uint8_t *at = bytes; words > 0; words--, at += 4)
        print_word(at[0] | at[1] << 8 | at[2] << 16 | (uint32_t)at[3] << 24);
}

// icebram and ecpbram find a memory by its contents, so no two bit columns may be alike.
static void print_placeholder(uint32_t words, uint32_t seed)
{
    unsigned short state[3] = {(unsigned short)seed, 0x5646, 0x4431};
    while (words--)
        print_word((uint32_t)jrand48(state));
}

static uint32_t crc32_mpeg2(const uint8_t *bytes, size_t length)
{
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < length; i++) {
        crc ^= (uint32_t)bytes[i] << 24;
        for (unsigned bit = 0; bit < 8; bit++)
            crc = crc << 1 ^ (crc >> 31 ? 0x04C11DB7U : 0);
    }
    return crc;
}

static void write_flash(const char *bitstream, const char *firmware)
{
    static uint8_t flash[BOOT_IMAGE_OFFSET + HEADER_BYTES + BOOT_IMAGE_MAX_LENGTH + 4];
    memset(flash, ERASED, sizeof flash);
    read_file(bitstream, flash, BOOT_IMAGE_OFFSET);

    uint8_t *image = flash + BOOT_IMAGE_OFFSET;
    size_t length = (read_file(firmware, image + HEADER_BYTES, BOOT_IMAGE_MAX_LENGTH) + 3) / 4 * 4;
    for (unsigned i = 0; i < 4; i++) {
        image[i] = (uint8_t)(BOOT_IMAGE_MAGIC >> 8 * i);
        image[4 + i] = (uint8_t)(length >> 8 * i);
    }
    size_t end = HEADER_BYTES + length;
    uint32_t crc = crc32_mpeg2(image, end);
    for (int shift = 24; shift >= 0; shift -= 8)
        image[end++] = (uint8_t)(crc >> shift);
    fwrite(flash, 1, BOOT_IMAGE_OFFSET + end, stdout);
}

int main(int argc, char **argv)
{
    if (argc == 2 && strcmp(argv[1], "straps") == 0)
        print_straps();
    else if (argc == 4 && strcmp(argv[1], "binary") == 0)
        write_binary(read_count(argv[2], SOC_RAM_BYTES), argv[3]);
    else if (argc == 4 && strcmp(argv[1], "program") == 0)
        print_program(read_count(argv[2], MAX_WORDS), argv[3]);
    else if (argc == 4 && strcmp(argv[1], "placeholder") == 0)
        print_placeholder(read_count(argv[2], MAX_WORDS), read_count(argv[3], MAX_WORDS));
    else if (argc == 4 && strcmp(argv[1], "flash") == 0)
        write_flash(argv[2], argv[3]);
    else
        image_fail("%s", usage);
    if (fflush(stdout) != 0 || ferror(stdout))
        image_fail("cannot write the output: %s", strerror(errno));
    return 0;
}
