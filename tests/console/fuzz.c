// libFuzzer's target. No input may crash the console, hang it, break a rule of the wire, or keep
// it from showing the next message.
//
// The first byte picks the module. After that, F8h is not sent: it lets time pass, 2 ms for each
// count of the next byte.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "desk.h"

#define PAUSE 0xF8

static const struct rig_pair pairs[] = {
    {"m0420sd", "m68-4"},      {"m402sd10fj", "i80-8"},   {"m162sd53aa", "serial"},
    {"m162sd17ba", "serial"},  {"m20sd03gs", "parallel"}, {"8md06inkm", "serial"},
    {"hd44780-16x4", "m68-4"},
};
#define PAIRS (sizeof pairs / sizeof *pairs)

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    // Powering up is slow, so modules are kept. Each input leaves its own in the same state.
    static struct desk desks[PAIRS];
    if (size == 0)
        return 0;
    const struct rig_pair *pair = &pairs[data[0] % PAIRS];
    struct desk *desk = &desks[pair - pairs];
    if (!desk->rig)
        desk_open(desk, pair->module, pair->iface);
    console_init(&desk->console, &desk->rig->screen, &desk->rig->vfd);

    for (size_t i = 1; i < size; i++) {
        if (data[i] == PAUSE && i + 1 < size)
            desk_wait(desk, 2U * data[++i]);
        else
            desk_send(desk, &data[i], 1);
    }
    desk_wait(desk, CONSOLE_TIMEOUT_MS);
    DESK_SEND(desk, "\033cok");
    desk_wait(desk, CONSOLE_TIMEOUT_MS);

    const char *text = desk_text(desk);
    bool recovered = strncmp(text, "ok", 2) == 0 && strspn(text + 2, "|") == strlen(text + 2) &&
                     desk_cell(desk, 0, 0).brightness > 0;
    if (!recovered || vfdm_violations(desk->rig->model) > 0 ||
        vfdm_warnings(desk->rig->model) > 0) {
        fprintf(stderr, "%s shows \"%s\"; any broken rule is above\n", pair->module, text);
        abort();
    }
    return 0;
}
