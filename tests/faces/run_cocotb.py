"""Usage: run_cocotb.py SIMULATOR SOURCE TOP TESTS [PLUSARG]...

Exit status: 0 all passed, 1 a test failed, 2 none ran.
"""

import sys

from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

simulator, source, top, tests, *plusargs = sys.argv[1:]
runner = get_runner(simulator)
runner.build(sources=[source], hdl_toplevel=top, build_dir=".", always=True)
ran, failed = get_results(runner.test(tests, top, plusargs=plusargs))
sys.exit(1 if failed else 0 if ran else 2)
