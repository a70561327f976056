// vfd_model on Icarus: the system tasks that vfd_model.v calls, and the watch on its ports.
#include <stdlib.h>
#include <string.h>
#include <vpi_user.h>

#include "face.h"
#include "message.h"

void vpip_set_return_value(int status); // Icarus's own

enum { DATA_BITS = 8 };

struct instance {
    struct instance *next;
    vpiHandle scope, db, controls, db_out, busy_out;
    struct face *face;
    bool running, sample_due;
    uint64_t alarm;
    struct vfdm_levels output;
};

static struct instance *instances;

static void speak(enum face_speech kind, const char *text)
{
    (void)kind;
    vpi_printf("%s\n", text);
}

static uint64_t now(void)
{
    s_vpi_time time = {.type = vpiSimTime};
    vpi_get_time(NULL, &time);
    return (uint64_t)time.high << 32 | time.low;
}

static void call_back(int reason, PLI_INT32 (*routine)(p_cb_data), struct instance *instance,
                      vpiHandle object, uint64_t tick)
{
    s_vpi_time time = {object ? vpiSuppressTime : vpiSimTime, tick >> 32, (uint32_t)tick, 0};
    s_vpi_value value = {.format = vpiSuppressVal};
    vpi_register_cb(&(s_cb_data){reason, routine, object, &time, &value, 0, (char *)instance});
}

static s_vpi_value value_of(vpiHandle object, int format)
{
    s_vpi_value value = {.format = format};
    vpi_get_value(object, &value);
    return value;
}

// ---- The ports ----

static uint32_t strong_lines(vpiHandle db)
{
    const s_vpi_strengthval *lines = value_of(db, vpiStrengthVal).value.strength;
    uint32_t strong = 0;
    for (unsigned i = 0; i < DATA_BITS; i++)
        strong |=
            (uint32_t)(lines[i].logic != vpiZ && (lines[i].s0 | lines[i].s1) >= vpiStrongDrive)
            << i;
    return strong;
}

static void sample(struct instance *instance)
{
    s_vpi_vecval db = *value_of(instance->db, vpiVectorVal).value.vector;
    s_vpi_vecval controls = *value_of(instance->controls, vpiVectorVal).value.vector;
    uint32_t a = (uint32_t)(controls.aval << DATA_BITS | db.aval);
    uint32_t b = (uint32_t)(controls.bval << DATA_BITS | db.bval);
    vfdmi_face_sample(instance->face, now(), a & ~b, ~a & b, a & b, strong_lines(instance->db));
}

static void put(vpiHandle reg, uint32_t a, uint32_t b)
{
    s_vpi_vecval bits = {(PLI_INT32)a, (PLI_INT32)b};
    vpi_put_value(reg, &(s_vpi_value){vpiVectorVal, {.vector = &bits}}, NULL, vpiNoDelay);
}

static void drive(struct instance *instance)
{
    const struct vfdm_levels output = vfdmi_face_output(instance->face);
    if (memcmp(&output, &instance->output, sizeof output) == 0)
        return;
    instance->output = output;
    put(instance->db_out, (output.value | output.unknown) & VFDM_DATA,
        (output.unknown | ~output.driven) & VFDM_DATA);
    put(instance->busy_out, (output.value & VFDM_BUSY) != 0, 0);
}

static PLI_INT32 on_alarm(p_cb_data data);

// At the start of its tick, so that a host that samples just in time finds the data there.
static void set_alarm(struct instance *instance)
{
    uint64_t alarm = vfdmi_face_alarm(instance->face);
    if (alarm != VFDM_NEVER && (alarm < instance->alarm || instance->alarm <= now())) {
        instance->alarm = alarm;
        call_back(cbAtStartOfSimTime, on_alarm, instance, NULL, alarm);
    }
}

static PLI_INT32 on_alarm(p_cb_data data)
{
    struct instance *instance = (struct instance *)data->user_data;
    sample(instance);
    drive(instance);
    set_alarm(instance);
    return 0;
}

static PLI_INT32 on_settled(p_cb_data data)
{
    struct instance *instance = (struct instance *)data->user_data;
    instance->sample_due = false;
    sample(instance);
    set_alarm(instance);
    return 0;
}

static void sample_when_settled(struct instance *instance)
{
    if (!instance->sample_due)
        call_back(cbReadOnlySynch, on_settled, instance, NULL, 0);
    instance->sample_due = true;
}

