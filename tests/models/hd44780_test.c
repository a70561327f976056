// What the HD44780U LCDs do their own way: the busy flag, the oscillator, the ROMs and the layouts.
#include "rig.h"

#define EACH_PAIR EACH_PAIR_OF("hd44780")

// The rig's strobes rise this long after a transfer begins, and fall this long before it ends.
#define SET_UP_PS (100 * VFDM_NS)
#define TAIL_PS   (200 * VFDM_NS)

static const struct operation {
    bool rs, reads;
    uint8_t byte;
    uint64_t busy_ns[3]; // at each of `rates`
} operations[] = {
    {false, false, 0x01, {2160000, 1520000, 1172572}},
    {false, false, 0x02, {2160000, 1520000, 1172572}},
    {false, false, 0x03, {2160000, 1520000, 1172572}},
    {false, false, 0x00, {52579, 37000, 28543}},
    {false, false, 0x06, {52579, 37000, 28543}},
    {false, false, 0x85, {52579, 37000, 28543}},
    {true, false, 'a', {52579, 37000, 28543}},
    {true, true, 0, {52579, 37000, 28543}},
};
static const unsigned rates[] = {190, 0, 350};

// Runs the operation on a new model, and waits so that the next strobe rises `gap_ps` after it.
static void run(const struct operation *operation, unsigned khz, uint64_t gap_ps)
{
    rig_reopen((struct vfdm_options){.start = VFDM_INITIALISED, .oscillator_khz = khz});
    instruct(0x80);
    transfer(operation->rs, operation->reads, operation->byte);
    wait_ps(gap_ps - TAIL_PS - SET_UP_PS);
}

static void check_busy_limit(const struct operation *operation, unsigned rate)
{
    uint64_t limit = operation->busy_ns[rate] * VFDM_NS;
    run(operation, rates[rate], limit);
    instruct(0x08);
    assert_findings(rates[rate] == 190 ? "" : "~slow-corner");
    assert_false(glass()->lit);

    run(operation, rates[rate], limit - VFDM_NS);
    rig.nibbles = false;
    instruct(0x08);
    assert_findings("busy");
    assert_int_equal(rig.finding.measured_ps, limit - VFDM_NS);
    assert_int_equal(rig.finding.limit_ps, limit);
    assert_non_null(strstr(rig.command, "ignored"));
    assert_true(glass()->lit);
}

TEST(busy_limits)
{
    EACH_PAIR
    {
        for (size_t i = 0; i < COUNT(operations) * COUNT(rates); i++)
            check_busy_limit(&operations[i / COUNT(rates)], i % COUNT(rates));
    }
}

TEST(slow_corner_limits)
{
    EACH_PAIR
    {
        for (size_t i = 0; i < 2 * COUNT(operations); i++) {
            uint64_t miss = i % 2;
            run(&operations[i / 2], 0, (operations[i / 2].busy_ns[0] - miss) * VFDM_NS);
            instruct(0x0C);
            assert_findings(miss ? "~slow-corner" : "");
        }
    }
}

TEST(busy_flag_falls_on_time)
{
    EACH_PAIR
    {
        for (size_t i = 0; i < 2 * COUNT(operations) * COUNT(rates); i++) {
            const struct operation *operation = &operations[i / 2 / COUNT(rates)];
            size_t rate = i / 2 % COUNT(rates), miss = i % 2;
            run(operation, rates[rate], (operation->busy_ns[rate] - miss) * VFDM_NS);
            assert_int_equal(get(false) >> 7, miss);
            instruct(0x0C); // only a host that saw the flag clear is safe on a slower LCD
            assert_findings(miss && rates[rate] != 190 ? "~slow-corner" : "");
        }
    }
}

TEST(a_polling_host_needs_no_waits)
{
    EACH_PAIR
    {
        for (const char *byte = "\x01poll"; *byte; byte++) {
            transfer(*byte != 1, false, (uint8_t)*byte);
            unsigned polls = 1;
            while (get(false) & 0x80)
                assert_true(++polls < 3000);
            assert_true(polls > 30);
        }
        assert_row(0, "poll");
    }
}

TEST(counter_moves_after_the_flag_falls)
{
    static const struct operation write = {.rs = true, .byte = 'a'}, set = {.byte = 0x85};
    EACH_PAIR
    {
        run(&write, 0, 42555 * VFDM_NS);
        assert_int_equal(get(false), 0);
        run(&write, 0, 42556 * VFDM_NS);
        assert_int_equal(get(false), 1);
        run(&write, 190, 60473 * VFDM_NS);
        assert_int_equal(get(false), 0);
        run(&write, 190, 60474 * VFDM_NS);
        assert_int_equal(get(false), 1);
        run(&set, 0, VFDM_US);
        assert_int_equal(get(false), 0x85);
        assert_command("read address counter: 05h, busy");
    }
}

TEST(a_ram_read_must_wait_too)
{
    rig_ready("hd44780-16x2", "m68-8");
    transfer(false, false, 0x80);
    assert_int_equal(get(true), 0xFF); // nothing drives the bus
    assert_findings("busy");
    assert_int_equal(get(false), 0);
}

