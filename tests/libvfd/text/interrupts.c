// The interrupt's handler may run at any point of any vfd_screen_ call.
//
// libvfd is built for this suite with a call at the start of every basic block, and with a memset()
// that can be interrupted too. Each call is made again and again, with the handler run one point
// later each time.
#include "fixture.h"
#include "vfd_widgets.h"

#define POINTS 80 // by then every call has long since kept the handler out

static struct rig *rig;
static struct vfd_screen before;
static unsigned points_left;

static void interrupt(void)
{
    bool changed = memcmp((const char *)&before, (const char *)&rig->screen, sizeof before) != 0;
    unsigned pushes = rig->pushes;
    vfd_screen_handle_irq(&rig->screen);
    if (changed && rig->pushes != pushes)
        fail_msg("the handler sent a screen that was being changed");
}

// NOLINTNEXTLINE(bugprone-reserved-identifier): the compiler's hook
void __sanitizer_cov_trace_pc(void)
{
    if (points_left > 0 && --points_left == 0)
        interrupt();
}

// The end goes first: C does not say in which order a memset() stores.
void *interruptible_memset(void *bytes, int value, size_t count)
{
    memset((char *)bytes + count / 2, value, count - count / 2);
    __sanitizer_cov_trace_pc();
    memset(bytes, value, count / 2);
    __sanitizer_cov_trace_pc();
    return bytes;
}

enum call {
    PUT,
    PRINT,
    CLEAR,
    SHIFT,
    MOVE_TO,
    SET_DIRECTION,
    DEFINE_GLYPH,
    USE_FONTS,
    SET_BRIGHTNESS,
    SET_ON,
    SET_CURSOR,
    REPAIR,
    BAR,
    FLUSH,
    SERVICE,
    INIT,
    CALLS
};

static void make_call(struct vfd_screen *screen, enum call call)
{
    switch (call) {
    case PUT:
        vfd_screen_put(screen, 1, 0, 0x416);
        break;
    case PRINT:
        vfd_screen_print(screen, "żx");
        break;
    case CLEAR:
        vfd_screen_clear(screen);
        break;
    case SHIFT:
        vfd_screen_shift(screen, 1, 0);
        break;
    case MOVE_TO:
        vfd_screen_move_to(screen, 3, 1);
        break;
    case SET_DIRECTION:
        vfd_screen_set_direction(screen, VFD_LEFT);
        break;
    case DEFINE_GLYPH:
        vfd_screen_define_glyph(screen, 0, (const uint8_t[8]){9, 9, 9});
        break;
    case USE_FONTS:
        vfd_screen_use_fonts(screen, NULL);
        break;
    case SET_BRIGHTNESS:
        vfd_screen_set_brightness(screen, 70);
        break;
    case SET_ON:
        vfd_screen_set_on(screen, false);
        break;
    case SET_CURSOR:
        vfd_screen_set_cursor(screen, VFD_BLINK);
        break;
    case REPAIR:
        vfd_screen_repair(screen);
        break;
    case BAR:
        vfd_draw_hbar(screen, 0, 1, 5, 3, 7);
        break;
    case FLUSH:
        vfd_screen_flush(screen);
        break;
    case SERVICE:
        vfd_screen_service(screen, 1000);
        break;
    default:
        vfd_screen_init(screen, &rig->vfd);
    }
}

// `point` 0 is never. The FIFO is too small for the handler, or the call, to finish the flush.
static void interrupt_at(enum call call, unsigned point, struct vfdm_glass *glass)
{
    assert_ok(rig_start(rig));
    assert_ok(vfd_wait_idle(&rig->vfd));
    vfd_screen_set_cursor(&rig->screen, VFD_UNDERLINE);
    vfd_screen_print(&rig->screen, "Łódź, Kraków, Gdańsk, Białystok");
    vfd_screen_put(&rig->screen, 9, 0, VFD_CUSTOM_GLYPH(0));
    vfd_screen_flush_in_background(&rig->screen);

    memcpy(&before, &rig->screen, sizeof before);
    points_left = point;
    make_call(&rig->screen, call);
    points_left = 0;
    assert_true(rig_drain(rig));
    if (point == 0)
        interrupt(); // the call has paused the flush for good

    show(rig);
    vfdm_read_glass(rig->model, glass);
}

static void no_call_lets_the_handler_see_it_half_done(void **state)
{
    (void)state;
    rig = rig_create(&(struct rig_options){
        .pair = {"m0420sd", "m68-8"}, .clock_hz = 4000000, .build = PERIPHERAL_SHALLOW});
    for (enum call call = 0; call < CALLS; call++) {
        struct vfdm_glass right, glass;
        interrupt_at(call, 0, &right);
        for (unsigned point = 1; point <= POINTS; point++) {
            interrupt_at(call, point, &glass);
            if (!same_glass(&right, &glass))
                fail_msg("call %d, interrupted at point %u", call, point);
        }
    }
    finish(rig);
}

static void the_handler_keeps_out_of_a_batch(void **state)
{
    (void)state;
    rig = started("m0420sd", "m68-8");
    vfd_screen_print(&rig->screen, "later");
    vfd_screen_flush_in_background(&rig->screen);
    unsigned pushes = rig->pushes;
    vfd_begin_batch(&rig->vfd);
    assert_ok(vfd_screen_handle_irq(&rig->screen));
    assert_int_equal(rig->pushes, pushes);
    assert_ok(vfd_end_batch(&rig->vfd));
    finish(rig);
}

// A repair begins only on an idle wire, and low water would interrupt without end until then.
static void a_repair_in_the_background_waits_quietly(void **state)
{
    (void)state;
    unsigned interrupts = 0;
    rig = started("m20sd03gs", "uart");
    vfd_screen_print(&rig->screen, "a slow wire");
    assert_ok(vfd_screen_flush(&rig->screen));
    vfd_screen_repair(&rig->screen);
    vfd_screen_flush_in_background(&rig->screen);
    for (unsigned us = 0; us < 100000; us += 100) {
        rig_run_us(rig, 100);
        if (rig->out.irq && ++interrupts)
            vfd_screen_handle_irq(&rig->screen);
    }
    assert_int_equal(interrupts, 2);
    finish(rig);
}

int main(void)
{
    TEST(no_call_lets_the_handler_see_it_half_done);
    TEST(the_handler_keeps_out_of_a_batch);
    TEST(a_repair_in_the_background_waits_quietly);
    return suite_run();
}
