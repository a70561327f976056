/* The SoC's 64 KiB. picolibc's "flash" is the part that is loaded and never written, so firmware
   starts afresh after a reset. */
__flash = 0x80000000;
__flash_size = 56K;
__ram = 0x8000E000;
__ram_size = 8K;
__stack_size = 2K;

/* No global pointer. The linker would use it for constants near the end of a large program, which
   then move out of its reach as the program shrinks, and fail the link. */
__global_pointer$ = 0;

INCLUDE picolibc.ld

/* Nothing calls the trap handler, so it must be asked for. */
EXTERN(bsp_on_display_interrupt)
