// How the time and the heap of listing all matches grow, for patterns that are built to defeat each trick.
#include <fmt/core.h>

#include "arden/regex.h"
#include "optimized/bench/regex/bench.h"

namespace arden::bench {
namespace {

struct Trap {
  std::string_view name;
  std::string pattern;
  std::string_view piece;  // The text repeats this,
  std::string_view end;    // and then has this.
};

struct Growth {
  double seconds;
  std::size_t heap_bytes;
};

Growth cost_of(const Trap& trap, std::size_t bytes) {
  std::string text;
  while (text.size() < bytes) text += trap.piece;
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
  constexpr std::size_t few_bytes = 100'000;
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
