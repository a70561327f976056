// The RTL against its register description, and the FIFO's promises.
#include "fixture.h"
#include "vfd_io.h"
#include "vfd_regs.h"

static const struct field {
    const char *name;
    uint32_t offset, mask;
    const char *access;
    int64_t reset; // -1 if it has none
} fields[] = {
#include "fields.inc"
};

static uint32_t get(struct rig *rig, uint32_t offset)
{
    return vfd_io_read(rig->config.base, offset);
}

static void set(struct rig *rig, uint32_t offset, uint32_t value)
{
    vfd_io_write(rig->config.base, offset, value);
}

static struct rig *fresh(uint32_t seed)
{
    return rig_create(&(struct rig_options){.pair = {"m0420sd", "m68-8"}, .model.seed = seed});
}

static void reset_values_are_as_described(void **state)
{
    (void)state;
    for (uint32_t seed = 0; seed < 20; seed++) {
        struct rig *rig = fresh(seed);
        for (size_t i = 0; i < COUNT(fields); i++)
            if (fields[i].reset >= 0 &&
                (get(rig, fields[i].offset) & fields[i].mask) != fields[i].reset)
                fail_msg("%s", fields[i].name);
        finish(rig);
    }
}

static void undescribed_bits_read_zero(void **state)
{
    (void)state;
    struct rig *rig = fresh(1);
    for (uint32_t offset = 0; offset < 128; offset += 4) {
        uint32_t readable = 0;
        for (size_t i = 0; i < COUNT(fields); i++)
            if (fields[i].offset == offset && fields[i].access[0] == 'r')
                readable |= fields[i].mask;
        if (offset != VFD_REG_FIFO)
            set(rig, offset, ~0U);
        assert_int_equal(get(rig, offset) & ~readable, 0);
    }
    finish(rig);
}

static void each_field_takes_writes_as_described(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(fields); i++) {
        const struct field *field = &fields[i];
        struct rig *rig = fresh(2);
        rig_run_us(rig, 1);
        for (uint32_t bit = 1; bit != 0 && field->access[0] == 'r'; bit <<= 1) {
            if (!(field->mask & bit))
                continue;
            uint32_t before = get(rig, field->offset) & field->mask;
            bool writable = strcmp(field->access, "rw") == 0;
            set(rig, field->offset, writable ? bit : ~before);
            if ((get(rig, field->offset) & field->mask) != (writable ? bit : before))
                fail_msg("%s", field->name);
        }
        rig_destroy(rig);
    }
}

static void the_generated_files_are_current(void **state)
{
    (void)state;
    static const char *const files[][2] = {
        {"sw/vfd/vfd_regs.h", "build/registers/vfd_regs.h"},
        {"docs/registers.md", "build/registers/registers.md"},
    };
    for (size_t i = 0; i < COUNT(files); i++) {
        FILE *committed = fopen(files[i][0], "r"), *generated = fopen(files[i][1], "r");
        assert_true(committed && generated);
        for (int c = 0; c != EOF;)
            if ((c = fgetc(committed)) != fgetc(generated))
                fail_msg("%s is stale: run `make registers`", files[i][0]);
        fclose(committed);
        fclose(generated);
    }
}

struct edges {
    uint64_t cycle[128];
    unsigned count;
};

static void note_edge(struct rig *rig)
{
    struct edges *edges = rig->context;
    if (edges->count < COUNT(edges->cycle))
        edges->cycle[edges->count++] = rig->cycles;
}

