#include "waveform.h"

#include <math.h>

#include "lanes.h"
#include "markup.h"
#include "units.h"

enum { DIMENSION_PITCH = 32, AXIS_HEIGHT = 26, ARROW_LENGTH = 9 };
enum { CHANGES_AROUND = 28, FEWEST_AROUND = 4 };

static const double PADDING = 0.3; // of the close-up, on each side
static const double PAUSE = 12;    // times the traffic so far: where that traffic ends
static const double ROOM_FOR_ARROWS = 7, ROOM_FOR_LABEL = 25; // in percent of the width

// In picoseconds from the edge that the limit counts from.
struct timing {
    uint64_t origin_ps;
    double from, to, deadline;
};

struct figure {
    FILE *file;
    const struct clip *clip;
    struct lanes lanes;
    struct window window;
};

// A datasheet counts a set-up time back from the strobe, and any other on from its first edge.
static struct timing timing_of(const struct vfdm_finding *finding)
{
    double measured = (double)finding->measured_ps, limit = (double)finding->limit_ps;
    bool from_level = (finding->from_pins & (VFDM_DATA | VFDM_RS)) != 0;
    if (!finding->timed)
        return (struct timing){.origin_ps = finding->time_ps};
    if (from_level && !(finding->from_pins & finding->to_pins))
        return (struct timing){finding->from_ps + (uint64_t)finding->measured_ps, -measured, 0,
                               -limit};
    return (struct timing){finding->from_ps, 0, measured, limit};
}

static struct window padded(struct window window, double share)
{
    double padding = share * fmax(window.right - window.left, PS_PER_NS);
    return (struct window){window.origin_ps, window.left - padding, window.right + padding};
}

// Widens a window change by change, nearest first, and stops at a long pause.
static struct window with_traffic(const struct clip *clip, struct window window)
{
    size_t before = 0, after = 0; // the nearest changes outside it are before - 1, and after
    for (size_t i = 0; i < clip->count; i++) {
        before += window_offset(&window, clip->changes[i].time_ps) < window.left;
        after += window_offset(&window, clip->changes[i].time_ps) <= window.right;
    }
    // The first entry gives the levels at the start, and is no change.
    while (after - before < CHANGES_AROUND && (before > 1 || after < clip->count)) {
        double back = INFINITY, on = INFINITY;
        if (before > 1)
            back = window.left - window_offset(&window, clip->changes[before - 1].time_ps);
        if (after < clip->count)
            on = window_offset(&window, clip->changes[after].time_ps) - window.right;
        if (after - before >= FEWEST_AROUND &&
            fmin(back, on) > PAUSE * (window.right - window.left))
            break;
        if (back <= on) {
            window.left -= back;
            before--;
        } else {
            window.right += on;
            after++;
        }
    }
    return window;
}

static double x_of(const struct figure *figure, double offset)
{
    return window_percent(&figure->window, offset);
}

static int lanes_bottom(const struct figure *figure)
{
    return (int)figure->lanes.count * LANE_PITCH;
}

static void draw_line(const struct figure *figure, const char *class, double x1, int y1, double x2,
                      int y2)
{
    fprintf(figure->file, "<line class=\"%s\" x1=\"%.2f%%\" y1=\"%d\" x2=\"%.2f%%\" y2=\"%d\"/>",
            class, x1, y1, x2, y2);
}

static void draw_band(const struct figure *figure, const char *class, double a, double b)
{
    double left = fmax(x_of(figure, fmin(a, b)), 0), right = fmin(x_of(figure, fmax(a, b)), 100);
    if (left < right)
        fprintf(figure->file, "<rect class=\"%s\" x=\"%.2f%%\" width=\"%.2f%%\" height=\"%d\"/>",
                class, left, right - left, lanes_bottom(figure));
}

