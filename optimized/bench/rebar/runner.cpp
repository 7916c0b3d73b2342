#include "optimized/bench/rebar/runner.h"

#include <array>
#include <charconv>

namespace arden::rebar {
namespace {

std::uint64_t number_in(std::string_view digits, const std::string& what) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error != std::errc{} || end != digits.data() + digits.size()) throw std::runtime_error(what + " is not a number");
  return number;
}

bool truth_in(std::string_view word, const std::string& key) {
  if (word != "true" && word != "false") throw std::runtime_error(key + " is neither true nor false");
  return word == "true";
}

// Keys that are not known, such as the name, are passed over.
void take_record(Benchmark& benchmark, const std::string& key, std::string_view value) {
  if (key == "model") benchmark.model = value;
  if (key == "pattern") benchmark.patterns.emplace_back(value);
  if (key == "haystack") benchmark.haystack = value;
  if (key == "case-insensitive") benchmark.ignores_case = truth_in(value, key);
  if (key == "unicode") benchmark.is_unicode = truth_in(value, key);
  if (key == "cpu-time") benchmark.counts_cpu_time = truth_in(value, key);
  if (key == "max-warmup-iters") benchmark.warm_up_runs = number_in(value, key);
  if (key == "max-warmup-time") benchmark.warm_up_nanoseconds = number_in(value, key);
  if (key == "max-iters") benchmark.runs = number_in(value, key);
  if (key == "max-time") benchmark.nanoseconds = number_in(value, key);
}

}  // namespace

std::string Benchmark::alternation() const {
  if (patterns.size() == 1) return patterns.front();
  std::string joined;
  for (const std::string& pattern : patterns) joined.append(joined.empty() ? "(?:" : "|(?:").append(pattern) += ')';
  return joined;
}

Benchmark read_benchmark(std::FILE* input) {
  std::string records;
  std::array<char, 1 << 16> buffer;
  while (const std::size_t size = std::fread(buffer.data(), 1, buffer.size(), input))
    records.append(buffer.data(), size);

  Benchmark benchmark{.nanoseconds = ~std::uint64_t{0}};
  for (std::string_view rest = records; !rest.empty();) {
    const std::string place = "the record at byte " + std::to_string(records.size() - rest.size());
    const std::size_t first = rest.find(':');
    const std::size_t second = first == std::string_view::npos ? first : rest.find(':', first + 1);
    if (second == std::string_view::npos) throw std::runtime_error(place + " is not key:length:value");
    const std::string key(rest.substr(0, first));
    const std::uint64_t length = number_in(rest.substr(first + 1, second - first - 1), "the length of " + place);
    rest.remove_prefix(second + 1);
    if (length >= rest.size() || rest[length] != '\n')
      throw std::runtime_error(place + " has no newline where its length says");
    take_record(benchmark, key, rest.substr(0, length));
    rest.remove_prefix(length + 1);
  }
  if (benchmark.patterns.empty())
    throw std::runtime_error("standard input has no pattern record; it should hold a benchmark in rebar's KLV format");
  return benchmark;
}

}  // namespace arden::rebar
