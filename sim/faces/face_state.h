// The inside of a face, shared by its parts.
#ifndef FACE_STATE_H
#define FACE_STATE_H

#include "connector.h"
#include "doubts.h"
#include "face.h"

struct face {
    char *name;
    enum face_language language;
    face_voice *voice;

    size_t word_count;
    char **words; // a command line for replay
    struct options options;
    struct vcd_signal *signals;
    struct vcd_header header;
    struct pin_map map;
    struct connector connector;

    struct vfdm *model; // NULL unless it has started
    uint64_t tick, power_on_ps;
    struct vcd_step step; // the latest sample
    uint32_t strong;
    bool pending; // the model has yet to learn of it
    struct vfdm_levels output;
    uint32_t host_drives;

    struct doubts doubts;
    struct result result;
    size_t findings_said;
    enum vfdm_screen_check screen;
    bool out_of_time, refused, finished;
};

// wires.c
uint64_t face_time_ps(const struct face *face, uint64_t tick);
// Gives the model this tick's sample without waiting for the next.
void face_catch_up(struct face *face);

// speech.c
void face_say(struct face *face, enum face_speech kind, const char *text);
void face_say_findings(struct face *face); // those that are new
void face_say_tallies(struct face *face);

// Between these, complain() speaks through the face. The second returns `succeeded`.
void face_hear_complaints(void);
bool face_say_complaints(struct face *face, bool succeeded);

#endif
