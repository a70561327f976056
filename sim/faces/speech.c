// What a face says: replay's own words, with its options spelt as the bench's language has them.
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "face_state.h"
#include "message.h"

struct buffer {
    FILE *stream;
    char *text;
    size_t length;
};

static FILE *open_buffer(struct buffer *buffer)
{
    return buffer->stream = must_have(open_memstream(&buffer->text, &buffer->length));
}

// The caller frees the text, which has no line end after its last line.
static char *close_buffer(struct buffer *buffer)
{
    fclose(buffer->stream);
    if (buffer->length > 0 && buffer->text[buffer->length - 1] == '\n')
        buffer->text[buffer->length - 1] = '\0';
    return buffer->text;
}

// Instances share Verilog's one console, so a heading shows whose lines follow.
void face_say(struct face *face, enum face_speech kind, const char *text)
{
    static const struct face *last_speaker;
    if (face->language == FACE_VERILOG && face != last_speaker) {
        char *heading = formatted("vfd_model %s:", face->name);
        face->voice(FACE_NOTE, heading);
        free(heading);
    }
    last_speaker = face;
    face->voice(kind, text);
}

// Each writes the start of `text` in the face's terms, and returns how many bytes that took, or 0.

static size_t put_pin_example(const char *text, FILE *stream)
{
    char pin[16], signal[16];
    int length = 0;
    if (sscanf(text, "--pin %15[A-Za-z0-9_]=%15[A-Z]%n", pin, signal, &length) == 2)
        fprintf(stream, "pins={\"%s\": %s}", pin, signal);
    return (size_t)length;
}

static size_t put_phrase(const struct face *face, const char *text, FILE *stream)
{
    static const struct phrase {
        const char *replay, *in[FACE_PYTHON + 1];
    } phrases[] = {
        {"the capture", {"the simulation", "the simulation"}},
        {"The file's", {"", "The design's"}},
        {"--pin", {"the ports", "pins"}},
    };
    for (size_t i = 0; i < sizeof phrases / sizeof *phrases; i++) {
        size_t length = strlen(phrases[i].replay);
        if (strncmp(text, phrases[i].replay, length) == 0) {
            fputs(phrases[i].in[face->language], stream);
            return length;
        }
    }
    return 0;
}

static size_t put_option(const struct face *face, const char *text, FILE *stream)
{
    if (strncmp(text, "--", 2) != 0)
        return 0;
    size_t length = strspn(text, "-abcdefghijklmnopqrstuvwxyz");
    for (const char *c = text + 2; c < text + length; c++)
        fputc(*c == '-' ? '_' : face->language == FACE_VERILOG ? toupper(*c) : *c, stream);
    return length;
}

static void say_respelt(struct face *face, enum face_speech kind, const char *text)
{
    struct buffer buffer;
    FILE *stream = open_buffer(&buffer);
    fputs(kind == FACE_ERROR && face->language == FACE_VERILOG ? "error: " : "", stream);
    while (*text) {
        size_t taken = face->language == FACE_PYTHON ? put_pin_example(text, stream) : 0;
        taken = taken ? taken : put_phrase(face, text, stream);
        text += taken ? taken : put_option(face, text, stream);
        size_t rest = strcspn(text, " \n");
        rest += text[rest] != '\0';
        text += fwrite(text, 1, rest, stream);
    }
    if (*close_buffer(&buffer))
        face_say(face, kind, buffer.text);
    free(buffer.text);
}

void face_say_findings(struct face *face)
{
    const struct findings *findings = &face->result.findings;
    while (face->findings_said < findings->kept_count) {
        const struct vfdm_finding *finding = &findings->kept[face->findings_said++];
        say_respelt(face, finding->warning ? FACE_WARNING : FACE_FAILURE,
                    vfdm_finding_text(finding).text);
    }
}

void face_say_tallies(struct face *face)
{
    struct buffer buffer;
    findings_print_tallies(&face->result.findings, true, open_buffer(&buffer));
    findings_print_tallies(&face->result.findings, false, buffer.stream);
    say_respelt(face, FACE_NOTE, close_buffer(&buffer));
    free(buffer.text);
}

static struct buffer heard;

void face_hear_complaints(void)
{
    divert_complaints(open_buffer(&heard));
}

bool face_say_complaints(struct face *face, bool succeeded)
{
    divert_complaints(NULL);
    close_buffer(&heard);
    if (!succeeded)
        say_respelt(face, FACE_ERROR, heard.text);
    free(heard.text);
    // Python raises an exception instead, which a test may catch.
    face->refused |= !succeeded && face->language == FACE_VERILOG;
    return succeeded;
}
