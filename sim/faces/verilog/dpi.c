// vfd_model on Verilator: what vfd_model.v imports besides face.h, and the exit status.
#include <stdlib.h>
#include <unistd.h>

#include "face.h"
#include "message.h"

static struct face **faces;
static size_t face_count;

// Flushed at once, as Verilator's $fatal aborts.
static void speak(enum face_speech kind, const char *text)
{
    (void)kind;
    puts(text);
    fflush(stdout);
}

// The program's main() is Verilator's or the user's, and knows nothing of the model. This runs once
// it has returned, so after every final block, and once its dumps are closed.
static void on_exit_of_program(void)
{
    int worst = EXIT_PASSED;
    for (size_t i = 0; i < face_count; i++) {
        int status = vfdmi_face_finish(faces[i]);
        worst = status > worst ? status : worst;
    }
    if (worst != EXIT_PASSED) {
        fflush(NULL);
        _exit(worst);
    }
}

struct face *vfdmi_face_dpi_create(const char *name, int precision)
{
    if (face_count == 0)
        atexit(on_exit_of_program);
    faces = must_have(realloc(faces, (face_count + 1) * sizeof(struct face *)));
    return faces[face_count++] = vfdmi_face_create(name, precision, FACE_VERILOG, speak);
}

// With two states there is no x or z, nor any sign of who drives a line.
void vfdmi_face_dpi_sample(struct face *face, uint64_t tick, uint32_t pins, uint32_t *value,
                           uint32_t *driven)
{
    vfdmi_face_sample(face, tick, pins, 0, 0, 0);
    const struct vfdm_levels output = vfdmi_face_output(face);
    *value = (output.value & VFDM_DATA) | (output.value & VFDM_BUSY ? VFDM_DATA + 1 : 0);
    *driven = output.driven & VFDM_DATA;
}

static void finish_one(void *face)
{
    vfdmi_face_finish(face);
}

// For Verilated::addExitCb(), whose callbacks are all that runs after $fatal or $stop.
void (*vfdmi_face_dpi_finisher(void))(void *)
{
    return finish_one;
}

void vfdmi_face_dpi_stop(void)
{
    exit(EXIT_BAD_USAGE);
}
