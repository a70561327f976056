// A live model inside someone else's simulator: what vfd_model and the cocotb package share. It
// reads options, finds pins and reports with replay's code, and holds no rule of its own.
//
// Times are the simulator's ticks. Only the last sample of a tick counts, as in a dump, so the
// model learns of it one tick later and dates it back.
//
//     on a change, and at vfdmi_face_alarm():   vfdmi_face_sample(), then drive vfdmi_face_output()
//
// A function that returns false has said why, as an error.
#ifndef FACE_H
#define FACE_H

#include "vfdmodel.h"

enum face_language { FACE_VERILOG, FACE_PYTHON };
enum face_speech { FACE_NOTE, FACE_WARNING, FACE_FAILURE, FACE_ERROR };

// Gets whole lines, without the last line end.
typedef void face_voice(enum face_speech kind, const char *text);

struct face;

// A tick is 10 to the power `precision` seconds.
struct face *vfdmi_face_create(const char *name, int precision, enum face_language language,
                               face_voice *voice);
void vfdmi_face_destroy(struct face *face);

// ---- Before the start ----

// An option of `vfdsim replay`, without its dashes. An empty value leaves the default.
void vfdmi_face_set(struct face *face, const char *option, const char *value);
void vfdmi_face_set_flag(struct face *face, const char *option);

// In Python, a signal among which the pins are sought. In Verilog the pins are the ports.
void vfdmi_face_offer(struct face *face, const char *path, size_t name_length, int msb, int lsb,
                      bool indexed);

// Powers the module on.
bool vfdmi_face_start(struct face *face, uint64_t tick);

// ---- Wires, numbered as in replay's connector.h ----

// The offered signal that a wire is `bit` of, counted from the right; or -1.
int vfdmi_face_signal_of(const struct face *face, unsigned wire, unsigned *bit);

// `strong` are the wires known to be driven, and not merely pulled.
void vfdmi_face_sample(struct face *face, uint64_t tick, uint32_t high, uint32_t floating,
                       uint32_t unknown, uint32_t strong);
struct vfdm_levels vfdmi_face_output(const struct face *face);
uint64_t vfdmi_face_alarm(const struct face *face); // a later tick, or VFDM_NEVER

// ---- What users call. Sample before each, and drive the output after it ----

bool vfdmi_face_expect_row(struct face *face, int row, const char *text);
bool vfdmi_face_expect_screen(struct face *face, const char *text);
bool vfdmi_face_save_png(struct face *face, const char *path);
bool vfdmi_face_inject(struct face *face, const char *fault);

struct vfdm_text vfdmi_face_row(struct face *face, unsigned row); // empty past the last
bool vfdmi_face_lit(struct face *face);
const struct vfdm_finding *vfdmi_face_finding(const struct face *face, size_t index); // or NULL
uint64_t vfdmi_face_count(const struct face *face, bool warnings);

// An error of the caller's own stops the simulation, so the verdict cannot be a pass.
void vfdmi_face_abandon(struct face *face);

// Says the screen and the verdict, once. Returns the exit status that vfdsim would.
int vfdmi_face_finish(struct face *face);

#endif
