// The module table, option checks, the change counter, and survival of arbitrary input.
#include <stdio.h>

#include "rig.h"

enum { PAIRS = 51 };

TEST(look_up)
{
    const char *module, *iface;
    enum vfdm_iface found;
    assert_true(rig_pair(PAIRS - 1, &module, &iface));
    assert_false(rig_pair(PAIRS, &module, &iface));
    assert_ptr_equal(vfdm_find_module("m0420sd-204SDAR1-3"), vfdm_find_module("M0420sd"));
    assert_non_null(vfdm_find_module("M0420SD"));
    assert_null(vfdm_find_module("m0420"));
    assert_null(vfdm_find_module(NULL));

    assert_true(vfdm_find_iface(vfdm_find_module("m20sd03gs"), NULL, &found));
    assert_int_equal(found, VFDM_PARALLEL);
    assert_true(vfdm_find_iface(vfdm_find_module("m0420sd"), "I80-4", &found));
    assert_int_equal(found, VFDM_I80_4);
    assert_false(vfdm_find_iface(vfdm_find_module("m162sd17ba"), "uart", &found));
}

TEST(pin_lists)
{
    static const char *const rows[][3] = {
        {"m402sd10fj", "m68-8", "rs rw? e db0 db1 db2 db3 db4 db5 db6 db7 "},
        {"m0420sd", "i80-4", "rs wr_n rd_n? db4 db5 db6 db7 rst_n? "},
        {"m0420sd", "serial", "stb sck sio "},
        {"hd44780-16x2", "m68-4", "rs rw? e db4 db5 db6 db7 "},
        {"16t202da1j", "m68-4", "rs rw? e db4 db5 db6 db7 rst_n? "},
        {"8md06inkm", "serial", "cs_n cp da reset_n? "},
        {"m162sd17ba", "serial", "cs_n cp da reset_n? "},
        {"m20sd03gs", "parallel", "d0 d1 d2 d3 d4 d5 d6 d7 wr_n sel_n busy? test_n? "},
        {"m20sd03gs", "uart", "rxd busy? test_n? "},
    };
    struct vfdm_pin pins[VFDM_MAX_PINS];
    for (size_t r = 0; r < COUNT(rows); r++) {
        char list[128] = "";
        rig_ready(rows[r][0], rows[r][1]);
        size_t count = vfdm_pins(rig.options.module, rig.options.iface, pins);
        for (size_t i = 0; i < count; i++)
            snprintf(list + strlen(list), sizeof list - strlen(list), "%s%s ", pins[i].name,
                     pins[i].optional ? "?" : "");
        assert_string_equal(list, rows[r][2]);
    }
    assert_int_equal(pins[1].direction, VFDM_FROM_MODULE);
    assert_int_equal(vfdm_pins(vfdm_find_module("m0420sd"), VFDM_UART, pins), 0);
}

TEST(dots_add_up_to_the_datasheets_character_size)
{
    static const double sizes[][2] = {{2.15, 5.34}, {1.90, 5.34}, {2.35, 4.84}, {3.45, 5.45},
                                      {3.5, 5.0},   {2.96, 5.56}, {3.07, 6.56}, {2.95, 4.35},
                                      {2.95, 4.75}, {3.2, 5.55},  {2.95, 4.75}, {3.2, 5.55},
                                      {3.2, 5.55},  {4.1, 8.0},   {2.4, 4.7},   {2.26, 4.34},
                                      {3.9, 8.86},  {2.4, 4.7},   {3.85, 8.03}, {2.4, 4.7}};
    assert_null(vfdm_module_at(COUNT(sizes)));
    for (size_t i = 0; i < COUNT(sizes); i++) {
        const struct vfdm_module *m = vfdm_module_at(i);
        double width = 4 * m->dot_pitch_x_mm + m->dot_width_mm;
        double height = (m->dot_rows - 1) * m->dot_pitch_y_mm + m->dot_height_mm;
        assert_float_equal(width, sizes[i][0], 0.005);
        assert_float_equal(height, sizes[i][1], 0.005);
    }
}

TEST(bad_options_are_named)
{
    const struct vfdm_module *m = vfdm_find_module("m0420sd");
    const struct vfdm_module *lcd = vfdm_find_module("hd44780-16x2");
    const struct vfdm_module copy = *m;
    const struct {
        struct vfdm_options options;
        const char *word;
    } rows[] = {
        {{.module = NULL}, "module"},
        {{.module = &copy}, "module"},
        {{.module = m, .iface = VFDM_UART}, "interface"},
        {{.module = m, .start = (enum vfdm_start)3}, "start"},
        {{.module = m, .baud = 19200}, "9600"},
        {{.module = m, .busy_byte_ps = 45}, "BUSY length"},
        {{.module = m, .absent_pins = VFDM_E}, "absent"},
        {{.module = m, .captured_busy = true}, "no BUSY"},
        {{.module = m, .iface = VFDM_M68_4, .wiring.stuck_high = 1}, "data line"},
        {{.module = m, .iface = VFDM_SERIAL, .wiring.stuck_low = 2}, "data line"},
        {{.module = m, .rom = VFDM_ROM_A02}, "only an LCD"},
        {{.module = m, .oscillator_khz = 270}, "only an LCD"},
        {{.module = lcd, .rom = (enum vfdm_rom)3}, "A00 or A02"},
        {{.module = lcd, .oscillator_khz = 189}, "190 to 350"},
        {{.module = lcd, .oscillator_khz = 351}, "190 to 350"},
        {{.module = m, .wiring = {.stuck_high = 1, .stuck_low = 1}}, "both"},
        {{.module = m, .wiring.swapped = 7}, "two"},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        const char *error = "";
        assert_null(vfdm_create(&rows[i].options, &error));
        assert_non_null(strstr(error, rows[i].word));
    }
}