static void each_timing_register_sets_its_phase(void **state)
{
    (void)state;
    enum {
        SETUP = 11,
        PULSE = 13,
        READ = 17,
        HOLD = 19,
        GAP = 23,
        TAIL = 29,
        REST = 31,
        RELEASE = 37,
        TURN = 41,
        WAIT = 43
    };
    static const uint32_t lengths[][2] = {
        {VFD_REG_T_SETUP, SETUP}, {VFD_REG_T_PULSE, PULSE},     {VFD_REG_T_READ, READ},
        {VFD_REG_T_HOLD, HOLD},   {VFD_REG_T_GAP, GAP},         {VFD_REG_T_TAIL, TAIL},
        {VFD_REG_T_REST, REST},   {VFD_REG_T_RELEASE, RELEASE}, {VFD_REG_T_TURN, TURN},
        {VFD_REG_T_WAIT, WAIT},
    };
    struct edges edges = {0};
    struct rig *rig =
        rig_create(&(struct rig_options){.pair = {"m0420sd", "serial"}, .quiet = true});
    for (size_t i = 0; i < COUNT(lengths); i++)
        set(rig, lengths[i][0], lengths[i][1] - 2);
    rig->context = &edges;
    rig->on_ports = note_edge;
    set(rig, VFD_REG_FIFO, VFD_FIFO_READ | VFD_FIFO_RS);
    set(rig, VFD_REG_FIFO, VFD_FIFO_WAIT | 2);
    set(rig, VFD_REG_FIFO, VFD_FIFO_PINS | VFD_FIFO_READ);
    assert_true(rig_drain(rig));

    // The start byte is FEh, so only its last bit changes the data line.
    unsigned expected[64], count = 0;
    for (unsigned bit = 0; bit < 8; bit++) {
        if (bit == 7)
            expected[count++] = HOLD;
        expected[count++] = bit == 0 || bit == 7 ? SETUP : HOLD + SETUP;
        expected[count++] = PULSE;
    }
    expected[count++] = HOLD + GAP;
    expected[count++] = RELEASE;
    expected[count++] = TURN;
    for (unsigned bit = 0; bit < 8; bit++) {
        expected[count++] = bit == 0 ? SETUP : HOLD + SETUP;
        expected[count++] = READ;
    }
    expected[count++] = HOLD + TAIL;
    expected[count++] = REST + SETUP + 3 * WAIT + HOLD;

    assert_int_equal(edges.count, count + 1);
    for (unsigned i = 0; i < count; i++)
        assert_int_equal(edges.cycle[i + 1] - edges.cycle[i], expected[i]);
    rig_destroy(rig);
}

static void a_held_batch_waits_and_earlier_entries_go_on(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    set(rig, VFD_REG_FIFO, VFD_FIFO_RS | 'a');
    set(rig, VFD_REG_FIFO, VFD_FIFO_RS | 'b');
    set(rig, VFD_REG_CONTROL, VFD_CONTROL_HOLD);
    set(rig, VFD_REG_FIFO, VFD_FIFO_RS | 'c');
    rig_run_us(rig, 100);
    assert_string_equal(rig_row(rig, 0), "ab");
    assert_int_equal(get(rig, VFD_REG_STATUS),
                     1 << VFD_STATUS_ENTRIES_SHIFT | VFD_STATUS_LOW_WATER);
    set(rig, VFD_REG_CONTROL, 0);
    rig_run_us(rig, 100);
    assert_string_equal(rig_row(rig, 0), "abc");
    finish(rig);
}

static void overflow_is_sticky_and_interrupts_follow_the_level(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    set(rig, VFD_REG_CONTROL, VFD_CONTROL_HOLD);
    set(rig, VFD_REG_IRQ_ENABLE, VFD_IRQ_ENABLE_LOW_WATER | VFD_IRQ_ENABLE_ERROR);
    for (unsigned held = 0; held <= 256; held++) {
        assert_int_equal(get(rig, VFD_REG_ERRORS), 0);
        assert_int_equal(rig->out.irq, held < 64);
        set(rig, VFD_REG_FIFO, VFD_FIFO_RS | 'x');
    }
    assert_int_equal(get(rig, VFD_REG_STATUS), 256 << VFD_STATUS_ENTRIES_SHIFT | VFD_STATUS_ERROR);
    assert_true(rig->out.irq);

    set(rig, VFD_REG_IRQ_ENABLE, VFD_IRQ_ENABLE_IDLE);
    set(rig, VFD_REG_CONTROL, 0);
    while (get(rig, VFD_REG_STATUS) & VFD_STATUS_ENTRIES)
        assert_false(rig->out.irq);
    assert_false(rig->out.irq); // the FIFO is empty, but the last byte is still on the wire
    assert_true(rig_drain(rig) && rig->out.irq);

    set(rig, VFD_REG_ERRORS, ~VFD_ERRORS_OVERFLOW);
    assert_int_equal(get(rig, VFD_REG_ERRORS), VFD_ERRORS_OVERFLOW);
    assert_int_equal(vfd_home(&rig->vfd), VFD_DATA_LOST);
    assert_ok(vfd_home(&rig->vfd));
    finish(rig);
}

