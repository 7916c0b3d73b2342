"""A small optimizer as a rewriter: arden certify --exec 'python3 examples/rewriter.py'"""
import json, re, sys

# A token is an escape, a class, a count or one character. These rules see only whole tokens.
TOKEN = re.compile(r"\\[pPu]\{[^}]*\}|\\x..|\\u....|\\c.|\\k<[^>]*>|\\.|\[(?:\\.|[^]\\])*\]|\(\?<\w+>|\{[\d,]+\}|.", re.S)
SHORTER = {"{0,}": "*", "{1,}": "+", "{0,1}": "?", "[0-9]": r"\d", "[^0-9]": r"\D"}

def rewrite(pattern: str) -> str:
    tokens: list[str] = []
    for token in TOKEN.findall(pattern):
        tokens.append(SHORTER.get(token, token))
        # xx* is x+, if x is one character.
        if tokens[-1] == "*" and len(tokens) > 2 and tokens[-3] == tokens[-2] and re.fullmatch(r"[a-z.]|\[.*", tokens[-2]):
            tokens[-2:] = ["+"]
    return "".join(tokens)

print(json.dumps({"protocol": 2, "flavor": "js", "kinds": ["rewrite"], "as": "groups"}), flush=True)
for case in map(json.loads, sys.stdin.buffer):
    print(json.dumps({"pattern": rewrite(case["pattern"])}), flush=True)
