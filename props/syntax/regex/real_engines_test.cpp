// The parser is common to the reference and the fast side, so only other people's engines can check it. They must
// accept what it accepts, refuse what it calls invalid, and find the same match with the text that the printer gives.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <random>

#include "props/support/support.h"
#include "props/syntax/regex/soup.h"
#include "syntax/regex/parser.h"
#include "syntax/text_file.h"

namespace arden::syntax {
namespace {

// Each reads a pattern a line, in hexadecimal, and writes `refused` or what it finds in the inputs.
constexpr const char* python_probe = R"py(
import re, sys
for line in sys.stdin:
    try:
        pattern = re.compile(bytes.fromhex(line).decode())
        print([(m := pattern.search(text)) and m.regs for text in sys.argv[1:]])
    except (re.error, ValueError):
        print("refused")
)py";

constexpr const char* node_probe = R"js(
for (const line of require("fs").readFileSync(0, "utf8").split("\n").slice(0, -1)) {
  const [, flags, source] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(Buffer.from(line, "hex").toString());
  try {
    const pattern = new RegExp(source, "ud" + (flags ?? ""));
    console.log(JSON.stringify(process.argv.slice(1).map(text => pattern.exec(text)?.indices)));
  } catch {
    console.log("refused");
  }
})js";

// The texts on which the engine, and the parser and printer for `flavor`, part.
std::vector<std::string> partings(Flavor flavor, std::vector<std::string> command) {
  std::mt19937 random(1);
  const Chooser choose = [&](std::size_t count) { return random() % count; };
  std::vector<std::string> texts;
  std::string lines;
  for (int i = 0; i < 3000; ++i) {
    const std::string& text = texts.emplace_back(props::pattern_soup(choose));
    const Result<ParsedPattern> parsed = parse_pattern(text, flavor);
    for (const std::string& each : {text, parsed ? print_pattern(parsed->tree, flavor, choose).value() : ""}) {
      for (const char byte : each) lines += fmt::format("{:02x}", static_cast<unsigned char>(byte));
      lines += '\n';
    }
  }
  command.insert(command.end(), {"a", "aab", "A1-é", "b a\n", "{2}]:#", "&<\\/_\x01\a\b"});
  const props::Outcome outcome = props::run_program(command, lines);
  std::vector<std::string_view> answers;
  for (const std::string_view line : split_lines(outcome.out)) answers.push_back(line);
  if (answers.size() < 2 * texts.size()) return {"the engine stopped: " + outcome.err};
  std::vector<std::string> parted;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const Result<ParsedPattern> parsed = parse_pattern(texts[i], flavor);
    const bool refused = answers[2 * i] == "refused";
    const bool agrees = !parsed   ? refused || parsed.error().cause == Error::Cause::unsupported
                        : refused ? !parsed->version_notes.empty()
                                  : answers[2 * i] == answers[2 * i + 1];
    if (!agrees) parted.push_back(texts[i]);
  }
  return parted;
}

TEST(RealEngines, PythonReadsPatternsAsTheParserDoes) {
  EXPECT_THAT(partings(Flavor::python, {"python3", "-Wignore", "-c", python_probe}), testing::IsEmpty());
}

TEST(RealEngines, NodeReadsPatternsAsTheParserDoes) {
  EXPECT_THAT(partings(Flavor::js, {"node", "-e", node_probe}), testing::IsEmpty());
}

TEST(RealEngines, TellOneFlavorFromAnother) {
  EXPECT_GT(partings(Flavor::pcre, {"python3", "-Wignore", "-c", python_probe}).size(), 100U);
}

}  // namespace
}  // namespace arden::syntax
