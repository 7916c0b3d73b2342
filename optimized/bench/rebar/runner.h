// What a runner for the rebar benchmark does, whatever its engine: it reads one benchmark as KLV from standard input,
// and prints `nanoseconds,count` for each sample.
//
// An engine is a class that is made from a Benchmark, throws if it refuses that, and has `count`, `count_spans`,
// `count_captures` and `has_match`, each of a text.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <ctime>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace arden::rebar {

struct Benchmark {
  std::string model;
  std::vector<std::string> patterns;
  std::string haystack;
  bool ignores_case = false;
  bool is_unicode = false;
  // Our own key, `cpu-time`: leave out the time for which another process had the core.
  bool counts_cpu_time = false;
  std::uint64_t warm_up_runs = 0;
  std::uint64_t warm_up_nanoseconds = 0;
  std::uint64_t runs = 1;
  std::uint64_t nanoseconds = 0;

  // All the patterns as one, the earlier preferred.
  std::string alternation() const;
};

// Throws std::runtime_error if the records are malformed.
Benchmark read_benchmark(std::FILE* input);

struct Sample {
  std::uint64_t nanoseconds;
  std::size_t count;
};

using Clock = std::chrono::steady_clock;

inline std::uint64_t nanoseconds_since(Clock::time_point start) {
  return std::chrono::duration_cast<std::chrono::nanoseconds>(Clock::now() - start).count();
}

inline std::uint64_t cpu_nanoseconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return std::uint64_t{1'000'000'000} * time.tv_sec + time.tv_nsec;
}

// `work` is timed, and `count` turns what it gave into the count.
template <class Work, class Count>
std::vector<Sample> take_samples(const Benchmark& benchmark, Work work, Count count) {
  std::vector<Sample> samples;
  for (const auto& [runs, nanoseconds] : {std::pair(benchmark.warm_up_runs, benchmark.warm_up_nanoseconds),
                                          std::pair(benchmark.runs, benchmark.nanoseconds)}) {
    samples.clear();
    for (const Clock::time_point first = Clock::now(); samples.size() < runs;) {
      const std::uint64_t cpu_before = benchmark.counts_cpu_time ? cpu_nanoseconds() : 0;
      const Clock::time_point start = Clock::now();
      auto result = work();
      std::uint64_t taken = nanoseconds_since(start);
      // The clock for CPU time is too slow to read to stand in for the other.
      if (benchmark.counts_cpu_time) taken = std::min(taken, cpu_nanoseconds() - cpu_before);
      samples.push_back({taken, count(result)});
      if (nanoseconds_since(first) >= nanoseconds) break;
    }
  }
  return samples;
}

template <class Count>
std::size_t sum_over_lines(std::string_view text, Count count) {
  std::size_t sum = 0;
  while (!text.empty()) {
    const std::size_t end = text.find('\n');
    std::string_view line = text.substr(0, end);
    if (end != std::string_view::npos && line.ends_with('\r')) line.remove_suffix(1);
    sum += count(line);
    text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
  }
  return sum;
}

template <class Engine>
std::vector<Sample> samples_of(const Benchmark& benchmark) {
  const std::string_view text = benchmark.haystack;
  if (benchmark.model == "compile") {
    return take_samples(
        benchmark, [&] { return Engine(benchmark); }, [&](Engine& engine) { return engine.count(text); });
  }
  Engine engine(benchmark);
  const auto timed = [&](auto work) { return take_samples(benchmark, work, [](std::size_t count) { return count; }); };
  const auto by_line = [&](auto count) { return timed([&] { return sum_over_lines(text, count); }); };
  if (benchmark.model == "count") return timed([&] { return engine.count(text); });
  if (benchmark.model == "count-spans") return timed([&] { return engine.count_spans(text); });
  if (benchmark.model == "count-captures") return timed([&] { return engine.count_captures(text); });
  if (benchmark.model == "grep") return by_line([&](std::string_view line) { return engine.has_match(line) ? 1 : 0; });
  if (benchmark.model == "grep-captures")
    return by_line([&](std::string_view line) { return engine.count_captures(line); });
  throw std::runtime_error("unknown model \"" + benchmark.model + "\"");
}

// The exit status.
template <class Engine>
int run() {
  try {
    for (const Sample sample : samples_of<Engine>(read_benchmark(stdin))) {
      std::printf("%ju,%zu\n", static_cast<std::uintmax_t>(sample.nanoseconds), sample.count);
    }
    return 0;
  } catch (const std::runtime_error& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 2;
  }
}

}  // namespace arden::rebar
