"""Python's re as an engine: arden certify --exec 'python3 examples/python_re.py'"""
import json, re, signal, sys

def answer(kind: str, pattern: str, text: str) -> dict[str, object]:
    # Python's \s takes \v, its $ holds before a final newline, its \B fails on "", and re.ASCII folds only ASCII.
    if ("\v" in text and "\\s" in pattern.lower() or "$" in pattern and text.endswith("\n")
            or "\\B" in pattern and not text or re.search(r"\(\?\w*i", pattern) and not (pattern + text).isascii()):
        return {"unsupported": "Python gives this another meaning"}
    if len(text) > 10_000:
        return {"undecided": "on a long input, re looks at the timer too seldom"}
    try:
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.2)
            return {"answer": bool((re.fullmatch if kind == "match" else re.search)(pattern, text, re.ASCII))}
        finally:  # The timer may go off even here.
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    except re.error:
        return {"unsupported": "not Python's syntax"}
    except (KeyboardInterrupt, RecursionError):
        return {"undecided": "too much backtracking or nesting"}

signal.signal(signal.SIGVTALRM, signal.default_int_handler)
without = ["posix-class", "unicode-class", "escaped-anchor", "escape-syntax", "invalid-utf8"]
print(json.dumps({"kinds": ["match", "search"], "without": without, "version": sys.version.split()[0]}), flush=True)
for case in map(json.loads, sys.stdin.buffer):
    print(json.dumps(answer(case["kind"], case["pattern"], case.get("input", ""))), flush=True)
