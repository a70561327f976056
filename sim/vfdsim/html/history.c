#include "history.h"

#include <stdio.h>
#include <string.h>

#include "screen.h"
#include "units.h"

// Keeping the screens that were up at a multiple of the grain thins even traffic evenly.
static bool spans_grain(const struct history *history, uint64_t from_ps, uint64_t until_ps)
{
    uint64_t grain = later(history->grain_ps, 1);
    return (from_ps + grain - 1) / grain * grain < until_ps;
}

static bool thin_screens(struct history *history)
{
    struct history_screen *screens = history->screens;
    size_t count = history->screen_count;
    while (history->screen_count == count && count > 2 && history->grain_ps < MAX_TIME_PS / 2) {
        history->grain_ps = history->grain_ps ? 2 * history->grain_ps : PS_PER_US;
        history->screen_count = 0;
        for (size_t i = 0; i < count; i++)
            if (i + 1 == count || spans_grain(history, screens[i].time_ps, screens[i + 1].time_ps))
                screens[history->screen_count++] = screens[i];
    }
    return history->screen_count < count;
}

void history_add_screen(struct history *history, uint64_t time_ps, const struct vfdm_glass *glass)
{
    if (history->screen_count > 0) {
        const struct history_screen *last = &history->screens[history->screen_count - 1];
        if (screen_looks_the_same(&last->glass, glass))
            return;
        history->screens_shown -= last->time_ps == time_ps;
        history->screen_count -= !spans_grain(history, last->time_ps, time_ps);
    }
    history->screens_shown++;
    history->screens[history->screen_count++] = (struct history_screen){time_ps, *glass};
    if (history->screen_count == HISTORY_SCREENS)
        thin_screens(history);
}

static bool thin_commands(struct history *history)
{
    struct history_command *commands = history->commands;
    size_t count = history->command_count;
    bool wanted[HISTORY_COMMANDS] = {false};

    for (size_t i = 0, screen = 0; i < count; i++) {
        bool made_screen = false;
        uint64_t next_ps = i + 1 < count ? commands[i + 1].time_ps : NEVER;
        for (; screen < history->screen_count && history->screens[screen].time_ps < next_ps;
             screen++)
            made_screen = true;
        size_t before = made_screen ? HISTORY_PER_SCREEN - 1 : 0, after = 0;
        if (commands[i].landmark)
            before = after = HISTORY_PER_LANDMARK;
        else if (!made_screen && i >= HISTORY_AT_ENDS && count - i > HISTORY_AT_ENDS)
            continue;
        for (size_t near = i - earlier(before, i); near <= i + after && near < count; near++)
            wanted[near] = true;
    }

    history->command_count = 0;
    for (size_t i = 0; i < count; i++)
        if (wanted[i])
            commands[history->command_count++] = commands[i];
    return history->command_count < count;
}

bool history_thin(struct history *history)
{
    return thin_commands(history) || thin_screens(history);
}

void history_add_command(struct history *history, uint64_t time_ps, const char *words)
{
    // Room is made for many at once, as each thinning looks at them all.
    if (history->command_count == HISTORY_COMMANDS)
        while (history->command_count > HISTORY_COMMANDS * 3 / 4)
            history_thin(history);
    struct history_command *command = &history->commands[history->command_count++];
    *command = (struct history_command){.number = history->commands_sent++, .time_ps = time_ps};
    snprintf(command->words, sizeof command->words, "%s", words);
}

void history_blame(struct history *history, const struct vfdm_finding *finding, bool landmark)
{
    if (history->command_count == 0)
        return;
    struct history_command *command = &history->commands[history->command_count - 1];
    command->landmark |= landmark;
    bool outranks = !command->rule || (command->warning && !finding->warning);
    if (outranks && strcmp(command->words, finding->command) == 0) {
        command->rule = finding->rule;
        command->warning = finding->warning;
    }
}
