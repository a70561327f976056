// Ends the run, with its reports, when native firmware crashes or lets no time pass.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for the registers of a context
#include <fcntl.h>
#include <inttypes.h>
#include <libelf.h>
#include <link.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <ucontext.h>
#include <unistd.h>
#include <unwind.h>

#include "bus_master.h"
#include "host.h"

#define STACK_BYTES   (8UL << 20)
#define TICK_US       10000 // of CPU time, so that a pause in a debugger does not count
#define STUCK_TICKS   100
#define STUCK_SECONDS 5
#define MAX_FRAMES    64

// NOLINTNEXTLINE(bugprone-reserved-identifier): there only if the program has a sanitiser
__attribute__((weak)) void __sanitizer_set_death_callback(void (*callback)(void));

// The firmware's own, innermost first.
static struct frames {
    size_t count;
    uintptr_t pcs[MAX_FRAMES];
    bool in_library; // the signal came in the C library or the simulator
} frames;

static sigjmp_buf broken_stack;
static volatile sig_atomic_t unwinding, ending;
static uintptr_t stack_top;

static bool is_firmware(uintptr_t pc)
{
    return pc >= (uintptr_t)host.firmware.code && pc < (uintptr_t)host.firmware.code_end;
}

static _Unwind_Reason_Code note_frame(struct _Unwind_Context *context, void *unused)
{
    (void)unused;
    int interrupted;
    uintptr_t pc = _Unwind_GetIPInfo(context, &interrupted);
    frames.in_library |= interrupted && !is_firmware(pc);
    if (is_firmware(pc))
        frames.pcs[frames.count++] = interrupted ? pc : pc - 1; // the call, not what follows it
    return frames.count < MAX_FRAMES ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void unwind(void)
{
    frames = (struct frames){0};
    unwinding = true;
    if (sigsetjmp(broken_stack, 1) == 0)
        _Unwind_Backtrace(note_frame, NULL);
    unwinding = false;
}

static int note_load_address(struct dl_phdr_info *first, size_t size, void *address)
{
    (void)size;
    *(uintptr_t *)address = first->dlpi_addr;
    return 1;
}

static struct place place_of_frame(size_t frame, bool near)
{
    if (frame >= frames.count)
        return place_of(NULL, 0, true);
    uintptr_t load_address;
    dl_iterate_phdr(note_load_address, &load_address);
    elf_version(EV_CURRENT);
    int file = open("/proc/self/exe", O_RDONLY);
    Elf *elf = elf_begin(file, ELF_C_READ_MMAP, NULL);
    struct place place = place_of(elf, frames.pcs[frame] - load_address, near);
    elf_end(elf);
    close(file);
    return place;
}

struct place crashes_find_caller(void)
{
    unwind();
    return place_of_frame(0, false);
}

// Nothing is known of the code at a wild address, so the unwinder is sent back to the call.
static bool undo_wild_call(ucontext_t *context, uintptr_t address)
{
#ifdef __x86_64__
    greg_t *registers = context->uc_mcontext.gregs;
    if ((uintptr_t)registers[REG_RIP] == address) {
        registers[REG_RIP] = *(const greg_t *)registers[REG_RSP] - 1;
        registers[REG_RSP] += sizeof(greg_t);
        return true;
    }
#endif
    (void)context, (void)address;
    return false;
}

static int end_by_bad_address(uintptr_t address, bool wild_call)
{
    bool overflow = !wild_call && stack_top - address < 2 * STACK_BYTES;
    unwind();
    // The innermost calls of a runaway recursion are only the last straw.
    const struct place place =
        place_of_frame(overflow && frames.count == MAX_FRAMES ? MAX_FRAMES - 1 : 0, wild_call);
    char what[160];
    snprintf(what, sizeof what, "%s address 0x%08" PRIxPTR "%s",
             overflow ? "stack overflow at" : "stray access to", address,
             bus_master_reaches(address)
                 ? ", a register that native firmware reaches only through libvfd and the BSP,"
                 : "");
    return host_fail(ENDED_STRAY_ACCESS, address, what, &place);
}

int crashes_end_by_stray_access(uintptr_t address)
{
    ending = true;
    return end_by_bad_address(address, false);
}

static int end_by_trap(const char *cause)
{
    const struct place place = crashes_find_caller();
    char what[80];
    snprintf(what, sizeof what, "trap: %s", cause);
    return host_fail(ENDED_TRAP, place.pc, what, &place);
}

static void on_crash(int number, siginfo_t *info, void *context)
{
    if (unwinding)
        siglongjmp(broken_stack, 1);
    if (ending) { // the firmware has damaged the simulator too
        signal(number, SIG_DFL);
        raise(number);
    }
    ending = true;
    uintptr_t address = (uintptr_t)info->si_addr;
    if (number == SIGSEGV && info->si_code == SI_KERNEL) // the CPU does not say which address
        _Exit(end_by_trap("a wild pointer or return address"));
    if (number == SIGSEGV || number == SIGBUS)
        _Exit(end_by_bad_address(address, undo_wild_call(context, address)));
    _Exit(end_by_trap(number == SIGABRT  ? "abort"
                      : number == SIGFPE ? "division by zero, or its overflow,"
                                         : "illegal instruction"));
}

// The sanitiser has printed its own report, and ends the process after this.
static void on_sanitiser_error(void)
{
    if (!ending) {
        ending = true;
        end_by_trap("a sanitiser found an error");
    }
}

static _Noreturn void end_as_stuck(void)
{
    ending = true;
    const struct place place = place_of_frame(0, false);
    _Exit(host_fail(ENDED_STUCK, 0,
                    "the firmware is stuck: native time passes only in bus accesses and BSP calls, "
                    "so put bsp_sleep_ms() into the loop",
                    &place));
}

static void on_tick(int number)
{
    (void)number;
    if (ending || host.simulating || ++host.idle_ticks < STUCK_TICKS)
        return;
    // Writing the reports needs malloc(), so a tick that falls outside it is worth waiting for.
    unwind();
    if (!frames.in_library || host.idle_ticks >= 5 * STUCK_TICKS)
        end_as_stuck();
}

// Firmware that waits in the host's sleep() or getchar() takes no CPU time, and so gets no tick.
// A pause in a debugger, however long, is one second here.
static void on_second(int number)
{
    (void)number;
    if (ending || host.simulating || ++host.idle_seconds < STUCK_SECONDS)
        return;
    unwind();
    if (frames.in_library)
        end_as_stuck();
}

static void start_watchdog(int timer, int number, void (*handler)(int), struct timeval period)
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART | SA_ONSTACK};
    sigaddset(&action.sa_mask, SIGVTALRM); // both unwind into `frames`
    sigaddset(&action.sa_mask, SIGALRM);
    sigaction(number, &action, NULL);
    setitimer(timer, &(struct itimerval){period, period}, NULL);
}

