// After any one fault, the screen is right again within a second.
//
// Each kind of fault strikes during start-up, a first flush and a periodic refresh, at a seeded
// sample of strobes. The thorough run strikes every one on the M20SD03GS, whose BUSY feeds back;
// every_fault.c does that for the rest.
#include "scene.h"

#define EVERY_STROBE 0

enum { HOST_RESET = VFDM_BUSY_STUCK + 1, KINDS, NO_FAULT };

struct trial {
    struct rig_options options;
    int kind;
    uint64_t strobe;
    bool repair;
    bool animated;   // a glyph is redefined on every frame
    bool reads_back; // as well as repairing blind

    bool struck;
    jmp_buf restart;
    uint64_t struck_ps, strobes;
    struct vfdm_glass glass;
};

static void watch_for_the_strike(struct rig *rig)
{
    struct trial *trial = rig->context;
    if (trial->struck || vfdm_strobes(rig->model) < trial->strobe)
        return;
    trial->struck = true;
    trial->struck_ps = rig->now_ps;
    if (trial->kind == HOST_RESET)
        longjmp(trial->restart, 1);
}

static void boot(struct rig *rig, const struct trial *trial)
{
    start_scene(rig);
    if (!trial->repair)
        vfd_screen_set_repair_period(&rig->screen, 0);
}

static void run_frame(struct rig *rig, const struct trial *trial, unsigned frame)
{
    if (trial->animated)
        animate_scene(rig, frame);
    if (trial->reads_back && frame % 60 == 40)
        vfd_screen_verify(&rig->screen);
    rig_serve(rig, 10);
}

// Leaves in trial->glass what shows a second after the fault, or after the first refresh.
static void run(struct trial *trial)
{
    struct rig *rig = rig_create(&trial->options);
    rig->context = trial;
    trial->struck = false;
    if (trial->kind != NO_FAULT)
        rig->on_ports = watch_for_the_strike;
    if (trial->kind < HOST_RESET)
        assert_true(vfdm_inject_at_strobe(rig->model, (enum vfdm_fault)trial->kind, trial->strobe));

    if (setjmp(trial->restart))
        rig_reset_host(rig);
    boot(rig, trial);
    for (unsigned frame = 0; rig->now_ps < (trial->struck ? trial->struck_ps + RECOVERY_MS * VFDM_MS
                                                          : SCENE_MS * VFDM_MS);
         frame++)
        run_frame(rig, trial, frame);
    read_scene(rig->model, &trial->glass);
    trial->strobes = vfdm_strobes(rig->model);
    assert_int_equal(rig_violations(rig), 0);
    rig_destroy(rig);
}

// Returns how many trials left the screen wrong.
static unsigned sweep(struct trial healthy, unsigned samples)
{
    healthy.kind = NO_FAULT;
    struct trial trial = healthy;
    bool busy_is_wired = has_busy(&trial.options.pair) && !trial.options.wiring.no_busy;
    unsigned wrong = 0;
    uint32_t seed = 1;
    run(&healthy);

    for (trial.kind = 0; trial.kind < KINDS; trial.kind++)
        for (unsigned i = 0; i < (samples ? samples : healthy.strobes); i++) {
            if (trial.kind == VFDM_BUSY_STUCK && !busy_is_wired)
                break;
            trial.strobe = 1 + (samples ? next_random(&seed, (uint32_t)healthy.strobes) : i);
            trial.options.model.seed = i;
            run(&trial);
            assert_true(trial.struck);
            if (!same_glass(&trial.glass, &healthy.glass) && wrong++ == 0 && trial.repair)
                print_error("# fault kind %d at strobe %u\n", trial.kind, (unsigned)trial.strobe);
        }
    return wrong;
}

static struct trial trial_for(void **state)
{
    return (struct trial){.options = {.pair = *(const struct rig_pair *)*state,
                                      .clock_hz = 4000000,
                                      .wiring.write_only = true},
                          .repair = true};
}

static unsigned samples(void)
{
    return suite_is_thorough ? 6 : 3;
}

static void any_one_fault_is_repaired(void **state)
{
    struct trial trial = trial_for(state);
    unsigned count = has_busy(*state) && suite_is_thorough ? EVERY_STROBE : samples();
    assert_int_equal(sweep(trial, count), 0);
    if (has_busy(*state)) {
        trial.options.model.baud = 1200;
        if (strcmp(trial.options.pair.iface, "uart") == 0)
            assert_int_equal(sweep(trial, count), 0);
        trial.options.wiring.no_busy = true;
        assert_int_equal(sweep(trial, count), 0);
    }
}

static void also_with_a_small_fifo_and_an_animated_glyph(void **state)
{
    struct trial trial = trial_for(state);
    trial.options.build = PERIPHERAL_SHALLOW;
    trial.animated = true;
    assert_int_equal(sweep(trial, samples()), 0);
}

// The module may then answer when it should not, and a fault may strike a read.
static void also_with_reads_wired_and_used(void **state)
{
    struct trial trial = trial_for(state);
    trial.options.wiring.write_only = false;
    trial.reads_back = true;
    assert_int_equal(sweep(trial, samples()), 0);
}

static void without_repair_the_damage_stays(void **state)
{
    struct trial trial = trial_for(state);
    trial.repair = false;
    assert_true(sweep(trial, samples()) > 0);
}

int main(void)
{
    TEST_PAIRS(any_one_fault_is_repaired);
    TEST_PAIRS(also_with_a_small_fifo_and_an_animated_glyph);
    TEST_PAIRS(also_with_reads_wired_and_used);
    TEST_PAIRS(without_repair_the_damage_stays);
    return suite_run();
}
