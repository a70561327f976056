// After any one fault, the screen is right again within a second.
//
// Each kind of fault strikes during start-up, a first flush and a periodic refresh: at every strobe
// on the M20SD03GS, whose BUSY feeds back, and at a seeded sample elsewhere. every_fault.c does the
// rest.
#include "scene.h"

#define EVERY_STROBE 0

enum { HOST_RESET = VFDM_BUSY_STUCK + 1, KINDS, NO_FAULT };

struct trial {
    struct rig_options options;
    int kind;
    uint64_t strobe;
    bool repair;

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
    while (rig->now_ps <
           (trial->struck ? trial->struck_ps + RECOVERY_MS * VFDM_MS : SCENE_MS * VFDM_MS))
        rig_serve(rig, 10);
    // The glass may be caught in a refresh's first microseconds.
    rig_run_us(rig, 100);
    vfdm_read_glass(rig->model, &trial->glass);
    trial->strobes = vfdm_strobes(rig->model);
    assert_int_equal(rig_violations(rig), 0);
    rig_destroy(rig);
}

// Returns how many trials left the screen wrong.
static unsigned sweep(struct rig_options options, bool repair, unsigned samples)
{
    struct trial healthy = {.options = options, .kind = NO_FAULT, .repair = repair};
    struct trial trial = healthy;
    bool busy_is_wired = has_busy(&options.pair) && !options.wiring.no_busy;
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
            if (!same_glass(&trial.glass, &healthy.glass) && wrong++ == 0 && repair)
                print_error("# fault kind %d at strobe %u\n", trial.kind, (unsigned)trial.strobe);
        }
    return wrong;
}

static struct rig_options options_for(void **state)
{
    return (struct rig_options){
        .pair = *(const struct rig_pair *)*state, .clock_hz = 4000000, .wiring.write_only = true};
}

static void any_one_fault_is_repaired(void **state)
{
    struct rig_options options = options_for(state);
    unsigned samples = has_busy(*state) && suite_is_thorough ? EVERY_STROBE : 4;
    assert_int_equal(sweep(options, true, samples), 0);
    if (has_busy(*state)) {
        options.model.baud = 1200;
        if (strcmp(options.pair.iface, "uart") == 0)
            assert_int_equal(sweep(options, true, samples), 0);
        options.wiring.no_busy = true;
        assert_int_equal(sweep(options, true, samples), 0);
    }
}

static void without_repair_the_damage_stays(void **state)
{
    assert_true(sweep(options_for(state), false, 6) > 0);
}

int main(void)
{
    TEST_PAIRS(any_one_fault_is_repaired);
    TEST_PAIRS(without_repair_the_damage_stays);
    return suite_run();
}
