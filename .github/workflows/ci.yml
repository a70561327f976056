# Everything a change must pass. The makefiles install the tools that they need.
name: ci

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 90
    steps:
      # Without git, checkout would fetch an archive.
      - name: Install git and make
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # the compatibility suite takes the released files from history
      - name: Trust the checkout, which the container's root does not own
        run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          git config --global --add safe.directory "$GITHUB_WORKSPACE/.git"
      - run: .ci/run
      - uses: actions/upload-artifact@v6
        if: failure()
        with:
          name: test-logs
          path: build/test-logs
