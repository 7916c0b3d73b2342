// How the time and the heap of listing all matches grow, for patterns that are built to defeat each trick.
#include <fmt/core.h>

#include <random>

#include "arden/regex.h"
#include "optimized/bench/regex/bench.h"

namespace arden::bench {
namespace {

struct Trap {
  std::string_view name;
  std::string pattern;
  std::string_view piece;  // The text repeats this, or else is a and b at random,
  std::string_view end;    // and then has this.
};

struct Growth {
  double seconds;
  std::size_t heap_bytes;
};

Growth cost_of(const Trap& trap, std::size_t bytes) {
  std::string text;
  std::mt19937 random;
  while (text.size() < bytes) text += !trap.piece.empty() ? trap.piece : random() % 2 == 0 ? "a" : "b";
  text += trap.end;
  const std::size_t before = heap_in_use();
  RegexScanner scanner = RegexFinder::compile(trap.pattern).value().scanner();
  const RegexSet set = RegexSet::compile({&trap.pattern, 1}).value();
  const double seconds = best_seconds([&] {
    for (scanner.search(text); scanner.next();) continue;
    for (scanner.search(text); scanner.next_groups();) continue;
    set.matching(text);
  });
  return {seconds, heap_in_use() - before};
}

}  // namespace

bool bench_growth(const Selection& selection) {
  constexpr std::size_t few_bytes = 400'000;
  const Trap traps[] = {
      {"reads far past each match", ".*[^A-Z]|[A-Z]", "A"},
      {"the same, with groups", "(.*x)|((a))", "a"},
      {"the same, with empty matches", "(?:a*b)?", "a"},
      {"the same, among needles", "foo.*bar|foo", "foo and some words "},
      {"suffix with a long lead", "[A-Z].*bcd", "bcd"},
      {"inner needle, failing late", R"(\d+xyz\w*!)", "1xyz"},
      {"needle that nearly occurs", "aaaaaaaaaaaaaaab|aaaaaaacaaaaaaaa", "a"},
      {"starts known late", "(?:abababc|bab)+", "ab"},
      {"exponential backtracking", "((?:a|aa)+)+(b)", "a"},
      {"polynomial backtracking", "(.*)=(.*)=(.*);", "=", ";="},
      {"one match with many rounds", "(?:(a)|(b))*c", "ab", "c"},
      {"empty rounds", "((a*)*)*b", "a", "b"},
      {"one run cut into many", "a{2,3}", "a"},
      {"counted repeat", R"(\pL{1,300}!|я)", "я"},
      {"guesses that never mend", R"("[^"]*")", R"("a"b)"},
      {"a trace that always stops", "abc|a|b", "ab"},
      {"line end after a long lead", R"((?m)[a ]+x?$)", "a ", "b"},
      {"end of text after a long lead", R"([ab]+c?$)", "a", "c!"},
      {"more states than the cache", "a[ab]{20}c|b[ab]{19}d"},
      {"the same, defeating the screen", "(?:[ab]*a[ab]{20}c)+"},
  };
  fmt::print("\n{:<32}{:>12}{:>12}{:>20}\n", "ten times the input, all matches", "time", "ns a byte", "heap, KiB");
  for (const Trap& trap : traps) {
    if (!selection.takes(trap.name)) continue;
    const Growth small = cost_of(trap, few_bytes);
    const Growth large = cost_of(trap, 10 * few_bytes);
    fmt::print("{:<32}{:>11.1f}x{:>12.1f}{:>10}{:>10}\n", trap.name, large.seconds / small.seconds,
               1e8 * large.seconds / few_bytes, small.heap_bytes >> 10, large.heap_bytes >> 10);
  }
  return true;
}

}  // namespace arden::bench
