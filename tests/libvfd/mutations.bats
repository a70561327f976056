#!/usr/bin/env bats
# Each test makes one small change to a copy of libvfd, and names the test that must catch it. A
# mutant that does not build is not caught. libvfd.mk writes the commands that build one.

setup() {
    # shellcheck source=/dev/null
    source build/tests/libvfd/mutant-commands
    copy=$BATS_TEST_TMPDIR/vfd
    cp -r sw/vfd "$copy"
}

# Usage: mutate FILE OLD NEW
mutate() {
    local source
    mutant=$copy/vfd_$1
    source=$(<"$mutant")
    [[ $source == *"$2"* ]] || { echo "vfd_$1 no longer contains: $2" && false; }
    printf '%s\n' "${source/"$2"/"$3"}" >"$mutant"
}

# Usage: caught SUITE TEST. The mutant comes first, so the linker passes over the archive's original.
caught() {
    local program=$BATS_TEST_TMPDIR/suite kind=host
    [[ $1 == text/interrupts ]] && kind=interruptible
    "compile_$kind" -w -c "$mutant" -o "$program.o"
    link_host "$program.o" "build/host/tests/libvfd/$1.o" "build/tests/libvfd/$kind.a" -o "$program"
    TEST_FILTER="$2" CMOCKA_MESSAGE_OUTPUT=TAP run timeout 120 "$program"
    [[ $output == *'not ok'* ]]
}

