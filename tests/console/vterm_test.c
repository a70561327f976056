// Seeded random sequences, sent to the console and to libvterm, must leave the same screen.
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <vterm.h>

#include "peers.h"

#define RUNS_PER_MODULE  20
#define CHECKS_PER_RUN   12
#define STEPS_PER_CHECK  5
#define LONGEST_SEQUENCE 64

static VTerm *vterm;
static int columns, rows;
static int region_top, region_end;
static char history[CHECKS_PER_RUN * STEPS_PER_CHECK * 4 * LONGEST_SEQUENCE];
static size_t history_length;

__attribute__((format(printf, 1, 2))) static void send(const char *format, ...)
{
    char *bytes = &history[history_length];
    va_list arguments;
    va_start(arguments, format);
    size_t count = (size_t)vsnprintf(bytes, LONGEST_SEQUENCE, format, arguments);
    va_end(arguments);
    history_length += count;
    desk_send(&desk, bytes, count);
    vterm_input_write(vterm, bytes, count);
}

static VTermPos position(void)
{
    VTermPos at;
    vterm_state_get_cursorpos(vterm_obtain_state(vterm), &at);
    return at;
}

// Terminals disagree on whether a wrap still waits after a sequence that leaves the cursor put.
static void cancel_wrap(void)
{
    if (position().col == columns - 1)
        send("\r\033[%dG", columns);
}

static char pick_of(const char *choices)
{
    return choices[pick(strlen(choices))];
}

static void write_text(void)
{
    for (int left = 1 + pick((size_t)columns + 4); left > 0; left--)
        send("%c", pick_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ123456789 %"));
}

static void write_unicode(void)
{
    static const char *const samples[] = {"é", "Ж", "─", "漢", "漢字", "🔔"};
    send("%s", samples[pick(COUNT(samples))]);
    if (position().col == columns - 2) // after a wide one, libvterm may wait here to wrap
        send("X");
}

// libvterm lets a character write past the edge unless it can wrap, and inserts only one cell for
// a wide one. So these modes are on for ASCII alone.
static void write_in_a_mode(void)
{
    bool inserting = pick(2);
    cancel_wrap();
    send(inserting ? "\033[4h" : "\033[?7l");
    write_text();
    send(inserting ? "\033[4l" : "\033[?7h");
}

static void draw_lines(void)
{
    bool shifting = pick(2);
    send(shifting ? "\033)0\016" : "\033(0");
    for (int left = 1 + pick(6); left > 0; left--)
        send("%c", pick_of("`afgjklmnopqrstuvwx{|}~ A5"));
    send(shifting ? "\017" : "\033(B");
}

// libvterm wraps too soon after a repeat that ends in the last two columns.
static void repeat(void)
{
    int room = columns - position().col - 3;
    if (room > 0)
        send("%c\033[%db", pick_of("0=#"), pick((size_t)room + 1));
}

static void move(void)
{
    cancel_wrap();
    if (pick(3) == 0)
        send("\033[%d;%d%c", pick((size_t)rows + 2), pick((size_t)columns + 2), pick_of("Hf"));
    else
        send("\033[%d%c", pick(pick(2) ? 4 : 50), pick_of("ABCDEFG`adeIZ"));
}

static void step(void)
{
    static const char *const steps[] = {"\n", "\r\n", "\r", "\t", "\b", "\033D", "\033E", "\033M"};
    const char *chosen = steps[pick(COUNT(steps))];
    if (strchr("\n\033", chosen[0]))
        cancel_wrap();
    send("%s", chosen);
}

static void edit(void)
{
    char final = pick_of("@@PPXLMST");
    int count = pick(strchr("@PX", final) ? (size_t)columns + 2 : (size_t)rows + 2);
    int row = position().row;
    if (strchr("@P", final) && (row < region_top || row >= region_end))
        return; // libvterm alone ignores these outside the region
    if (count == 0)
        send("\033[%c", final);
    else
        send("\033[%d%c", count, final);
}

static void erase(void)
{
    send("\033[%d%c", pick(3), pick_of("KKKJ"));
}

static void set_region(void)
{
    region_top = pick((size_t)rows);
    region_end = region_top + 1 + pick((size_t)rows + 1);
    send("\033[%d;%dr", region_top + 1, region_end);
}

static void set_tab_stops(void)
{
    static const char *const changes[] = {"\033H", "\033H", "\033[g", "\033[3g"};
    send("%s", changes[pick(COUNT(changes))]);
}

static void change_nothing(void)
{
    static const char *const idle[] = {
        "\033[m",   "\033[1;38;5;8m", "\033[48;2;8;8;8m", "\033[?1h\033=", "\033[22;0;0t",
        "\033[2 q", "\033]0;title\a", "\033[?12l",        "\033[34h",      "\a",
    };
    send("%s", idle[pick(COUNT(idle))]);
}

static void go_and_return(void)
{
    bool other_page = pick(2);
    cancel_wrap();
    send(other_page ? "\033[?1049h" : "\0337");
    move();
    write_text();
    cancel_wrap();
    send(other_page ? "\033[?1049l" : "\0338");
    if (other_page) { // which has made the console friendly
        send("X");
        set_region();
    }
}

static void (*const actions[])(void) = {
    write_text,    write_text,     write_text,    write_unicode, write_in_a_mode,
    draw_lines,    repeat,         move,          move,          step,
    step,          edit,           edit,          erase,         set_region,
    set_tab_stops, change_nothing, go_and_return,
};

static void compare(const char *module)
{
    desk_wait(&desk, SETTLE_MS);
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++) {
            VTermScreenCell cell;
            vterm_screen_get_cell(vterm_obtain_screen(vterm), (VTermPos){row, column}, &cell);
            bool blank =
                cell.chars[0] == 0 || cell.chars[0] == UINT32_MAX; // a wide one's right half
            if (!shows(column, row, blank ? ' ' : cell.chars[0])) {
                print_bytes(history, history_length);
                fail_msg("%s shows \"%s\", but libvterm has U+%04X in column %d of row %d", module,
                         desk_text(&desk), cell.chars[0], column, row);
            }
        }
}

static void run(const char *module)
{
    vterm = vterm_new(rows, columns);
    vterm_set_utf8(vterm, true);
    vterm_screen_enable_altscreen(vterm_obtain_screen(vterm), true);
    vterm_screen_reset(vterm_obtain_screen(vterm), true);
    history_length = 0;
    region_top = 0;
    region_end = rows;
    send("\033c\033[1;%dr", rows);
    for (int check = 0; check < CHECKS_PER_RUN; check++) {
        for (int i = 0; i < STEPS_PER_CHECK; i++)
            actions[pick(COUNT(actions))]();
        compare(module);
    }
    vterm_free(vterm);
}

static void random_sequences_give_libvterms_screen(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(sized_modules); i++) {
        change_module(sized_modules[i]);
        columns = (int)vfd_columns(&desk.rig->vfd);
        rows = (int)vfd_rows(&desk.rig->vfd);
        for (int n = 0; n < RUNS_PER_MODULE; n++)
            run(sized_modules[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {CASE(random_sequences_give_libvterms_screen)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
