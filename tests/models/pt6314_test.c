// What the PT6314 types do their own way, on each of their pairs.
#include "rig.h"

#define EACH_PAIR EACH_PAIR_OF("pt6314")

static void function_set(uint8_t low_bits)
{
    instruct((rig.nibbles ? 0x20 : 0x30) | low_bits);
}

TEST(reset_state)
{
    EACH_PAIR
    {
        rig_reopen((struct vfdm_options){.start = VFDM_POWERED});
        assert_false(glass()->lit);
        for (unsigned row = 0; row < rig.glass.rows; row++)
            assert_row(row, "");
        // One strobe a byte, whose unwired low half reads as ones.
        put_text("/?");
        instruct(0xCF);
        put_text("O");
        assert_row(0, "/?");
        assert_int_equal(cell(1, 15)->code, 'O');
        assert_int_equal(cell(1, 15)->brightness, 0);
        instruct(0x0F);
        assert_int_equal(cell(0, 0)->brightness, 255);
        assert_findings("");
    }
}

TEST(cgram_starts_random_by_seed)
{
    uint8_t dots[3][8];
    for (unsigned i = 0; i < 3; i++) {
        rig_open("m0420sd", "m68-8", (struct vfdm_options){.start = VFDM_POWERED, .seed = i / 2});
        put(true, 0);
        memcpy(dots[i], cell(0, 0)->dots, 8);
    }
    assert_memory_equal(dots[0], dots[1], 8);
    assert_memory_not_equal(dots[0], dots[2], 8);
}

TEST(shifts)
{
    static const char *const expected[] = {" abc", " abc", "abc", "  abc"};
    EACH_PAIR
    {
        for (uint8_t kind = 0; kind < 4; kind++) {
            instruct(0x01);
            put_text(" abc");
            instruct(0x48);
            instruct((uint8_t)(0x13 | kind << 2));
            assert_row(0, expected[kind]);
            assert_int_equal(get(false), kind & 1 ? 9 : 7);
            put_text("x");
            assert_non_null(strchr(row_text(0), 'x'));
        }
    }
}

TEST(rows_of_the_20x4_rotate_into_each_other)
{
    rig_ready("m0420sd", "m68-8");
    for (unsigned i = 0; i < 80; i++)
        put(true, (uint8_t)(0x80 + (i < 40 ? i : i + 24))); // 80h plus the address
    static const uint8_t first[][4] = {
        {0x00, 0x40, 0x14, 0x54}, {0x01, 0x41, 0x15, 0x55}, {0x27, 0x67, 0x13, 0x53}};
    static const uint8_t last[][4] = {
        {0x13, 0x53, 0x27, 0x67}, {0x14, 0x54, 0x00, 0x40}, {0x12, 0x52, 0x26, 0x66}};
    static const uint8_t moves[] = {0x02, 0x18, 0x1C};
    for (unsigned i = 0; i < 3; i++) {
        instruct(0x02);
        instruct(moves[i]);
        for (unsigned row = 0; row < 4; row++) {
            assert_int_equal(cell(row, 0)->code, 0x80 + first[i][row]);
            assert_int_equal(cell(row, 19)->code, 0x80 + last[i][row]);
        }
    }
}

TEST(brightness)
{
    static const uint8_t expected[] = {255, 191, 128, 64};
    EACH_PAIR
    {
        for (uint8_t level = 0; level < 4; level++) {
            function_set(0x08 | level);
            assert_int_equal(cell(1, 3)->brightness, expected[level]);
        }
    }
    assert_command("function set: 8-bit, 2-line, brightness 25%");
}

TEST(bus_width)
{
    rig_ready("m402sd10fj", "i80-8");
    instruct(0x28);
    rig.nibbles = true;
    put_text("4");
    instruct(0x38);
    rig.nibbles = false;
    put_text("8");
    assert_row(0, "48");

    rig_open("m402sd10fj", "m68-4", (struct vfdm_options){.start = VFDM_POWERED});
    instruct(0x30);
    assert_command("function set: 8-bit, 2-line, brightness 25%");

    rig_ready("m402sd10fj", "serial");
    instruct(0x28);
    put_text("s");
    assert_row(0, "s");
}

TEST(one_line_mode)
{
    EACH_PAIR
    {
        function_set(0x00);
        assert_findings("");
        instruct(0xA7);
        put_text("ab");
        assert_int_equal(get(false), 0x29);
        instruct(0xCF);
        put_text("cd");
        assert_row(0, rig.options.module->columns == 40 ? "d                                      a"
                                                        : "d");
        assert_row(1, "");
        assert_int_equal(cell(1, 0)->brightness, 0);
        instruct(0xD0);
        assert_findings(rig_is("m162sd53aa") ? "one-line ~address" : "~one-line ~address");
    }
}

TEST(ddram_address)
{
    rig_ready("m162sd53aa", "m68-8");
    for (uint8_t address = 0; address < 0x80; address++) {
        bool valid = address % 0x40 < 0x28;
        instruct(0x80 | address);
        assert_findings(valid ? "" : "~address");
        assert_int_equal(get(false), valid ? address : (address + 0x40) & 0x40);
    }
}

TEST(dummy_read)
{
    static const char *const ifaces[] = {"i80-8", "i80-4", "m68-8", "serial"};
    for (size_t i = 0; i < COUNT(ifaces); i++) {
        rig_open("m0420sd", ifaces[i],
                 (struct vfdm_options){.start = VFDM_INITIALISED, .i80_dummy_read = true});
        put_text("ab");
        instruct(0x80);
        if (*ifaces[i] == 'i')
            assert_int_not_equal(get(true), 'a');
        assert_int_equal(get(true), 'a');
        assert_int_equal(get(true), 'b');
    }
}

TEST(second_nibble_decides)
{
    rig_ready("m162sd53aa", "m68-4");
    rig.nibbles = false;
    put(false, 0x40);
    put(true, 0x10);
    assert_findings("~nibble");
    assert_row(0, "A");
}

static void check_reset_pin(const char *module)
{
    rig_ready(module, "m68-8");
    instruct(0x40);
    put(true, 0x15);
    instruct(0x83);
    instruct(0x05);
    put_text("old");
    instruct(0x0F);
    instruct(0x23);
    play("rst_n=0 500");
    put_text("x");
    assert_findings("~reset");
    play("rst_n=1 100000");
    assert_false(glass()->lit);
    put_text("a\x08");
    instruct(0x0C);
    assert_findings("~function-set-first");
    assert_row(0, "a\x08");
    assert_int_equal(cell(0, 1)->dots[0], 0x15);
    assert_int_equal(cell(1, 0)->brightness, 255);
}

TEST(reset_pin)
{
    check_reset_pin("m0420sd");
    check_reset_pin("16t202da1j");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reset_state),   cmocka_unit_test(cgram_starts_random_by_seed),
        cmocka_unit_test(shifts),        cmocka_unit_test(rows_of_the_20x4_rotate_into_each_other),
        cmocka_unit_test(brightness),    cmocka_unit_test(bus_width),
        cmocka_unit_test(one_line_mode), cmocka_unit_test(ddram_address),
        cmocka_unit_test(dummy_read),    cmocka_unit_test(second_nibble_decides),
        cmocka_unit_test(reset_pin),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
