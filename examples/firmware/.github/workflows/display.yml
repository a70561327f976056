# Gates a change on the screen that the firmware shows, and on the module's datasheet.
# Set the repository variable VFDCORE_URL to a git URL of vfdcore.
name: display

on: [push, pull_request]

permissions:
  contents: read

jobs:
  co-simulate:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 20
    steps:
      - name: Install git and make
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v5
      - name: Install vfdcore, which fetches the tools that it needs
        env:
          VFDCORE_URL: ${{ vars.VFDCORE_URL }}
        run: git clone "${VFDCORE_URL:?set this repository variable}" vfdcore && make -C vfdcore install
      - name: Check the screen
        run: make test
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: display
          path: |
            report.html
            report.xml
            screen.png
