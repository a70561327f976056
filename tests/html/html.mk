# The page of --html: its text in the quick suites, and in a browser in the slow ones.

APT_browser := chromium chromium-driver python3-selenium fonts-dejavu-core time
APT_report-png := pngquant

TEST_SUITES += build/tests/html/history_test tests/html/page.bats
SLOW_SUITES += tests/html/browser.bats
SLOW_INPUTS += build/apt/browser

build/tests/html/history_test: build/checked/tests/html/history_test.o $(MODEL_CHECKED_OBJECTS) \
		$(patsubst %,build/checked/sim/vfdsim/%.o,html/history $(addprefix common/,screen text encoding message))
	@mkdir -p $(@D)
	$(Q)$(CC) $(SANITIZE) $^ -lcmocka -lutf8proc -o $@

.PHONY: report-png
report-png: build/vfdsim | build/apt/browser build/apt/report-png ## Take docs/report.png
	$(Q)printf 'Hello, world' | od -An -v -tx1 -w1 | awk -v setup=50 -f tests/vfdsim/capture.awk >build/hello.vcd
	$(Q)build/vfdsim replay build/hello.vcd --module m162sd53aa --iface m68-4 --html build/hello.html >/dev/null; test $$? = 1
	$(Q)tests/html/browse.py photograph build/hello.html build/hello.png
	$(Q)pngquant --force --nofs --output docs/report.png 128 build/hello.png
