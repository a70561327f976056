#include "conversions.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include <zip.h>

#define FST_PATIENCE_S 30

// For when exec has returned.
static bool cannot_run(const char *program, const char *package)
{
    if (errno == ENOENT)
        fprintf(stderr, "that needs the program %s: install the package %s", program, package);
    else
        fprintf(stderr, "that needs the program %s: %s", program, strerror(errno));
    return false;
}

// An FST block has a byte of type, then a big-endian length that counts itself. 0 if there is none.
static uint64_t block_length(FILE *file, uint64_t start)
{
    uint8_t head[1 + sizeof(uint64_t)];
    if (fseeko(file, (off_t)start, SEEK_SET) != 0 || fread(head, sizeof head, 1, file) != 1)
        return 0;
    uint64_t length = 0;
    for (size_t i = 1; i < sizeof head; i++)
        length = length << 8 | head[i];
    return length;
}

// The library trusts the lengths, and would make names of bytes that a file has lost.
static bool ends_inside_a_block(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    fseeko(file, 0, SEEK_END);
    uint64_t size = (uint64_t)ftello(file), start = 0, length;
    while ((length = block_length(file, start)) > 0 && length < size - start)
        start += 1 + length;
    fclose(file);
    return start != size;
}

// Newer Verilators no longer ship GTKWave's library.
#if __has_include(<gtkwave/fstapi.h>)
#include <gtkwave/fstapi.h>

#define FST_FAILURE "this FST file is damaged, or the simulator did not finish it"

static bool write_fst_header(const char *path, const void *unused)
{
    (void)unused;
    void *reader = ends_inside_a_block(path) ? NULL : fstReaderOpen(path);
    if (!reader)
        return false;
    uint64_t promised = fstReaderGetVarCount(reader);
    return fstReaderProcessHier(reader, stdout) && fstReaderGetVarCount(reader) >= promised;
}

static bool write_fst_changes(const char *path, const void *context)
{
    const struct net_list *list = context;
    void *reader = fstReaderOpen(path);
    if (!reader || !fstReaderProcessHier(reader, NULL))
        return false;
    // Handles and nets both count signals in the order of their first declaration.
    for (size_t i = 0; i < list->count; i++)
        fstReaderSetFacProcessMask(reader, list->nets[i] + 1);
    return fstReaderIterBlocks(reader, NULL, NULL, stdout);
}

const struct conversion fst_header = {write_fst_header, FST_FAILURE, FST_PATIENCE_S};
const struct conversion fst_changes = {write_fst_changes, FST_FAILURE, FST_PATIENCE_S};
#else
static bool run_fst2vcd(const char *path, const void *unused)
{
    (void)unused;
    if (ends_inside_a_block(path)) {
        fputs("it is cut off", stderr);
        return false;
    }
    execlp("fst2vcd", "fst2vcd", path, NULL);
    return cannot_run("fst2vcd", "gtkwave");
}

const struct conversion fst_header = {run_fst2vcd, "cannot read this FST file", FST_PATIENCE_S};
const struct conversion fst_changes = {0};
#endif

static bool reads_to_its_end(zip_t *archive, zip_uint64_t index)
{
    zip_file_t *member = zip_fopen_index(archive, index, 0);
    if (!member)
        return false;
    char bytes[65536];
    zip_int64_t count;
    while ((count = zip_fread(member, bytes, sizeof bytes)) > 0)
        ;
    zip_fclose(member);
    return count == 0;
}

// What is wrong with a session, or NULL. sigrok-cli heeds no checksum, and would give wrong levels.
static const char *session_fault(const char *path)
{
    zip_t *archive = zip_open(path, ZIP_RDONLY, NULL);
    if (!archive)
        return "it is damaged or cut off";
    const char *fault = zip_name_locate(archive, "metadata", 0) < 0
                            ? "it holds something else; export a Saleae capture as CSV"
                            : NULL;
    for (zip_int64_t i = 0; !fault && i < zip_get_num_entries(archive, 0); i++)
        fault = reads_to_its_end(archive, (zip_uint64_t)i) ? NULL : "it is damaged";
    zip_discard(archive);
    return fault;
}

static bool run_sigrok(const char *path, const void *unused)
{
    (void)unused;
    const char *fault = session_fault(path);
    if (fault) {
        fputs(fault, stderr);
        return false;
    }
    execlp("sigrok-cli", "sigrok-cli", "--input-file", path, "--output-format", "vcd", NULL);
    return cannot_run("sigrok-cli", "sigrok-cli");
}

const struct conversion sigrok_session = {run_sigrok,
                                          "cannot read this zip archive as a sigrok session", 0};