// Steps of 1, 2 or 5, few enough that their labels fit a phone.
static void draw_axis(const struct figure *figure, int y)
{
    const struct window *window = &figure->window;
    double least = (window->right - window->left) / 5, step = pow(10, floor(log10(least)));
    step *= least <= step ? 1 : least <= 2 * step ? 2 : least <= 5 * step ? 5 : 10;
    draw_line(figure, "axis", 0, y, 100, y);
    for (int64_t i = (int64_t)ceil(window->left / step); (double)i * step <= window->right; i++) {
        double offset = (double)i * step, x = x_of(figure, offset);
        draw_line(figure, "axis", x, y, x, y + 4);
        if (x <= 96)
            fprintf(figure->file, "<text class=\"tick\" x=\"%.2f%%\" y=\"%d\">%s</text>", x, y + 15,
                    i == 0 ? "0" : markup_time(llround(offset)).text);
    }
}

static void begin_figure(const struct figure *figure, const char *class, int room_below)
{
    const struct clip *clip = figure->clip;
    int axis = lanes_bottom(figure) + room_below;
    fprintf(figure->file, "<figure class=\"%s\"><svg width=\"100%%\" height=\"%d\">\n", class,
            axis + AXIS_HEIGHT);
    draw_axis(figure, axis);
    draw_band(figure, "unseen", -INFINITY,
              window_offset(&figure->window, clip->changes[0].time_ps));
    draw_band(figure, "unseen", window_offset(&figure->window, clip->end_ps), INFINITY);
}

static void end_figure(const struct figure *figure, const char *caption)
{
    const struct clip *clip = figure->clip;
    const struct window *window = &figure->window;
    bool early = window->left < window_offset(window, clip->changes[0].time_ps);
    bool late = window->right > window_offset(window, clip->end_ps);
    fprintf(figure->file, "</svg><figcaption>%s", caption);
    if (clip->finding.timed && !clip->finding.from_pins)
        fputs(" Zero is power-on.", figure->file);
    else
        fprintf(figure->file, " Zero is at %s.", markup_time((int64_t)window->origin_ps).text);
    if (figure->lanes.busy_is_modelled)
        fputs(" The capture has no busy, so the model’s is drawn.", figure->file);
    if ((early && clip->lacks_start) || (late && clip->lacks_end))
        fputs(" <i class=\"omitted\">The grey stretch is left out: it has too many edges.</i>",
              figure->file);
    else if (early || late)
        fputs(" Nothing was recorded in the grey.", figure->file);
    fputs("</figcaption></figure>\n", figure->file);
}

static bool lane_changes_at(const struct figure *figure, uint32_t pins, double offset)
{
    const struct pin_change *changes = figure->clip->changes;
    for (size_t i = 1; i < figure->clip->count; i++)
        if (window_offset(&figure->window, changes[i].time_ps) == offset)
            return levels_differ(changes[i - 1].levels, changes[i].levels, pins);
    return false;
}

// A dot on each of the pins that moved, and a line from there down to `bottom`.
static void mark_edge(const struct figure *figure, double offset, uint32_t pins, int bottom)
{
    double x = x_of(figure, offset);
    int top = 0;
    for (size_t i = figure->lanes.count; i-- > 0;) {
        if (!lane_changes_at(figure, figure->lanes.lanes[i].pins & pins, offset))
            continue;
        top = lane_middle(i);
        fprintf(figure->file, "<circle class=\"edge\" cx=\"%.2f%%\" cy=\"%d\" r=\"3.5\"/>", x, top);
    }
    draw_line(figure, "extension", x, top, x, bottom);
}

// The tip is at `x`, and the tail to its right (1) or left (-1).
static void draw_arrowhead(const struct figure *figure, double x, int y, int tail)
{
    fprintf(figure->file, "<svg x=\"%.2f%%\" y=\"%d\"><path d=\"M0 0l%d -3.5v7zh%d\"/></svg>", x, y,
            tail * ARROW_LENGTH, tail * ARROW_LENGTH * 3 / 2);
}

