// The VCD reader: each form of the syntax, damaged files, and its limits.
#include <inttypes.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "message.h"
#include "vcd_reader.h"
#include "vcd_tokens.h"

// Four lines. The tests watch the first signal.
#define VARS   "$var wire 4 ! bus [3:0] $end\n$var wire 1 !! other $end $var real 64 r volts $end\n"
#define HEADER "$timescale 1 ns $end\n" VARS "$enddefinitions $end\n"

#define TICK_HINT "; if the length of a tick is wrong, give it with --timescale"

static void describe_step(const struct vcd_step *step, uint32_t width, FILE *out)
{
    fprintf(out, "%" PRIu64 ":", step->time_ps);
    for (uint32_t wire = 1U << width >> 1; wire; wire >>= 1)
        fputc(step->floating & wire  ? 'z'
              : step->unknown & wire ? 'x'
              : step->high & wire    ? '1'
                                     : '0',
              out);
    fputc(' ', out);
}

static size_t read_file(void *file, char *text, size_t size)
{
    return fread(text, 1, size, file);
}

// What the reader makes of the text, as "TIME:BITS ... end TIME" or "... line N: ERROR".
static const char *read_text(const char *vcd)
{
    static char text[512];
    FILE *out = fmemopen(text, sizeof text, "w");
    FILE *file = fmemopen((char *)vcd, strlen(vcd), "r");
    struct vcd_reader *reader = vcd_reader_create(read_file, file);
    const struct vcd_header *header = vcd_read_header(reader, 0);
    if (header) {
        for (unsigned bit = 0; bit < header->signals->width; bit++)
            vcd_watch(reader, header->signals, bit, bit);
        for (struct vcd_step step; vcd_next(reader, &step);)
            describe_step(&step, header->signals->width, out);
    }
    const struct vcd_ending *ending = vcd_ending(reader);
    if (ending->error)
        fprintf(out, "line %" PRIu64 ": %s", ending->line, ending->error);
    else
        fprintf(out, "%s %" PRIu64 "%s", ending->cut_off ? "cut" : "end", ending->time_ps,
                ending->has_gap ? " gap" : "");
    vcd_reader_destroy(reader);
    fclose(file);
    fclose(out);
    return text;
}

static void changes_of_one_instant_are_one_step(void **state)
{
    (void)state;
    assert_string_equal(read_text(HEADER "$dumpvars b0 ! 1!! $end #1 b1 ! #1 b11 ! #2 0!! r1.5 r\n"
                                         "$comment b0 ! $end #3 b111 ! b11 ! #4 B1000 ! #9\n"),
                        "0:0000 1000:0011 4000:1000 end 9000");
}

static void short_vectors_extend_as_the_standard_says(void **state)
{
    (void)state;
    assert_string_equal(read_text(HEADER "#1 b10 ! #2 bz1 ! #3 bX0 ! #4 bLHUZ ! #5 1 !\n"),
                        "1000:0010 2000:zzz1 3000:xxx0 4000:01xz 5000:0001 end 5000");
}

static void any_timescale_and_64_bit_times(void **state)
{
    (void)state;
    assert_string_equal(read_text("$timescale\n\t1fs\n$end " VARS "$enddefinitions $end "
                                  "#18446744073709551615 b1 !\n"),
                        "18446744073709551:0001 end 18446744073709551");
    assert_string_equal(read_text("$timescale 10 s $end " VARS "$enddefinitions $end #3\n"),
                        "end 30000000000000");
}

static void line_ends_make_no_difference(void **state)
{
    (void)state;
    assert_string_equal(read_text(HEADER "#1\r\nb1 !\r\n#2\r\n"), "1000:0001 end 2000");
    assert_string_equal(read_text(HEADER "#1\nb1 !"), "1000:0001 end 1000");
}

static void dumpoff_is_a_gap_and_not_a_change(void **state)
{
    (void)state;
    assert_string_equal(read_text(HEADER "#1 b1 ! #2 $dumpoff bx ! $end #5 $dumpon b10 ! $end\n"),
                        "1000:0001 5000:0010 end 5000 gap");
}

static void a_cut_off_file_gives_what_it_has(void **state)
{
    (void)state;
    const char *tails[] = {"#",     "#1",           "b",         "b11", "b11 ", "1",
                           "$comm", "$comment a\n", "$dumpall\n"};
    for (size_t i = 0; i < sizeof tails / sizeof *tails; i++) {
        char *text = formatted(HEADER "#10 b1 !\n#12\n%s", tails[i]);
        assert_string_equal(read_text(text), "10000:0001 cut 12000");
        free(text);
    }
}

