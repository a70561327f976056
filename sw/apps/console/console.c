// Chooses the parser, and the moments at which the grid is fit to be shown.
#include "console.h"

#include "frame.h"
#include "sequences.h"

enum {
    SERVICE_MS = 50,
    NOTICE_MS = 5000,
    GATHER_MS = 8, // under a fifth of the UART's FIFO at 115200 baud

    // A frame is drawn when the host pauses, or failing that at the limit.
    PAUSE_MS = 20, // longer than a USB adapter's gaps
    LIMIT_MS = 100,
    // After a clear the rest of the redraw is worth waiting for.
    CLEARED_PAUSE_MS = 50,
    CLEARED_LIMIT_MS = 400,
};

static void mark_stale(struct console *console)
{
    if (!console->stale)
        console->stale_at_ms = console->now_ms;
    console->stale = true;
}

static void draw(struct console *console)
{
    frame_draw(console->screen, console->has_glyphs, &console->grid, &console->matrix_orbital,
               console->overran ? "OVERRUN" : "");
    console->stale = console->cleared = false;
    console->drawn = true;
}

// A host that clears and redraws without a pause has a whole picture only at this moment.
static void before_clear(void *context)
{
    struct console *console = context;
    if (console->stale && console->now_ms - console->stale_at_ms >= CLEARED_PAUSE_MS &&
        !grid_is_blank(&console->grid))
        draw(console);
    console->cleared = true;
}

void console_init(struct console *console, struct vfd_screen *screen, const struct vfd *vfd)
{
    *console = (struct console){.screen = screen, .has_glyphs = vfd_supports(vfd, VFD_HAS_GLYPHS)};
    grid_init(&console->grid, vfd_columns(vfd), vfd_rows(vfd), before_clear, console);
    terminal_init(&console->terminal, &console->grid, screen);
    matrix_orbital_init(&console->matrix_orbital, &console->grid, &console->replies,
                        vfd_dot_rows(vfd));
}

// Opening a port can make an FEh out of noise, so only a command after it ends the terminal.
static OUT_OF_LINE void receive_as_matrix_orbital(struct console *console, uint8_t byte)
{
    struct matrix_orbital *parser = &console->matrix_orbital;
    if (console->dialect == CONSOLE_TERMINAL) {
        console->dialect = CONSOLE_UNDECIDED;
    } else if (console->dialect == CONSOLE_UNDECIDED && byte != MATRIX_ORBITAL_PREFIX) {
        if (parser->state != MATRIX_ORBITAL_CODE || !matrix_orbital_knows(byte)) {
            console->dialect = CONSOLE_TERMINAL;
            matrix_orbital_give_up(parser);
            terminal_feed(&console->terminal, byte);
            return;
        }
        console->dialect = CONSOLE_MATRIX_ORBITAL;
        terminal_give_up(&console->terminal);
        reset_modes(&console->terminal);
    }
    if (!matrix_orbital_feed(parser, byte)) {
        console->dialect = CONSOLE_TERMINAL;
        matrix_orbital_leave(parser);
        terminal_feed(&console->terminal, '\033');
        terminal_feed(&console->terminal, byte);
    }
}

void console_receive(struct console *console, uint8_t byte)
{
    console->heard = true;
    if (console->dialect != CONSOLE_TERMINAL || byte == MATRIX_ORBITAL_PREFIX)
        receive_as_matrix_orbital(console, byte);
    else
        terminal_feed(&console->terminal, byte);
}

void console_note_overrun(struct console *console, uint32_t now_ms)
{
    console->overran = true;
    console->overran_at_ms = console->now_ms = now_ms;
    mark_stale(console);
}

static void run_timers(struct console *console, uint32_t now_ms)
{
    if (console->heard) {
        console->heard = false;
        console->unfinished = true;
        console->heard_at_ms = now_ms;
        mark_stale(console);
    } else if (console->unfinished && now_ms - console->heard_at_ms >= CONSOLE_TIMEOUT_MS) {
        console->unfinished = false;
        if (terminal_give_up(&console->terminal))
            mark_stale(console);
        matrix_orbital_give_up(&console->matrix_orbital);
    }
    if (matrix_orbital_tick(&console->matrix_orbital, now_ms))
        mark_stale(console);
    if (console->overran && now_ms - console->overran_at_ms >= NOTICE_MS) {
        console->overran = false;
        mark_stale(console);
    }
}

// The shorter of `wait_ms` and what is left of a period.
static uint32_t sooner(uint32_t wait_ms, uint32_t elapsed_ms, uint32_t period_ms)
{
    uint32_t left_ms = elapsed_ms < period_ms ? period_ms - elapsed_ms : 0;
    return left_ms < wait_ms ? left_ms : wait_ms;
}

uint32_t console_poll(struct console *console, uint32_t now_ms)
{
    // Waking costs ten times what a byte does, so input that flows is taken in batches. That keeps
    // a simulation in step with a live host. A query may be coming after a prefix, and cannot wait.
    console->gathering = console->heard && console->matrix_orbital.state != MATRIX_ORBITAL_CODE;
    uint32_t wait_ms = console->gathering ? GATHER_MS : SERVICE_MS;
    console->now_ms = now_ms;
    run_timers(console, now_ms);

    uint32_t silent_ms = now_ms - console->heard_at_ms;
    if (console->stale) {
        uint32_t frame_ms =
            sooner(wait_ms, silent_ms, console->cleared ? CLEARED_PAUSE_MS : PAUSE_MS);
        frame_ms = sooner(frame_ms, now_ms - console->stale_at_ms,
                          console->cleared ? CLEARED_LIMIT_MS : LIMIT_MS);
        if (frame_ms == 0)
            draw(console);
        else
            wait_ms = frame_ms;
    }
    if (console->unfinished)
        wait_ms = sooner(wait_ms, silent_ms, CONSOLE_TIMEOUT_MS);

    // The service sends nothing while the wire is busy, so a slow one skips frames.
    if (console->drawn || console->sending || now_ms - console->serviced_at_ms >= SERVICE_MS) {
        console->sending = vfd_screen_service(console->screen, now_ms) != VFD_OK;
        console->drawn = false;
        console->serviced_at_ms = now_ms;
    }
    return sooner(wait_ms, now_ms - console->serviced_at_ms, SERVICE_MS);
}