// A stack without a limit would take all the memory before it overflowed.
static void limit_stack(void)
{
    struct rlimit limit;
    stack_top = (uintptr_t)__builtin_frame_address(0);
    if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur > STACK_BYTES) {
        limit.rlim_cur = STACK_BYTES;
        setrlimit(RLIMIT_STACK, &limit);
    }
}

void crashes_catch(void)
{
    static char spare_stack[1 << 20];
    static const int crashes[] = {SIGSEGV, SIGBUS, SIGILL, SIGTRAP, SIGFPE, SIGABRT};
    limit_stack();
    sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
    const struct sigaction crash = {.sa_sigaction = on_crash,
                                    .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
    for (size_t i = 0; i < sizeof crashes / sizeof *crashes; i++)
        sigaction(crashes[i], &crash, NULL);
    if (__sanitizer_set_death_callback)
        __sanitizer_set_death_callback(on_sanitiser_error);

    start_watchdog(ITIMER_VIRTUAL, SIGVTALRM, on_tick, (struct timeval){.tv_usec = TICK_US});
    start_watchdog(ITIMER_REAL, SIGALRM, on_second, (struct timeval){.tv_sec = 1});
}

bool crashes_sanitiser_is_linked_in(void)
{
    return is_firmware((uintptr_t)__sanitizer_set_death_callback);
}