TEST(rewriting_the_screen_is_no_change)
{
    const char *module, *iface;
    for (size_t pair = 0; rig_pair(pair, &module, &iface); pair++) {
        rig_ready(module, iface);
        uint64_t blank = vfdm_glass_changes(rig.model);
        put_text("same");
        uint64_t drawn = vfdm_glass_changes(rig.model);
        if (rig_has("pt6314 hd44780 cu-u"))
            put(false, 0x80);
        if (rig_has("m20sd03gs"))
            BYTES("\x10\x00");
        put_text("same");
        assert_true(drawn > blank);
        assert_int_equal(vfdm_glass_changes(rig.model), drawn);
    }
}

static uint32_t next_random(void)
{
    static uint64_t state = 1;
    state = state * UINT64_C(6364136223846793005) + 1;
    return (uint32_t)(state >> 33);
}

TEST(change_counter_misses_nothing)
{
    static const char *const pairs[][2] = {{"m0420sd", "m68-8"},      {"m162sd17ba", "serial"},
                                           {"m20sd03gs", "parallel"}, {"hd44780-16x1", "m68-4"},
                                           {"8md06inkm", "serial"},   {"cu20025ecpb", "m68-8"}};
    for (size_t pair = 0; pair < COUNT(pairs); pair++) {
        rig_ready(pairs[pair][0], pairs[pair][1]);
        struct vfdm_glass before = *glass();
        for (unsigned i = 0; i < 3000; i++) {
            uint64_t changes = vfdm_glass_changes(rig.model);
            char bytes[] = {(char)(next_random() % 256 >> next_random() % 5), (char)next_random()};
            if (rig_has("pt6314 hd44780 cu-u"))
                put(i % 4 == 0, (uint8_t)bytes[0]);
            else if (rig_has("m162sd17ba 8md06inkm"))
                put_frame(bytes, 2);
            else
                put_bytes(bytes, 1);
            if (vfdm_glass_changes(rig.model) == changes)
                assert_memory_equal(glass(), &before, sizeof before);
            vfdm_read_glass(rig.model, &before);
        }
    }
}

// The sanitisers and the rig's callbacks do most of the judging.
TEST(arbitrary_pins_and_times)
{
    const char *module, *iface;
    for (size_t pair = 0; rig_pair(pair % PAIRS, &module, &iface) && pair < 2 * PAIRS; pair++) {
        rig_open(
            module, iface,
            (struct vfdm_options){.start = VFDM_POWERED,
                                  .resolved_bus = pair >= PAIRS,
                                  .captured_busy = pair >= PAIRS && !strcmp(module, "m20sd03gs")});
        for (unsigned i = 0; i < 5000; i++) {
            uint32_t pins = next_random() & ~(i % 500 ? VFDM_RST_N | VFDM_TEST_N : 0U);
            rig.host.value ^= pins & next_random();
            rig.host.driven = i % 16 ? (VFDM_RST_N - 1) | VFDM_BUSY : next_random();
            rig.host.unknown = i % 7 ? 0 : pins;
            if (i % 250 == 249)
                vfdm_inject_at_time(rig.model, (enum vfdm_fault)(next_random() % 5), rig.now);
            wait_ps(next_random() >> next_random() % 31);
            assert_true(vfdm_next_event(rig.model) >= rig.now);
        }
        assert_int_not_equal(vfdm_violations(rig.model) + vfdm_warnings(rig.model), 0);

        play(rig_has("m20sd03gs") ? "test_n=1" : "");
        rig.now = VFDM_NEVER;
        vfdm_input(rig.model, VFDM_NEVER, (struct vfdm_levels){.driven = VFDM_RST_N - 1});
        vfdm_input(rig.model, 0, (struct vfdm_levels){0});
        vfdm_finish(rig.model, VFDM_NEVER);
    }
}

TEST(every_command_has_words)
{
    static const char *const pairs[][2] = {{"m0420sd", "serial"},     {"m162sd17ba", "serial"},
                                           {"m20sd03gs", "parallel"}, {"hd44780-8x2", "m68-8"},
                                           {"8md06inkm", "serial"},   {"cu16029uw", "m68-8"}};
    for (unsigned i = 0; i < COUNT(pairs) * 256; i++) {
        char bytes[] = {(char)(i % 256), 0x20};
        rig_ready(pairs[i / 256][0], pairs[i / 256][1]);
        if (rig_has("pt6314 hd44780 cu-u"))
            put(false, (uint8_t)i);
        else if (rig_has("m162sd17ba 8md06inkm"))
            put_frame(bytes, 2);
        else
            put_bytes(bytes, 1);
        assert_true(strlen(rig.command) > 8);
        for (const char *c = rig.command; *c; c++)
            assert_in_range(*c, ' ', '~');
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(look_up),
        cmocka_unit_test(pin_lists),
        cmocka_unit_test(dots_add_up_to_the_datasheets_character_size),
        cmocka_unit_test(bad_options_are_named),
        cmocka_unit_test(rewriting_the_screen_is_no_change),
        cmocka_unit_test(change_counter_misses_nothing),
        cmocka_unit_test(arbitrary_pins_and_times),
        cmocka_unit_test(every_command_has_words),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