static void bad_writes_are_rejected_visibly(void **state)
{
    (void)state;
    static const struct {
        bool while_busy;
        uint8_t lanes;
        uint32_t offset, value;
    } writes[] = {
        {false, 0x1, VFD_REG_FIFO, VFD_FIFO_RS | 'x'},
        {false, 0xF, VFD_REG_CONFIG, 6},
        {true, 0xF, VFD_REG_CONFIG, 1},
        {true, 0xF, VFD_REG_T_PULSE, 0},
    };
    for (size_t i = 0; i < COUNT(writes); i++) {
        struct rig *rig = started("m0420sd", "m68-8");
        if (writes[i].while_busy)
            set(rig, VFD_REG_FIFO, VFD_FIFO_WAIT);
        rig_access(rig, true, writes[i].lanes, writes[i].offset, writes[i].value);
        set(rig, VFD_REG_FIFO, VFD_FIFO_RS | 'a');
        assert_true(rig_drain(rig));
        assert_int_equal(get(rig, VFD_REG_ERRORS), VFD_ERRORS_REJECTED);
        assert_string_equal(rig_row(rig, 0), "a");
        finish(rig);
    }
}

static void abort_at_any_moment_breaks_no_rule_and_rests_the_pins(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    uint32_t seed = 1;
    for (unsigned trial = 0; trial < 40; trial++) {
        assert_ok(vfd_clear(&rig->vfd));
        assert_true(rig_drain(rig));
        rig_run_us(rig, 2000);
        uint64_t start_ps = rig->now_ps;
        assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"abcd", 4));
        assert_true(rig_drain(rig));
        uint32_t burst_us = (uint32_t)((rig->now_ps - start_ps) / VFDM_US);

        assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"efgh", 4));
        assert_ok(vfd_queue_wait(&rig->vfd, 50000));
        assert_ok(vfd_clear(&rig->vfd));
        rig_run_us(rig, next_random(&seed, 2 * burst_us));
        start_ps = rig->now_ps;
        assert_ok(vfd_abort(&rig->vfd));
        assert_in_range(rig->now_ps - start_ps, 0, 2 * VFDM_MS);
        rig_run_us(rig, 60000);

        assert_in_range(strlen(rig_row(rig, 0)), 4, 8);
        assert_memory_equal(rig_row(rig, 0), "abcdefgh", strlen(rig_row(rig, 0)));
        assert_int_equal(rig->out.ports.e, pair->iface[0] != 'm');
        assert_true(rig->out.ports.rs || pair->iface[1] == '6' || pair->iface[1] == '8');
    }
    finish(rig);
}

static void any_pin_can_be_held_at_either_level(void **state)
{
    (void)state;
    struct rig *rig =
        started_with((struct rig_options){.pair = {"m0420sd", "m68-8"}, .quiet = true});
    for (unsigned pin = 0; pin < 13; pin++) {
        unsigned bits = 1U << pin;
        struct vfd_pins pins = {(uint8_t)bits, pin == 8, pin == 9, pin == 10, pin == 11, pin == 12};
        assert_ok(vfd_hold_pins(&rig->vfd, &pins));
        rig_run_us(rig, 1000);
        const struct ports *ports = &rig->out.ports;
        assert_int_equal(ports->data | ports->rs << 8 | ports->e << 9 | ports->rw << 10 |
                             !ports->rst_n << 11 | !ports->test_n << 12,
                         bits);
        assert_int_equal(ports->data_oe, !pins.read);
    }
    assert_ok(vfd_abort(&rig->vfd));
    assert_true(rig->out.ports.test_n);
    rig_destroy(rig);
}

int main(void)
{
    TEST(reset_values_are_as_described);
    TEST(undescribed_bits_read_zero);
    TEST(each_field_takes_writes_as_described);
    TEST(the_generated_files_are_current);
    TEST(each_timing_register_sets_its_phase);
    TEST(a_held_batch_waits_and_earlier_entries_go_on);
    TEST(overflow_is_sticky_and_interrupts_follow_the_level);
    TEST(bad_writes_are_rejected_visibly);
    TEST(any_pin_can_be_held_at_either_level);
    TEST_PAIRS(abort_at_any_moment_breaks_no_rule_and_rests_the_pins);
    return suite_run();
}
