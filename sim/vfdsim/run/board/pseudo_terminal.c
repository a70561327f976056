#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for cfmakeraw
#include "pseudo_terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "message.h"

#define DEVICE_FOLDER "/dev/pts/"

struct pseudo_terminal {
    int master;
    const char *link;
    char device[64];
    bool replied; // since the last host left
};

// Opens the host's side briefly, to drop unread replies and to make it raw.
static bool reset_device(const struct pseudo_terminal *terminal, bool make_raw)
{
    int device = open(terminal->device, O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (device < 0)
        return false;
    struct termios settings;
    bool done = tcflush(device, TCIFLUSH) == 0 && tcgetattr(device, &settings) == 0;
    if (done && make_raw) {
        cfmakeraw(&settings);
        done = tcsetattr(device, TCSANOW, &settings) == 0;
    }
    close(device);
    return done;
}

static bool open_master(struct pseudo_terminal *terminal)
{
    terminal->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (terminal->master < 0 || grantpt(terminal->master) != 0 || unlockpt(terminal->master) != 0)
        return false;
    const char *device = ptsname(terminal->master);
    snprintf(terminal->device, sizeof terminal->device, "%s", device ? device : "");
    return reset_device(terminal, true);
}

// Removes the link if it leads to our device, or to a pseudo-terminal that is gone.
static void remove_link(const struct pseudo_terminal *terminal)
{
    char target[sizeof terminal->device] = {0};
    if (readlink(terminal->link, target, sizeof target - 1) < 0)
        return;
    bool stale =
        strncmp(target, DEVICE_FOLDER, strlen(DEVICE_FOLDER)) == 0 && access(target, F_OK) != 0;
    if (stale || strcmp(target, terminal->device) == 0)
        unlink(terminal->link);
}

struct pseudo_terminal *pseudo_terminal_open(const char *link)
{
    struct pseudo_terminal *terminal = must_have(calloc(1, sizeof *terminal));
    terminal->link = link;
    if (open_master(terminal)) {
        remove_link(terminal);
        if (symlink(terminal->device, link) == 0)
            return terminal;
    }
    if (errno == EEXIST)
        complain("--pty %s already exists; remove it, or choose another name", link);
    else
        complain("cannot make --pty %s: %s", link, strerror(errno));
    pseudo_terminal_close(terminal);
    return NULL;
}

void pseudo_terminal_close(struct pseudo_terminal *terminal)
{
    if (terminal && terminal->master >= 0) {
        remove_link(terminal);
        close(terminal->master);
    }
    free(terminal);
}

bool pseudo_terminal_read(struct pseudo_terminal *terminal, uint8_t *byte)
{
    ssize_t count = read(terminal->master, byte, 1);
    bool host_left = count < 0 && errno == EIO;
    if (host_left && terminal->replied)
        terminal->replied = !reset_device(terminal, false);
    return count == 1;
}

void pseudo_terminal_write(struct pseudo_terminal *terminal, uint8_t byte)
{
    struct pollfd state = {.fd = terminal->master, .events = POLLOUT};
    if (poll(&state, 1, 0) == 1 && state.revents == POLLOUT)
        terminal->replied |= write(terminal->master, &byte, 1) == 1;
}
