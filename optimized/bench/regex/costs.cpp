// What compiling costs and accepts, and how time and memory grow with the input.
#include <fmt/core.h>
#include <malloc.h>
#include <re2/re2.h>

#include <algorithm>

#include <map>

#include "arden/regex.h"
#include "optimized/bench/regex/bench.h"
#include "optimized/bench/regex/peers.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::bench {
namespace {

struct StreamCost {
  double seconds = 0;
  std::size_t heap_bytes = 0;
  bool matches = false;
};

StreamCost cost_of_stream(const Workload& workload, int copies) {
  StreamCost cost;
  const std::size_t before = heap_in_use();
  RegexStream stream = Regex::compile(workload.pattern)->stream();
  cost.seconds = best_seconds([&] {
    for (int copy = 0; copy < copies; ++copy) stream.feed(workload.text);
  });
  cost.heap_bytes = heap_in_use() - before;
  cost.matches = stream.matches();
  return cost;
}

}  // namespace

std::size_t heap_in_use() {
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

bool bench_compile(const Selection& selection) {
  const std::string strings[] = {"abb", "hello world", "2024-01-15", "me@example.com", "aababb",
                                 "",    "Foo_Bar9",    "12345",      "a-b c",          "naïve"};
  fmt::print("\n{:<34}{:>9}{:>9}\n", "compile and ten strings, µs", "Arden", "RE2");
  std::vector<double> ratios;
  for (const std::string pattern :
       {"abb", "(a|b)*abb", R"(\d{4}-\d\d-\d\d)", R"(\w+@\w+\.com)", "(?i)hello.*", R"(\b[A-Z]\w*\b)", "[^ ]+"}) {
    for (const bool search : {false, true}) {
      if (!selection.takes(pattern)) continue;
      constexpr int times = 100;
      unsigned ours = 0;
      unsigned theirs = 0;
      const double our_seconds = best_seconds([&] {
        for (int i = 0; i < times; ++i) {
          const Regex compiled = *Regex::compile(pattern, {.search = search});
          for (const std::string& text : strings) ours = (2 * ours + compiled.matches(text)) % 1024;
        }
      });
      const double their_seconds = best_seconds([&] {
        for (int i = 0; i < times; ++i) {
          const RE2 compiled(pattern);
          for (const std::string& text : strings) {
            theirs =
                (2 * theirs + (search ? RE2::PartialMatch(text, compiled) : RE2::FullMatch(text, compiled))) % 1024;
          }
        }
      });
      if (ours != theirs) return false;
      ratios.push_back(their_seconds / our_seconds);
      fmt::print("{:<7}{:<27}{:>9.1f}{:>9.1f}{:>8.1f}x\n", search ? "search" : "match", pattern,
                 our_seconds / times * 1e6, their_seconds / times * 1e6, ratios.back());
    }
  }
  if (!ratios.empty())
    fmt::print("to RE2: geometric mean {:.1f}x, least {:.2f}x\n", geometric_mean(ratios), std::ranges::min(ratios));
  return true;
}

bool bench_regexlib(const Selection& /*selection*/) {
  const std::optional<std::string> file = data_file("regexlib/regexlib-clean.re");
  if (!file) return true;
  std::size_t accepted = 0;
  std::size_t missed = 0;
  std::size_t newer = 0;
  std::map<std::string, std::size_t> refusals;
  fmt::print("\nRegExLib\n");
  for (const std::string_view pattern : syntax::split_lines(*file)) {
    const Result<Regex> ours = Regex::compile(pattern);
    const bool theirs = RE2(pattern, RE2::Quiet).ok();
    // Older releases of RE2 know named groups only as (?P<name>...).
    const bool is_newer = ours && !theirs && RE2(replaced(std::string(pattern), "(?<", "(?P<"), RE2::Quiet).ok();
    newer += is_newer ? 1 : 0;
    if (ours.has_value() != theirs && !is_newer)
      fmt::print("only {} accepts {}\n", theirs ? "RE2" : "Arden", syntax::printable(pattern));
    accepted += ours ? 1 : 0;
    missed += theirs && !ours ? 1 : 0;
    if (!ours) ++refusals[ours.error().message];
  }
  for (const auto& [message, count] : refusals) fmt::print("{:>6} refused: {}\n", count, syntax::printable(message));
  fmt::print("{:>6} compile, {} of them with a (?<name>...) that this RE2 refuses; {} that RE2 accepts do not\n",
             accepted, newer, missed);
  return missed == 0;
}

bool bench_scale(const Selection& selection) {
  constexpr int few = 6;
  fmt::print("\n{:<22}{:>12}{:>22}\n", "ten times the input", "time", "heap, KiB");
  for (const Workload& workload : whole_workloads(selection)) {
    const StreamCost small = cost_of_stream(workload, few);
    const StreamCost large = cost_of_stream(workload, 10 * few);
    if (!small.matches || !large.matches) return false;
    fmt::print("{:<22}{:>11.1f}x{:>12} {:>9}\n", workload.name, large.seconds / small.seconds, small.heap_bytes >> 10,
               large.heap_bytes >> 10);
  }
  return true;
}

}  // namespace arden::bench
