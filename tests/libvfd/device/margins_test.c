// What libvfd allows beyond the models' rules, for skew, the shifter and the bare controller.
#include "fixture.h"

// Times since an edge, and the shortest of each interval, in ns.
struct meter {
    bool i80;
    struct ports last;
    uint64_t began, ended, changed, released, turned;
    uint64_t setup, write, read, hold, release, turn;
};

static void shorten(uint64_t *shortest, uint64_t since, uint64_t now)
{
    if (since != 0 && (*shortest == 0 || now - since < *shortest))
        *shortest = now - since;
}

static bool strobing(const struct meter *meter, const struct ports *ports)
{
    return meter->i80 ? !ports->rw || !ports->e : ports->e;
}

static void measure(struct rig *rig)
{
    struct meter *meter = rig->context;
    const struct ports *ports = &rig->out.ports, *last = &meter->last;
    uint64_t now = rig->now_ps / VFDM_NS;

    if (strobing(meter, last) && !strobing(meter, ports)) {
        shorten(last->shifter_dir ? &meter->write : &meter->read, meter->began, now);
        meter->ended = now;
    }
    if (ports->rs != last->rs || ports->data != last->data) {
        shorten(&meter->hold, meter->ended, now);
        meter->changed = now;
    }
    if (!strobing(meter, last) && strobing(meter, ports)) {
        shorten(&meter->setup, meter->changed, now);
        meter->began = now;
    }
    if (ports->shifter_oe_n && !last->shifter_oe_n)
        meter->released = now;
    if (ports->shifter_dir != last->shifter_dir) {
        shorten(&meter->release, meter->released, now);
        meter->turned = now;
    }
    if (!ports->shifter_oe_n && last->shifter_oe_n)
        shorten(&meter->turn, meter->turned, now);
    meter->last = *ports;
}

static void every_interval_has_its_margin(void **state)
{
    (void)state;
    static const struct {
        const char *iface;
        int32_t asked;
        uint64_t margin, setup, write, answer, hold, release;
    } cases[] = {
        {"m68-8", 0, 10, 20, 230, 160, 10, 100},
        {"m68-8", 300, 300, 20, 230, 160, 10, 100},
        {"i80-8", 0, 10, 10, 30, 70, 55, 80},
        {"i80-8", 300, 300, 10, 30, 70, 55, 80},
    };
    enum { SHIFTER_NS = 50, ANY = 1000000 };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct rig *rig = started_with((struct rig_options){.pair = {"m0420sd", cases[i].iface},
                                                            .clock_hz = 200000000,
                                                            .margin_ns = cases[i].asked});
        struct meter meter = {.i80 = cases[i].iface[0] == 'i', .last = rig->out.ports};
        uint64_t margin = cases[i].margin;
        uint8_t codes[2];
        rig->context = &meter;
        rig->on_ports = measure;
        assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"skew", 4));
        assert_ok(vfd_read_codes(&rig->vfd, 0, 0, codes, sizeof codes));

        assert_in_range(meter.setup, cases[i].setup + margin, ANY);
        assert_in_range(meter.write, cases[i].write + margin, ANY);
        assert_in_range(meter.hold, cases[i].hold + margin, ANY);
        assert_in_range(meter.read, cases[i].answer + 4 * margin, ANY);
        assert_in_range(meter.release, cases[i].release + SHIFTER_NS + margin, ANY);
        assert_in_range(meter.turn, SHIFTER_NS + margin, ANY);
        finish(rig);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_interval_has_its_margin)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