@test "each lock, left out" {
    local place locks=0
    while read -r place; do
        echo "$place"
        mutant=$copy/$(basename "${place%:*}")
        sed "${place#*:}d" "${place%:*}" >"$mutant"
        caught text/interrupts 'no_call_*'
        locks=$((locks + 1))
    done < <(grep -n '^ *vfd_screen_claim(' sw/vfd/*.c | cut -d: -f1,2)
    ((locks >= 10))
}

@test "the lock does nothing, under the real interrupt" {
    mutate screen_private.h 'screen->in_background = false;' ''
    build_firmware -w -I"$copy" tests/cosim/background.c sw/bsp/*.c "$copy"/*.c -o "$copy/background.elf"
    run build/vfdsim run --module m0420sd --iface serial --firmware "$copy/background.elf"
    [[ $status == 1 && $output == *'sent half a frame'* ]]
}

@test "the handler ignores the lock" {
    mutate flush.c '!screen->in_background || ' ''
    caught text/interrupts 'no_call_*'
}

@test "the handler breaks into a batch" {
    mutate flush.c ' || vfd_is_in_batch(vfd)' ''
    caught text/interrupts 'the_handler_keeps_out*'
}

@test "a new screen forgets its display for a moment" {
    mutate screen.c $'screen->vfd = vfd;\n    memset((char *)screen + kept, 0, sizeof *screen - kept);' \
        'memset(screen, 0, sizeof *screen); screen->vfd = vfd;'
    caught text/interrupts 'no_call_*'
}

@test "a repair waits for an idle wire on the low-water interrupt" {
    mutate steps.c 'in_doubt ? VFD_ON_IDLE' 'in_doubt ? VFD_ON_LOW_WATER'
    caught text/interrupts 'a_repair_in_the_background*'
}

@test "the error interrupt is left off at the start of a background flush" {
    mutate flush.c 'VFD_ON_LOW_WATER | VFD_ON_ERROR' VFD_ON_LOW_WATER
    caught device/errors_test 'so_does_one_before*'
}

@test "the error interrupt is left off after it" {
    mutate flush.c 'screen->in_background ? VFD_ON_ERROR : 0' 0
    caught device/errors_test 'an_error_after*'
}

@test "repair dies when the milliseconds wrap" {
    mutate repair.c 'now_ms - screen->repair.asked_at_ms >= screen->repair.period_ms' \
        'now_ms >= (uint64_t)screen->repair.asked_at_ms + screen->repair.period_ms'
    caught text/steady_test 'repair_goes_on*'
}

@test "repair leaves the peripheral alone" {
    mutate repair.c 'vfd_doubt_peripheral(screen->vfd);' ''
    caught repair/peripheral_test 'a_reset_or*m0420sd*'
}

@test "repair leaves the interrupts off" {
    mutate peripheral.c 'if (bus->interrupts)' 'if (false)'
    caught repair/peripheral_test 'a_restore_mends*'
}

@test "a queue that crawls is waited for" {
    mutate peripheral.c 'WATCH_SLACK_MS 50' 'WATCH_SLACK_MS 50000'
    caught repair/peripheral_test 'a_wrong_timing*20t202*'
}

@test "a program's own wait counts as crawling" {
    mutate bus.c 'bus->queued_wait_us += us;' ''
    caught repair/peripheral_test 'a_long_wait*'
}

@test "repair leaves the glyphs out" {
    mutate pass.c 'load_glyphs, VFD_WORK_CODES | VFD_WORK_REPAIR' 'load_glyphs, VFD_WORK_CODES'
    caught repair/faults_test 'any_one*m0420sd*'
}

@test "repair does not regain the bus" {
    mutate hd44780.c 'vfd_hitachi_regain_bus(vfd);' ''
    caught repair/upkeep_test 'one_repair*hd44780-20x4*'
}

@test "repair goes by way of 8 bits, and so of the open lines" {
    mutate hitachi.c 'vfd_hitachi_send(vfd, VFD_FIFO_HALF | DDRAM_ADDRESS);' \
        'vfd_hitachi_send(vfd, VFD_FIFO_HALF | function_set | EIGHT_BITS);'
    caught repair/healthy_test 'nor_does_it*m0420sd*'
}

@test "repair keeps the cursor away throughout" {
    mutate pass.c 'screen->pass.piece = longest_piece(screen);' ''
    caught repair/healthy_test 'a_repair_changes*20t202*'
}

@test "a pass begins again whenever there is new work" {
    mutate pass.c 'bool finished = !screen->pass.work || finish_pass(screen);' \
        'screen->wanted.work |= screen->pass.work; screen->pass.index = 0; bool finished = true;'
    caught text/steady_test 'new_glyphs*m0420sd*'
}

@test "a slot is reloaded under a cell that is leaving it" {
    mutate pass.c '{vacate_slots, VFD_WORK_CODES}' '{vacate_slots, 0}'
    caught text/property_test '*m0420sd*'
}

@test "a failed batch keeps its changes" {
    mutate queue.c 'vfd->settings = vfd->before_batch;' '(void)0;'
    caught device/errors_test 'a_refused*m0420sd*'
}

@test "a second init is not noticed" {
    mutate flush.c 'vfd->contents != VFD_CONTENTS_KEPT' 'vfd->contents == VFD_CONTENTS_LOST'
    caught device/errors_test 'the_screen_comes_back*m0420sd*'
}

@test "a flush with nothing new does not look for an error" {
    mutate flush.c 'vfd_screen_has_work(screen)' '(screen->wanted.work | screen->pass.work)'
    caught device/errors_test 'a_flush_with_nothing*'
}

@test "start-up waits for room" {
    mutate steps.c '!vfd_steps_fit(vfd, VFD_STEP_START, 1)' false
    caught device/start_test 'neither*'
}

@test "a driver understates a step" {
    mutate cu_u.c '[VFD_STEP_SETTING] = {3' '[VFD_STEP_SETTING] = {2'
    caught device/drivers_test 'no_step*cu2*'
}

@test "a long limit overflows" {
    mutate timing.c '(ns / 1000 * clock_khz + (ns % 1000 * clock_khz + 999) / 1000 + 999) / 1000' \
        'ns == 100000 ? (clock_khz + 9) / 10 : (ns * clock_khz + 999999) / 1000000'
    caught device/drivers_test 'the_longest_limit*'
}

@test "an LCD's waits suit only the typical oscillator" {
    mutate wires.c '.byte_wait_us = 65' '.byte_wait_us = 45'
    caught device/quirks_test 'an_lcds_waits*'
}

@test "a Noritake's repair leaves the brightness out" {
    mutate cu_u.c $'regain_bus(vfd);\n        send_function_set' 'regain_bus(vfd); vfd_hitachi_send_function_set'
    caught device/quirks_test 'a_forged*'
}

@test "DC1 gets no time to erase" {
    mutate m20sd03gs.c 'send_slow(vfd, DC1)' 'send(vfd, DC1)'
    caught device/commands_test 'with_fewest*m20sd03gs*'
}

@test "only a flush settles doubt of the peripheral" {
    mutate queue.c 'outermost && vfd->bus.in_doubt' false
    caught repair/peripheral_test 'commands_before*'
    caught device/errors_test 'a_dropped_wait*'
}

@test "a queue that is added to counts as crawling" {
    mutate queue.c 'vfd->bus.watched_entries = 0;' ''
    caught repair/peripheral_test 'a_queue_that_is_kept*'
}

@test "a pass goes on after its queue is dropped" {
    mutate repair.c 'screen->pass.work = screen->pass.index = 0;' ''
    caught device/errors_test 'an_error_ends*'
}

@test "a start-up goes on after its queue is dropped" {
    mutate steps.c 'vfd_note_loss(vfd);
    }' 'uint8_t step = vfd->start_step; vfd_note_loss(vfd); vfd->start_step = step; }'
    caught device/errors_test 'an_error_ends*'
}
