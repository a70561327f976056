// Every command of every datasheet, at the ends of the clock range and with each wiring.
#include "every_command.h"
#include "fixture.h"

static struct rig *rig;

void expect_true(bool condition, int line)
{
    if (!condition)
        fail_msg("every_command.c:%d at %u Hz", line, rig->config.clock_hz);
}

void expect_row(unsigned row, const char *text, int line)
{
    assert_true(rig_drain(rig));
    // A shift brings text round to the far end of 40 columns, so only the first 20 are compared.
    char shown[21], wanted[21];
    snprintf(shown, sizeof shown, "%-20.20s", rig_row(rig, row));
    snprintf(wanted, sizeof wanted, "%-20.20s", text);
    if (strcmp(shown, wanted) != 0)
        fail_msg("every_command.c:%d: the row reads \"%s\"", line, rig_row(rig, row));
}

void expect_cell(unsigned column, unsigned row, enum cell_property property, unsigned value,
                 int line)
{
    assert_true(rig_drain(rig));
    struct vfdm_cell cell = cell_at(rig, column, row);
    const unsigned properties[] = {
        [CELL_CODE] = cell.code,
        [CELL_TOP_DOTS] = cell.dots[0],
        [CELL_BRIGHTNESS] = cell.brightness,
        [CELL_CURSOR] = (cell.cursor ? VFD_UNDERLINE : 0U) | (cell.blink ? VFD_BLINK : 0U),
    };
    const struct vfdm_module *module = vfdm_find_module(rig->options.pair.module);
    if (property == CELL_CURSOR && module->dot_rows == 7 && module->bar_height_mm == 0)
        value &= ~(unsigned)VFD_UNDERLINE; // this glass has nothing to show it with
    if (properties[property] != value)
        fail_msg("every_command.c:%d: %u, not %u", line, properties[property], value);
}

static void run_script(struct rig_options options)
{
    rig = rig_create(&options);
    assert_ok(vfd_init(&rig->vfd, &rig->config));
    send_every_command(&rig->vfd);
    // The datasheets advise against one-line mode, and the model says so once.
    assert_int_equal(vfdm_warnings(rig->model), vfd_supports(&rig->vfd, VFD_HAS_ONE_LINE_MODE));
    finish(rig);
}

static void at_any_clock(void **state)
{
    const struct rig_pair *pair = *state;
    uint32_t seed = (uint32_t)(pair->module[3] << 8 | pair->iface[4]);
    const uint32_t clocks[] = {4000000, 200000000, 100000000,
                               4000000 + next_random(&seed, 196000000)};
    for (size_t i = 0; i < COUNT(clocks); i++)
        run_script((struct rig_options){
            .pair = *pair,
            .clock_hz = clocks[i],
            .margin_ns = i == 0 ? 1000 : VFD_NO_MARGIN,
            .model = {.seed = seed++, .baud = 1200U << (i + 3) % 4, .i80_dummy_read = i % 2},
        });
}

static void with_fewest_wires_and_least_fifo(void **state)
{
    run_script((struct rig_options){
        .pair = *(const struct rig_pair *)*state,
        .build = PERIPHERAL_SHALLOW,
        .wiring = {.write_only = true, .no_busy = true},
    });
}

int main(void)
{
    TEST_PAIRS(at_any_clock);
    TEST_PAIRS(with_fewest_wires_and_least_fifo);
    return suite_run();
}
