#include "converter.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "interrupt.h"

static _Noreturn void be_the_child(const struct converter *converter, int file, const int ends[2],
                                   const void *context)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    dup2(ends[1], STDOUT_FILENO);
    dup2(fileno(converter->complaints), STDERR_FILENO);
    close(ends[0]);
    close(ends[1]);
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", file);
    bool converted = converter->conversion->convert(path, context);
    _exit(fflush(stdout) == 0 && converted ? 0 : 1);
}

void converter_start(struct converter *converter, const struct conversion *conversion,
                     struct input *input, int file, const void *context)
{
    converter_stop(converter);
    *converter = (struct converter){conversion, input, .complaints = tmpfile()};
    int ends[2];
    fflush(NULL); // or the child would write it again
    pid_t process = converter->complaints && pipe(ends) == 0 ? fork() : -1;
    if (process < 0) {
        input_fail(input, "cannot start a process to read it: %s", strerror(errno));
        return;
    }
    if (process == 0)
        be_the_child(converter, file, ends, context);
    close(ends[1]);
    converter->process = process;
    converter->output = ends[0];
}

static int reap(struct converter *converter)
{
    int status = 0;
    close(converter->output);
    waitpid(converter->process, &status, 0);
    converter->process = 0;
    return status;
}

// sigrok-cli may complain of a damaged file and still exit with status 0.
static void judge(struct converter *converter)
{
    int status = reap(converter);
    char complaint[256] = "";
    rewind(converter->complaints);
    bool complained = fgets(complaint, sizeof complaint, converter->complaints) != NULL;
    complaint[strcspn(complaint, "\n")] = '\0';
    if (status != 0 || complained)
        input_fail(converter->input, "%s%s%s", converter->conversion->failure,
                   complained ? ": " : "", complaint);
}

size_t converter_read(struct converter *converter, char *text, size_t size)
{
    if (!converter->process)
        return 0;
    int patience_s = converter->conversion->patience_s;
    struct pollfd output = {.fd = converter->output, .events = POLLIN};
    if (patience_s && poll(&output, 1, 1000 * patience_s) == 0) {
        input_fail(converter->input, "%s: no progress in %d s", converter->conversion->failure,
                   patience_s);
        return 0;
    }
    ssize_t count = read(converter->output, text, size);
    if (count > 0)
        return (size_t)count;
    if (count == 0 && !interrupt_requested())
        judge(converter);
    return 0;
}

void converter_stop(struct converter *converter)
{
    if (converter->process) {
        kill(converter->process, SIGKILL);
        reap(converter);
    }
    if (converter->complaints)
        fclose(converter->complaints);
    converter->complaints = NULL;
}
