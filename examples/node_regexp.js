// JavaScript's RegExp as an engine: arden certify --exec 'node examples/node_regexp.js'
const vm = require("vm");
const test = new vm.Script("regex.test(input)"); // A script can be given a time limit.
const scope = vm.createContext();

function answer({ kind, pattern, input }) {
  const [, flags = "", body] = pattern.match(/^(?:\(\?([ims]+)\))?(.*)$/s);
  // JavaScript has more line ends and more spaces, and under (?i) two more word characters.
  if (/[\r\u2028\u2029]/.test(input) || (/\\s/i.test(body) && /[^\S\t\n\f ]/.test(input)) ||
      (flags.includes("i") && /\\b/i.test(body) && /[\u017f\u212a]/.test(input)))
    return { unsupported: "JavaScript gives this another meaning" };
  try {
    const regex = new RegExp(kind === "match" ? `(?:${body})(?![^])` : body, flags + (kind === "match" ? "uy" : "u"));
    return { answer: test.runInContext(Object.assign(scope, { regex, input }), { timeout: 200 }) };
  } catch (error) {
    return error.name === "SyntaxError" ? { unsupported: "not JavaScript's syntax" } : { undecided: "too much backtracking" };
  }
}

const without = ["posix-class", "unicode-class", "escaped-anchor", "scoped-flags", "escape-syntax", "invalid-utf8"];
console.log(JSON.stringify({ kinds: ["match", "search"], without, version: process.version }));
require("readline").createInterface({ input: process.stdin }).on("line", (line) => console.log(JSON.stringify(answer(JSON.parse(line)))));