// As on a drawing, the label and then the arrows move outside a dimension that is too short.
static void draw_dimension(const struct figure *figure, const char *name, int64_t time_ps, double a,
                           double b, int y)
{
    FILE *file = figure->file;
    double left = x_of(figure, fmin(a, b)), right = x_of(figure, fmax(a, b));
    int inward = right - left >= ROOM_FOR_ARROWS ? 1 : -1;
    fprintf(file, "<g class=\"dimension %s\">", name);
    draw_line(figure, "span", left, y, right, y);
    draw_arrowhead(figure, left, y, inward);
    draw_arrowhead(figure, right, y, -inward);
    if (right - left >= ROOM_FOR_LABEL)
        fprintf(file, "<text x=\"%.2f%%\" y=\"%d\" text-anchor=\"middle\">", (left + right) / 2,
                y - 12);
    else if (left + right < 100)
        fprintf(file, "<text x=\"%.2f%%\" y=\"%d\" dx=\"4\">", right, y - 12);
    else
        fprintf(file, "<text x=\"%.2f%%\" y=\"%d\" dx=\"-4\" text-anchor=\"end\">", left, y - 12);
    fprintf(file, "%s %s</text></g>\n", name, markup_time(time_ps).text);
}

static void draw_close_up(const struct figure *figure, const struct timing *timing)
{
    const struct vfdm_finding *finding = &figure->clip->finding;
    int measured_y = lanes_bottom(figure) + DIMENSION_PITCH - 4;
    int required_y = measured_y + DIMENSION_PITCH;
    double deadline_x = x_of(figure, timing->deadline);

    begin_figure(figure, "close-up", 2 * DIMENSION_PITCH + 10);
    draw_band(figure, "shortfall", timing->from + timing->to, timing->deadline);
    lanes_draw(figure->file, &figure->lanes, figure->clip, &figure->window,
               finding->from_pins | finding->to_pins);
    draw_line(figure, "deadline", deadline_x, 0, deadline_x, required_y + 6);
    mark_edge(figure, timing->from, finding->from_pins,
              (timing->from ? measured_y : required_y) + 6);
    mark_edge(figure, timing->to, finding->to_pins, (timing->to ? measured_y : required_y) + 6);
    draw_dimension(figure, "measured", finding->measured_ps, timing->from, timing->to, measured_y);
    draw_dimension(figure, "required", finding->limit_ps, 0, timing->deadline, required_y);
    end_figure(figure, finding->measured_ps < 0
                           ? "The edges came in the wrong order. The tint is the missing time."
                           : "The tint is the missing time.");
}

static void draw_traffic(const struct figure *figure, const struct window *close_up)
{
    const struct vfdm_finding *finding = &figure->clip->finding;
    double x = x_of(figure, 0);
    begin_figure(figure, "traffic", 4);
    if (close_up)
        draw_band(figure, "inset", close_up->left, close_up->right);
    lanes_draw(figure->file, &figure->lanes, figure->clip, &figure->window,
               finding->timed ? finding->from_pins | finding->to_pins : UINT32_MAX);
    draw_line(figure, "moment", x, 0, x, lanes_bottom(figure) + 4);
    end_figure(figure, close_up ? "The traffic around it, with the close-up marked."
                                : "The line marks the moment of the finding.");
}

void waveform_write(FILE *file, const struct vfdm_options *model, const struct clip *clip)
{
    if (clip->count == 0 || clip->finding.time_ps < clip->changes[0].time_ps) {
        fputs("<p class=\"omitted\">The waveform is left out: the pins changed too often before "
              "the command ended.</p>\n",
              file);
        return;
    }
    const struct timing timing = timing_of(&clip->finding);
    const struct window edges = {timing.origin_ps,
                                 fmin(fmin(timing.from, timing.to), timing.deadline),
                                 fmax(fmax(timing.from, timing.to), timing.deadline)};
    const struct window close_up = padded(edges, PADDING);
    const struct window traffic = padded(with_traffic(clip, edges), PADDING / 6);

    struct figure figure = {file, clip, lanes_for(model, clip), close_up};
    if (clip->finding.timed)
        draw_close_up(&figure, &timing);
    figure.window = traffic;
    if (!clip->finding.timed)
        draw_traffic(&figure, NULL);
    else if (traffic.right - traffic.left > 2 * (close_up.right - close_up.left))
        draw_traffic(&figure, &close_up);
}
