# Each *_test.c is a suite of its own, driven through rig.c.

MODEL_SUITES := $(patsubst %.c,build/%,$(wildcard tests/models/*_test.c))
TEST_SUITES += $(MODEL_SUITES) $(wildcard tests/models/*.bats)

$(MODEL_SUITES): build/%: build/checked/%.o build/checked/tests/models/rig.o $(MODEL_CHECKED_OBJECTS)
	@mkdir -p $(@D)
	$(Q)$(CC) $(SANITIZE) $(LDFLAGS) $^ -lcmocka -o $@