static void a_malformed_file_gives_its_line(void **state)
{
    (void)state;
    const char *cases[][2] = {
        {HEADER "#5\n#4\n", "line 6: '#4' is earlier than the time before it"},
        {HEADER "\r\n\r\n#1.5\n", "line 7: '#1.5' is not a time"},
        {HEADER "#8640000000000001\n",
         "line 5: '#8640000000000001' is later than the limit, 100 days" TICK_HINT},
        {HEADER "#18446744073709551616\n",
         "line 5: '#18446744073709551616' is later than the limit, 100 days" TICK_HINT},
        {HEADER "1?\n", "line 5: '?' is not the identifier code of any $var"},
        {HEADER "b12 !\n", "line 5: 'b12' is not a binary value"},
        {HEADER "2!\n", "line 5: '2!' is neither a time nor a value change"},
        {HEADER VARS, "line 5: '$var' does not belong after $enddefinitions"},
        {VARS, "line 2: the file ends before $enddefinitions"},
        {VARS "$enddefinitions $end\n", "line 3: there is no $timescale, so the times have no "
                                        "unit; give the length of a tick, as in --timescale 1ns"},
        {"$timescale 1 year $end",
         "line 1: '1 year' is not a timescale, such as 1 ns; give one with --timescale"},
        {"$var wire one ! a $end", "line 1: 'one' is not a signal's width"},
        {"$var wire 1 ! $end", "line 1: this $var has no name"},
        {"time,e,rs\n", "line 1: 'time,e,rs' does not start a capture: VCD, FST, a sigrok session, "
                        "or CSV whose first column is Time [s]"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_string_equal(read_text(cases[i][0]), cases[i][1]);
}

static void the_header_gives_paths_ranges_and_the_sample_period(void **state)
{
    (void)state;
    char text[] = "META samplerate: 3\n$comment\n Acquisition with 6/8 channels at 24 MHz\n$end\n"
                  "$timescale 100ps $end $scope module tb $end $scope begin lcd $end\n"
                  "$var wire 4 $ db[4:7] $end $upscope $end $var wire 1 # LCD RS $end\n"
                  "$var wire 1 $ d [5] $end $upscope $end $upscope $end $enddefinitions $end";
    FILE *file = fmemopen(text, strlen(text), "r");
    struct vcd_reader *reader = vcd_reader_create(read_file, file);
    const struct vcd_header *header = vcd_read_header(reader, 0);
    assert_non_null(header);
    assert_int_equal(header->sample_period_ps, 41667);
    assert_int_equal(header->signal_count, 3);
    const struct vcd_signal *signals = header->signals;
    assert_string_equal(signals[0].path, "tb.lcd.db");
    assert_int_equal(signals[0].msb, 4);
    assert_int_equal(signals[0].lsb, 7);
    assert_string_equal(signals[1].name, "LCD RS");
    assert_string_equal(signals[2].path, "tb.d");
    assert_int_equal(signals[2].lsb, 5);
    assert_int_equal(signals[2].net, signals[0].net);
    vcd_reader_destroy(reader);
    fclose(file);
}

// The second vector lies across a refill of the buffer.
static void a_word_may_reach_the_limit_but_not_pass_it(void **state)
{
    (void)state;
    for (int extra = 0; extra < 2; extra++) {
        char *text =
            formatted(HEADER "#1 b%0*d ! #2 b%0*d !\n", 100000, 101, VCD_MAX_TOKEN - 1 + extra, 11);
        assert_string_equal(read_text(text),
                            extra
                                ? "1000:0101 line 5: a word is longer than the limit, 131072 bytes"
                                : "1000:0101 2000:0011 end 2000");
        free(text);
    }
}

// These two codes have the same key in the hash table.
static void long_codes_are_told_apart(void **state)
{
    (void)state;
    assert_string_equal(
        read_text(
            "$timescale 1ps $end $var wire 1 net105908706 a $end $var wire 1 net842993388 b $end "
            "$enddefinitions $end #1 1net105908706 0net842993388 #2 0net105908706 1net842993388\n"),
        "1:1 2:0 end 2");
}

static void too_many_signals_are_refused(void **state)
{
    (void)state;
    char *text;
    size_t length;
    FILE *stream = open_memstream(&text, &length);
    for (int i = 0; i <= VCD_MAX_SIGNALS; i++)
        fprintf(stream, "$var wire 1 %x s $end\n", i);
    fclose(stream);
    assert_string_equal(read_text(text),
                        "line 250001: there are more signals than the limit, 250000");
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(changes_of_one_instant_are_one_step),
        cmocka_unit_test(short_vectors_extend_as_the_standard_says),
        cmocka_unit_test(any_timescale_and_64_bit_times),
        cmocka_unit_test(line_ends_make_no_difference),
        cmocka_unit_test(dumpoff_is_a_gap_and_not_a_change),
        cmocka_unit_test(a_cut_off_file_gives_what_it_has),
        cmocka_unit_test(a_malformed_file_gives_its_line),
        cmocka_unit_test(the_header_gives_paths_ranges_and_the_sample_period),
        cmocka_unit_test(a_word_may_reach_the_limit_but_not_pass_it),
        cmocka_unit_test(long_codes_are_told_apart),
        cmocka_unit_test(too_many_signals_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
