# The page's style and script, as lists of bytes for page.c to include.

PAGE_ASSETS := build/html/page.css.inc build/html/page.js.inc
HOST_INCLUDES += -Ibuild/html
LINT_INPUTS += $(PAGE_ASSETS)

build/host/sim/vfdsim/html/page.o build/checked/sim/vfdsim/html/page.o: $(PAGE_ASSETS)

build/html/%.inc: sim/vfdsim/html/%
	@mkdir -p $(@D)
	$(Q)od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g' >$@
