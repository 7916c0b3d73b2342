// bench_regex [PART [WORKLOAD]] [--alone]: the matcher against RE2, Hyperscan and PCRE2's JIT, on one core.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <ctime>

#include "optimized/bench/regex/bench.h"
#include "syntax/text_file.h"

namespace arden::bench {

double best_seconds(const std::function<void()>& run) {
  const auto now = [] {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
  };
  double best = 1e9;
  double total = 0;
  for (int runs = 0; total < 0.04 || (runs < 3 && total < 0.5); ++runs) {
    const double start = now();
    run();
    const double seconds = now() - start;
    best = std::min(best, seconds);
    total += seconds;
  }
  return best;
}

double geometric_mean(const std::vector<double>& values) {
  double sum = 0;
  for (const double value : values) sum += std::log(value);
  return std::exp(sum / static_cast<double>(values.size()));
}

std::optional<std::string> data_file(const std::string& name) {
  Result<std::string> bytes = syntax::read_bytes(ARDEN_DATA_DIR "/" + name);
  if (bytes) return std::move(*bytes);
  fmt::print("skipped: {}\n", bytes.error().message);
  return std::nullopt;
}

std::vector<std::shared_ptr<const regex::Matcher>> arden_matchers(std::string_view pattern, regex::Scope scope) {
  std::vector<std::shared_ptr<const regex::Matcher>> matchers;
  for (const regex::Vectors vectors :
       {regex::widest_vectors(), std::min(regex::widest_vectors(), regex::Vectors::avx2)}) {
    matchers.push_back(regex::Matcher::compile(pattern, scope, {.vectors = vectors}).value());
  }
  return matchers;
}

}  // namespace arden::bench

int main(int count, char** values) {
  namespace bench = arden::bench;
  std::vector<std::string> arguments(values + 1, values + count);
  const bool alone = std::erase(arguments, "--alone") > 0;
  arguments.resize(2);
  const std::pair<std::string_view, bool (*)(const bench::Selection&)> parts[] = {
      {"whole", bench::bench_whole},     {"lines", bench::bench_lines},       {"agents", bench::bench_agents},
      {"compile", bench::bench_compile}, {"regexlib", bench::bench_regexlib}, {"scale", bench::bench_scale},
      {"set", bench::bench_set},         {"growth", bench::bench_growth},     {"command", bench::bench_command}};
  bool ran = false;
  for (const auto& [name, run] : parts) {
    if (!arguments[0].empty() && arguments[0] != name) continue;
    ran = true;
    if (run({arguments[1], !alone})) continue;
    fmt::print(stderr, "{}: Arden gave a wrong answer\n", name);
    return 1;
  }
  if (!ran) {
    fmt::print(stderr, "usage: bench_regex [PART [WORKLOAD]] [--alone]\nparts:");
    for (const auto& part : parts) fmt::print(stderr, " {}", part.first);
    fmt::print(stderr, "\n");
  }
  return ran ? 0 : 2;
}