static PLI_INT32 on_change(p_cb_data data)
{
    sample_when_settled((struct instance *)data->user_data);
    return 0;
}

// A status of 0 is left alone, as $fatal may have set another.
static PLI_INT32 on_end(p_cb_data data)
{
    (void)data;
    int worst = EXIT_PASSED;
    for (struct instance *instance = instances; instance; instance = instance->next) {
        if (instance->running)
            sample(instance);
        int status = vfdmi_face_finish(instance->face);
        worst = status > worst ? status : worst;
    }
    if (worst != EXIT_PASSED)
        vpip_set_return_value(worst);
    return 0;
}

// ---- The system tasks, each called from a task of the instance ----

struct call {
    struct instance *instance;
    vpiHandle arguments[4];
};

static struct instance *instance_of(vpiHandle scope)
{
    struct instance **link = &instances;
    while (*link && !vpi_compare_objects((*link)->scope, scope))
        link = &(*link)->next;
    if (!*link) {
        *link = must_have(calloc(1, sizeof **link));
        (*link)->scope = scope;
        int precision = vpi_get(vpiTimePrecision, NULL);
        (*link)->face =
            vfdmi_face_create(vpi_get_str(vpiFullName, scope), precision, FACE_VERILOG, speak);
    }
    return *link;
}

// Valid until the next.
static const char *text_of(vpiHandle argument)
{
    return value_of(argument, vpiStringVal).value.str;
}

static bool set(const struct call *call)
{
    char *option = formatted("%s", text_of(call->arguments[0]));
    if (call->arguments[1])
        vfdmi_face_set(call->instance->face, option, text_of(call->arguments[1]));
    else
        vfdmi_face_set_flag(call->instance->face, option);
    free(option);
    return true;
}

static bool start(const struct call *call)
{
    struct instance *instance = call->instance;
    instance->db = call->arguments[0];
    instance->controls = call->arguments[1];
    instance->db_out = call->arguments[2];
    instance->busy_out = call->arguments[3];
    instance->running = vfdmi_face_start(instance->face, now());
    if (instance->running) {
        call_back(cbValueChange, on_change, instance, instance->db, 0);
        call_back(cbValueChange, on_change, instance, instance->controls, 0);
    }
    return instance->running;
}

static bool expect_row(const struct call *call)
{
    int row = value_of(call->arguments[0], vpiIntVal).value.integer;
    return vfdmi_face_expect_row(call->instance->face, row, text_of(call->arguments[1]));
}

static bool save_png(const struct call *call)
{
    return vfdmi_face_save_png(call->instance->face, text_of(call->arguments[0]));
}

static bool inject(const struct call *call)
{
    return vfdmi_face_inject(call->instance->face, text_of(call->arguments[0]));
}

static const struct task {
    const char *name;
    bool (*run)(const struct call *call);
    bool needs_model;
} tasks[] = {
    {"$vfdm_set", set, false},
    {"$vfdm_start", start, false},
    {"$vfdm_expect_row", expect_row, true},
    {"$vfdm_save_png", save_png, true},
    {"$vfdm_inject", inject, true},
};

static PLI_INT32 run_task(PLI_BYTE8 *data)
{
    const struct task *task = (const struct task *)data;
    vpiHandle self = vpi_handle(vpiSysTfCall, NULL), rest = vpi_iterate(vpiArgument, self);
    struct call call = {.instance = instance_of(vpi_handle(vpiModule, vpi_handle(vpiScope, self)))};
    for (vpiHandle *next = call.arguments, argument; (argument = vpi_scan(rest));)
        *next++ = argument;

    struct instance *instance = call.instance;
    if (instance->running)
        sample(instance);
    else if (task->needs_model)
        return 0; // it was refused, and the simulation is stopping
    if (!task->run(&call))
        vpi_control(vpiFinish, 0);
    if (instance->running) {
        drive(instance);
        sample_when_settled(instance);
    }
    return 0;
}

static void register_tasks(void)
{
    for (const struct task *task = tasks; task < tasks + sizeof tasks / sizeof *tasks; task++)
        vpi_register_systf(&(s_vpi_systf_data){.type = vpiSysTask,
                                               .tfname = (PLI_BYTE8 *)task->name,
                                               .calltf = run_task,
                                               .user_data = (PLI_BYTE8 *)task});
    call_back(cbEndOfSimulation, on_end, NULL, NULL, 0);
}

void (*vlog_startup_routines[])(void) = {register_tasks, NULL};
