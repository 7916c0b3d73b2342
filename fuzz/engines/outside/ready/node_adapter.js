// JavaScript's RegExp, with the flag u.
function answer({ kind, pattern, input, start = 0, all = false }) {
  const [options = "", flags = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const source = pattern.slice(options.length);
  const regex = new RegExp(source, flags + "udg");
  if (kind === "match") return { answer: new RegExp(`(?:${source})(?![^])`, flags + "uy").test(input) };
  if (kind === "search") return { answer: regex.test(input) };
  regex.lastIndex = start;
  const matches = all ? [...input.matchAll(regex)] : [regex.exec(input)].filter(Boolean);
  return { matches: matches.map((match) => match.indices) };
}

function answerOrRefusal(question) {
  try {
    return answer(question);
  } catch (error) {
    const reason = error.message.split(": ").pop();
    return error instanceof RangeError || /too large|stack overflow/i.test(reason) ? { undecided: reason } : { error: reason };
  }
}

const print = (object) => console.log(JSON.stringify(object));
print({ protocol: 2, flavor: "js", kinds: ["match", "search", "find"], offsets: "utf-16",
        version: `${process.versions.node} (V8 ${process.versions.v8})` });
require("readline").createInterface({ input: process.stdin }).on("line", (line) => print(answerOrRefusal(JSON.parse(line))));
