// Every kind of fault at every strobe of start-up, a first flush and a refresh, on the pairs
// without BUSY. Wired write-only, the driver cannot tell that anything happened, so its pins are
// recorded once and played to a fresh model for each fault.
#include "scene.h"

#define MAX_CHANGES 100000
#define RESTART_PS  (25 * VFDM_US)

enum { HOST_RESET = VFDM_MODULE_RESET + 1, KINDS };

static struct change {
    uint64_t time_ps;
    struct ports ports;
} recording[MAX_CHANGES];
static size_t change_count;

static void record(struct rig *rig)
{
    assert_true(change_count < MAX_CHANGES);
    recording[change_count++] = (struct change){rig->now_ps, rig->out.ports};
}

// Plays from `start_ps` until `end_ps`, or just until the host begins `last_strobe`.
static uint64_t play(struct vfdm *model, struct cable *cable, uint64_t start_ps, uint64_t end_ps,
                     uint64_t last_strobe, size_t *at)
{
    for (; start_ps + recording[*at].time_ps < end_ps; ++*at) {
        assert_true(*at + 1 < change_count);
        cable_drive(cable, start_ps + recording[*at].time_ps, &recording[*at].ports);
        if (vfdm_strobes(model) >= last_strobe)
            return start_ps + recording[(*at)++].time_ps;
    }
    return end_ps;
}

static bool recovers(struct vfdm_options options, int kind, uint64_t strobe,
                     const struct vfdm_glass *right)
{
    struct vfdm *model = vfdm_create(&options, NULL);
    struct vfdm_glass glass;
    struct cable cable;
    size_t at = 0;
    cable_init(&cable, model, &options, (struct cable_wiring){.write_only = true});
    if (kind != HOST_RESET)
        assert_true(vfdm_inject_at_strobe(model, (enum vfdm_fault)kind, strobe));

    uint64_t struck_ps = play(model, &cable, 0, VFDM_NEVER, strobe, &at), start_ps = 0;
    if (kind == HOST_RESET) {
        vfdm_note_host_reset(model, struck_ps + 1);
        cable_drive(&cable, struck_ps + 1, &recording[0].ports);
        start_ps = struck_ps + RESTART_PS;
        at = 0;
    }
    uint64_t end_ps = struck_ps + RECOVERY_MS * VFDM_MS;
    play(model, &cable, start_ps, end_ps, UINT64_MAX, &at);
    vfdm_finish(model, end_ps);
    vfdm_read_glass(model, &glass);
    assert_int_equal(vfdm_violations(model), 0);
    vfdm_destroy(model);
    return same_glass(&glass, right);
}

// Returns how many faults left the screen wrong. `stride` 1 is every strobe.
static unsigned sweep(const struct rig_pair *pair, bool repair, unsigned stride)
{
    struct rig *rig = rig_create(&(struct rig_options){.pair = *pair, .wiring.write_only = true});
    struct vfdm_options options = {.module = vfdm_find_module(pair->module)};
    struct vfdm_glass right;
    assert_true(vfdm_find_iface(options.module, pair->iface, &options.iface));

    change_count = 0;
    record(rig);
    rig->on_ports = record;
    start_scene(rig);
    if (!repair)
        vfd_screen_set_repair_period(&rig->screen, 0);
    assert_ok(rig_serve(rig, SCENE_MS));
    uint64_t strobes = vfdm_strobes(rig->model);
    vfdm_read_glass(rig->model, &right);
    assert_ok(rig_serve(rig, RECOVERY_MS));
    record(rig);
    record(rig); // the end, which no run reaches
    finish(rig);

    unsigned wrong = 0;
    for (int kind = 0; kind < KINDS; kind++)
        for (uint64_t strobe = 1; strobe <= strobes; strobe += stride) {
            options.seed++;
            wrong += !recovers(options, kind, strobe, &right);
        }
    return wrong;
}

static void every_fault_is_repaired(void **state)
{
    assert_int_equal(sweep(*state, true, 1), 0);
    assert_true(sweep(*state, false, 17) > 0);
}

static bool lacks_busy(const struct rig_pair *pair)
{
    return !has_busy(pair);
}

int main(void)
{
    TEST_PAIRS_IF(every_fault_is_repaired, lacks_busy);
    return suite_run();
}
