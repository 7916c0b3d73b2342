"""Python's re, on str."""

import itertools
import json
import platform
import re
import sys
import warnings
from typing import Any


def answer(case: dict[str, Any]) -> dict[str, object]:
    try:
        regex = re.compile(case["pattern"])
    except (RecursionError, OverflowError):
        return {"undecided": "the pattern is too large for re"}
    except re.error as error:
        return {"error": error.msg}
    except ValueError as error:
        return {"error": str(error)}
    if case["kind"] != "find":
        return {"answer": bool((regex.fullmatch if case["kind"] == "match" else regex.search)(case["input"]))}
    matches = itertools.islice(regex.finditer(case["input"], case.get("start", 0)), None if case.get("all") else 1)
    return {"matches": [[None if span == (-1, -1) else span for span in match.regs] for match in matches]}


warnings.simplefilter("ignore")
print(json.dumps({"protocol": 2, "flavor": "python", "kinds": ["match", "search", "find"], "offsets": "code-points",
                  "version": platform.python_version()}), flush=True)
for line in sys.stdin.buffer:
    try:
        print(json.dumps(answer(json.loads(line))), flush=True)
    except (SystemError, RuntimeError) as failure:  # re has noticed a fault of its own.
        print(json.dumps({"error": str(failure)}), flush=True)
