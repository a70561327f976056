// Shows characters that a linked font draws, and that the built-in scripts after it would spell.
#include <bsp.h>
#include <vfd_screen.h>

extern const vfd_script vfd_script_mine;

static const vfd_script *const scripts[] = {&vfd_script_mine, &vfd_script_katakana,
                                            &vfd_script_symbols, NULL};
static struct vfd vfd;
static struct vfd_screen screen;

int main(void)
{
    bsp_start_display(&vfd);
    vfd_screen_init(&screen, &vfd);
    vfd_screen_use_fonts(&screen, scripts);
    vfd_screen_print(&screen, "ヰﬁ￥\u1161ア");
    return vfd_screen_flush_blocking(&screen) != VFD_OK || vfd_wait_idle(&vfd) != VFD_OK;
}