TEST(busy_flag_is_set_at_power_up)
{
    for (uint64_t miss = 0; miss <= VFDM_NS; miss += VFDM_NS) {
        rig_open("hd44780-16x2", "m68-8", (struct vfdm_options){0});
        wait_ps(10 * VFDM_MS - miss - SET_UP_PS - rig.now);
        assert_int_equal(get(false), miss ? 0x80 : 0);
        assert_findings("");
    }
}

TEST(reset_state_has_one_line)
{
    rig_open("hd44780-16x2", "m68-8", (struct vfdm_options){.start = VFDM_POWERED});
    assert_false(glass()->lit);
    instruct(0x0C);
    put_text("ab");
    assert_findings("~one-line");
    assert_row(0, "ab");
    assert_int_equal(cell(1, 0)->brightness, 0);
    instruct(0x3F);
    assert_command("function set: 8-bit, 2-line");
    assert_int_equal(cell(1, 0)->brightness, 255);
    put_text("c");
    assert_row(0, "abc");
    assert_findings("");
}

TEST(display_shift_leaves_the_counter)
{
    EACH_PAIR_OF("hd44780 cu-u")
    {
        put_text(" ab");
        instruct(0x18);
        put_text("c");
        assert_row(0, "abc");
        instruct(0x1C);
        instruct(0x10);
        put_text("d");
        assert_row(0, " abd");
        instruct(0x41);
        instruct(0x18);
        put(true, 0x15);
        assert_command("write 15h to CGRAM 01h");
    }
}

TEST(halves_of_the_16x1_shift_apart)
{
    rig_ready("hd44780-16x1", "m68-4");
    put_text("012345678");
    instruct(0xC0);
    put_text("abcdefghi");
    assert_row(0, "01234567abcdefgh");
    instruct(0x18);
    assert_row(0, "12345678bcdefghi");
    instruct(0x20);
    assert_row(0, "12345678");
}

TEST(either_rom)
{
    static const uint32_t shown[][4] = {
        [VFDM_ROM_DEFAULT] = {0xA5, 0x2192, ' ', 0x2588},
        [VFDM_ROM_A00] = {0xA5, 0x2192, ' ', 0x2588},
        [VFDM_ROM_A02] = {'\\', '~', 0x0411, 0xFF},
    };
    for (enum vfdm_rom rom = VFDM_ROM_DEFAULT; rom <= VFDM_ROM_A02; rom++) {
        rig_open("hd44780-8x2", "m68-8",
                 (struct vfdm_options){.start = VFDM_INITIALISED, .rom = rom});
        put_text("\\~\x80\xFF");
        for (unsigned i = 0; i < 4; i++)
            assert_int_equal(cell(0, i)->character, shown[rom][i]);
    }
}

TEST(blink_follows_the_oscillator)
{
    rig_open("hd44780-8x2", "m68-8",
             (struct vfdm_options){.start = VFDM_INITIALISED, .oscillator_khz = 190});
    instruct(0x0D);
    assert_int_equal(vfdm_glowing_dots(cell(0, 0), 0, 537 * VFDM_MS), 0);
    assert_int_equal(vfdm_glowing_dots(cell(0, 0), 0, 539 * VFDM_MS), 0x1F);
}

TEST(e_has_no_pull_up)
{
    EACH_PAIR_OF("hd44780 cu-u")
    {
        play("e=z rs=z rw=z data=z 1000 e=0 rs=0 rw=0 data=00 1000");
        assert_int_equal(vfdm_strobes(rig.model), 0);
        assert_command("");
    }
}

TEST(open_lines_can_read_low)
{
    for (uint32_t low = 0; low <= 0x0F; low += 0x0F) {
        rig_open("hd44780-16x2", "m68-4",
                 (struct vfdm_options){.start = VFDM_POWERED, .wiring.stuck_low = low});
        instruct(0x80);
        assert_command(low ? "set DDRAM address 00h" : "set DDRAM address 0Fh");
        transfer(false, false, 0x80);
        instruct(0x80);
        assert_findings("busy"); // which no defect of the cable excuses
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(busy_limits),
        cmocka_unit_test(slow_corner_limits),
        cmocka_unit_test(busy_flag_falls_on_time),
        cmocka_unit_test(a_polling_host_needs_no_waits),
        cmocka_unit_test(counter_moves_after_the_flag_falls),
        cmocka_unit_test(a_ram_read_must_wait_too),
        cmocka_unit_test(busy_flag_is_set_at_power_up),
        cmocka_unit_test(reset_state_has_one_line),
        cmocka_unit_test(display_shift_leaves_the_counter),
        cmocka_unit_test(halves_of_the_16x1_shift_apart),
        cmocka_unit_test(either_rom),
        cmocka_unit_test(blink_follows_the_oscillator),
        cmocka_unit_test(e_has_no_pull_up),
        cmocka_unit_test(open_lines_can_read_low),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
