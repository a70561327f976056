#include "outputs.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "message.h"

static const char *const option_names[OUTPUT_COUNT] = {
    [OUTPUT_JSON] = "--json", [OUTPUT_VCD] = "--vcd",     [OUTPUT_PNG] = "--png",
    [OUTPUT_GIF] = "--gif",   [OUTPUT_JUNIT] = "--junit", [OUTPUT_HTML] = "--html",
};

// Takes `dash` as the descriptor that "-" means.
static bool identify(const char *path, int dash, struct stat *identity)
{
    return path && (strcmp(path, "-") == 0 ? fstat(dash, identity) : stat(path, identity)) == 0;
}

// Devices such as /dev/null and terminals can be shared.
static bool clashes(const char *output, const char *other, int dash)
{
    struct stat a, b;
    return identify(output, STDOUT_FILENO, &a) && identify(other, dash, &b) &&
           (S_ISREG(a.st_mode) || S_ISFIFO(a.st_mode)) && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static bool check_distinct(const struct options *options, enum output output)
{
    const char *path = options->outputs[output];
    const char *inputs[] = {options->capture, options->firmware, options->input, options->expect};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        if (clashes(path, inputs[i], STDIN_FILENO))
            return complain("%s %s would overwrite the input %s", option_names[output], path,
                            inputs[i]);
    for (unsigned other = 0; other < output; other++)
        if (clashes(path, options->outputs[other], STDOUT_FILENO))
            return complain("%s and %s both name %s", option_names[other], option_names[output],
                            path);
    return true;
}

static bool open_file(struct outputs *outputs, enum output output, const char *path)
{
    struct output_file *file = &outputs->files[output];
    file->path = path;
    if (strcmp(path, "-") == 0 || clashes(path, "-", STDOUT_FILENO)) {
        file->file = stdout;
        outputs->console = stderr;
        return true;
    }
    int descriptor = open(path, O_WRONLY | O_NOCTTY | O_CREAT | O_EXCL, 0666);
    file->created = descriptor >= 0;
    if (descriptor < 0 && errno == EEXIST)
        descriptor = open(path, O_WRONLY | O_NOCTTY | O_CREAT, 0666);
    if (descriptor < 0)
        return complain("cannot write %s %s: %s", option_names[output], path, strerror(errno));
    file->file = must_have(fdopen(descriptor, "wb"));
    return true;
}

bool outputs_open(struct outputs *outputs, const struct options *options)
{
    *outputs = (struct outputs){.console = stdout};
    for (enum output output = 0; output < OUTPUT_COUNT; output++)
        if (options->outputs[output] && !(check_distinct(options, output) &&
                                          open_file(outputs, output, options->outputs[output])))
            return false;
    return true;
}

FILE *outputs_start(struct outputs *outputs, enum output output)
{
    struct output_file *file = &outputs->files[output];
    file->started = true;
    // Pipes and devices have nothing to empty, and say so with EINVAL.
    if (file->file && file->file != stdout && ftruncate(fileno(file->file), 0) != 0 &&
        errno != EINVAL)
        file->error = errno;
    return file->file;
}

bool outputs_close(struct outputs *outputs)
{
    bool written = true;
    for (enum output output = 0; output < OUTPUT_COUNT; output++) {
        struct output_file *file = &outputs->files[output];
        if (!file->file)
            continue;
        bool failed_earlier = ferror(file->file);
        if ((file->file == stdout ? fflush(stdout) : fclose(file->file)) != 0)
            file->error = errno;
        if (file->error || failed_earlier)
            written = complain("cannot write %s %s: %s", option_names[output], file->path,
                               file->error ? strerror(file->error) : "a write failed");
        if (file->created && !file->started)
            unlink(file->path);
    }
    return written;
}
