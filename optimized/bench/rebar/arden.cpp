// arden-rebar: Arden's runner for the rebar benchmark, through the public library alone.
#include "arden/regex.h"
#include "optimized/bench/rebar/runner.h"

namespace arden::rebar {
namespace {

RegexFinder finder_for(const Benchmark& benchmark) {
  Result<RegexFinder> finder = RegexFinder::compile((benchmark.ignores_case ? "(?i)" : "") + benchmark.alternation(),
                                                    {.flavor = benchmark.is_unicode ? Flavor::rust : Flavor::re2});
  if (!finder) throw std::runtime_error(finder.error().message);
  return std::move(*finder);
}

class ArdenEngine {
 public:
  explicit ArdenEngine(const Benchmark& benchmark) : scanner_(finder_for(benchmark).scanner()) {}

  std::size_t count(std::string_view text) {
    std::size_t sum = 0;
    for (scanner_.search(text); scanner_.next();) ++sum;
    return sum;
  }

  std::size_t count_spans(std::string_view text) {
    std::size_t sum = 0;
    for (scanner_.search(text); const std::optional<Span> match = scanner_.next();) sum += match->end - match->start;
    return sum;
  }

  std::size_t count_captures(std::string_view text) {
    std::size_t sum = 0;
    for (scanner_.search(text); const std::optional<Groups> groups = scanner_.next_groups();) {
      for (std::size_t group = 0; group < groups->size(); ++group) sum += (*groups)[group] ? 1 : 0;
    }
    return sum;
  }

  bool has_match(std::string_view text) { return scanner_.has_match(text); }

 private:
  RegexScanner scanner_;
};

}  // namespace
}  // namespace arden::rebar

int main() { return arden::rebar::run<arden::rebar::ArdenEngine>(); }
