# The console: its parsers on the rig, its firmware in vfdsim, real hosts, and a fuzzer.

# script(1), and the libraries that LCDd and lcd4linux load.
APT_panel_hosts := bsdutils libdbus-1-3 libftdi1 libgd3 libjpeg62-turbo libmariadb3 libmpdclient2 \
	libncurses6 libsqlite3-0 libusb-0.1-4 libvncserver1 libx11-6
# The terminal's peers: a reference, curses and its descriptions of terminals, and two programs.
APT_terminal_peers := libvterm-dev libncurses-dev ncurses-base ncurses-bin procps dialog

HOST_INCLUDES += -Isw/apps/console
CONSOLE_SOURCES := $(filter-out %/main.c,$(wildcard sw/apps/console/*.c)) tests/console/desk.c
CONSOLE_SUITES := $(patsubst %.c,build/%,$(wildcard tests/console/*_test.c))

TEST_SUITES += $(CONSOLE_SUITES) $(addprefix tests/console/,firmware.bats hosts.bats programs.bats)
TEST_INPUTS += build/panel-hosts/unpacked build/apt/terminal_peers
SLOW_SUITES += tests/console/stress.bats
SLOW_INPUTS += build/tests/console/fuzz

$(CONSOLE_SUITES): build/%: build/checked/%.o $(CONSOLE_SOURCES:%.c=build/checked/%.o) $(RIG_OBJECTS)
	@mkdir -p $(@D)
	$(Q)$(CXX) $(SANITIZE) $(LDFLAGS) $^ -lcmocka $(PEER_LIBS) $(RIG_LIBS) -o $@

build/tests/console/vterm_test: PEER_LIBS := -lvterm
build/tests/console/curses_test: PEER_LIBS := -lncursesw
build/checked/tests/console/vterm_test.o build/checked/tests/console/curses_test.o: \
	| build/apt/terminal_peers
LINT_INPUTS += build/apt/terminal_peers

build/panel-hosts/unpacked: tests/console/unpack-hosts | build/apt/panel_hosts
	@$< $(@D)
	@mkdir -p $(@D) && touch $@

# Only the firmware's code guides the fuzzer. The rest of the rig is built for speed.
FUZZED_SOURCES := tests/console/fuzz.c $(CONSOLE_SOURCES) $(LIBVFD_SOURCES)
UNFUZZED_SOURCES := $(filter-out $(FUZZED_SOURCES),$(RIG_SOURCES))

build/fuzzed/%.o: %.c $(wildcard sw/apps/console/*.h sw/vfd/*.h tests/console/*.h tests/rig/*.h) \
		| build/apt/fuzz
	@mkdir -p $(@D)
	$(Q)$(CLANG) $(HOST_C) $(HOST_INCLUDES) -O1 -g $(SANITIZE) -fsanitize=fuzzer-no-link -c $< -o $@

$(UNFUZZED_SOURCES:%.c=build/host/%.o): | build/apt/vfdsim
build/tests/console/fuzz: $(FUZZED_SOURCES:%.c=build/fuzzed/%.o) \
		$(UNFUZZED_SOURCES:%.c=build/host/%.o) $(RIG_RTL_OBJECTS)
	@mkdir -p $(@D)
	$(Q)$(CLANG) --driver-mode=g++ $(SANITIZE) -fsanitize=fuzzer $(LDFLAGS) $^ $(RIG_LIBS) -o $@
