// For first power-up: checks the data lines, lights every dot, shows which ROM an LCD has, pages
// through the ROM and walks the pins. It reports on the UART, and exits with 1 if it found a fault.
#include <stdio.h>
#include <string.h>

#include "bsp.h"
#include "selftest.h"

static struct vfd vfd;
static struct vfd_config config;

static void print_lines(uint8_t lines, const char *separator, const char *ending)
{
    for (unsigned line = 0; lines >> line; line++)
        if (lines >> line & 1)
            printf("%s%s", data_line_name(&config, line), lines >> line > 1 ? separator : ending);
}

static void print_diagnosis(struct diagnosis found)
{
    fputs("data lines: ", stdout);
    if (!vfd_supports(&vfd, VFD_HAS_READS))
        puts("not checked, as they cannot be read");
    else if (found.verdict == LINES_GOOD)
        puts("good");
    else if (found.verdict == LINES_SILENT)
        printf("no answer; check power, jumpers, %s\n",
               config.iface == VFD_SERIAL ? "stb, sck, and whether sio is stuck high or open"
                                          : "the control lines and the shifter");
    else if (found.verdict == LINES_UNEXPLAINED)
        puts("wrong, but not by a stuck line or one swap");
    print_lines(found.swapped, " and ", " swapped\n");
    print_lines(found.stuck_low, ", ", found.stuck_high ? " stuck low; " : " stuck low\n");
    print_lines(found.stuck_high, ", ", " stuck high or open\n");
}

static enum vfd_status show_everything(void)
{
    enum vfd_status status = restart_display(&vfd, &config);
    if (!status)
        status = show_all_dots(&vfd);
    if (!status && vfd_supports(&vfd, VFD_HAS_ROM_CHOICE))
        status = show_rom_choice(&vfd);
    return status ? status : show_rom(&vfd);
}

int main(void)
{
    config = bsp_vfd_config();
    bsp_start_display(&vfd);
    printf("selftest for the %s\n", vfd_name(&vfd));

    struct diagnosis found = {.verdict = LINES_GOOD};
    if (vfd_supports(&vfd, VFD_HAS_READS))
        found = diagnose_lines(&vfd, config.iface);
    print_diagnosis(found);
    enum vfd_status status = found.verdict == LINES_GOOD ? show_everything() : VFD_OK;
    walk_pins(&vfd, &config);

    // Again, for a terminal that was opened late.
    print_diagnosis(found);
    if (status)
        printf("display: %s\n", vfd_status_text(status));
    bool failed = found.verdict != LINES_GOOD || status;
    const char *ending = failed ? "selftest failed" : "selftest done";
    restart_display(&vfd, &config);
    show_text(&vfd, strlen(ending) <= vfd_columns(&vfd) ? ending : strchr(ending, ' ') + 1);
    puts(ending);
    return failed;
}
