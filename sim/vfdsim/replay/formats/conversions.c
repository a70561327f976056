#include "conversions.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include <fstapi.h>

#define FST_PATIENCE_S 30

static void *open_fst(const char *path)
{
    void *reader = fstReaderOpen(path);
    if (!reader)
        fputs("it is damaged, or the simulator did not finish it", stderr);
    return reader;
}

static bool write_fst_header(const char *path, const void *unused)
{
    (void)unused;
    void *reader = open_fst(path);
    return reader && fstReaderProcessHier(reader, stdout);
}

static bool write_fst_changes(const char *path, const void *context)
{
    const struct net_list *list = context;
    void *reader = open_fst(path);
    if (!reader || !fstReaderProcessHier(reader, NULL))
        return false;
    // Handles and nets both count signals in the order of their first declaration.
    for (size_t i = 0; i < list->count; i++)
        fstReaderSetFacProcessMask(reader, list->nets[i] + 1);
    return fstReaderIterBlocks(reader, NULL, NULL, stdout);
}

static bool run_sigrok(const char *path, const void *unused)
{
    (void)unused;
    execlp("sigrok-cli", "sigrok-cli", "--input-file", path, "--output-format", "vcd", NULL);
    fprintf(stderr, "that needs the program sigrok-cli: %s",
            errno == ENOENT ? "install the package of that name" : strerror(errno));
    return false;
}

const struct conversion fst_header = {write_fst_header, "cannot read this FST file",
                                      FST_PATIENCE_S};
const struct conversion fst_changes = {write_fst_changes, "cannot read this FST file",
                                       FST_PATIENCE_S};
const struct conversion sigrok_session = {run_sigrok,
                                          "cannot read this zip archive as a sigrok session", 0};
