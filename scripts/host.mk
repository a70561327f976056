# Host objects. Any dir/file.c builds as build/host/dir/file.o, and with ASan and UBSan, for the
# tests, as build/checked/dir/file.o; build/host/pic is for plug-ins. Each folder adds its
# headers to HOST_INCLUDES.

CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror
HOST_C := -std=c11 -D_XOPEN_SOURCE=700 -DVFDCORE_VERSION='"$(VERSION)"'
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all

# V=1 shows every command.
Q := $(if $(V),,@)

build/host/%.o: %.c | build/apt/host
	@mkdir -p $(@D)
	$(Q)$(CC) $(HOST_C) $(WARNINGS) $(HOST_INCLUDES) $(CFLAGS) -MMD -MP -c $< -o $@

build/host/pic/%.o: %.c | build/apt/host
	@mkdir -p $(@D)
	$(Q)$(CC) $(HOST_C) $(WARNINGS) $(HOST_INCLUDES) $(CFLAGS) -fPIC -fno-lto -MMD -MP -c $< -o $@

build/checked/%.o: %.c | build/apt/host build/apt/test
	@mkdir -p $(@D)
	$(Q)$(CC) $(HOST_C) $(WARNINGS) $(HOST_INCLUDES) -O1 -g $(SANITIZE) -MMD -MP -c $< -o $@
