// All the user-agent patterns as one set, against RE2::Set and one database of Hyperscan.
#include <fmt/core.h>
#include <re2/set.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "arden/regex.h"
#include "optimized/bench/regex/bench.h"
#include "optimized/bench/regex/peers.h"

namespace arden::bench {

std::optional<UserAgents> user_agents() {
  const std::optional<std::string> pattern_file = data_file("user-agents/regexes.yaml");
  const std::optional<std::string> string_file = data_file("user-agents/test_ua.yaml");
  if (!pattern_file || !string_file) return std::nullopt;
  UserAgents agents;
  for (const auto& section : YAML::Load(*pattern_file)) {
    for (const YAML::Node& entry : section.second) {
      agents.patterns.push_back((entry["regex_flag"] ? "(?i)" : "") + entry["regex"].Scalar());
    }
  }
  for (const YAML::Node& entry : YAML::Load(*string_file)["test_cases"])
    agents.strings.push_back(entry["user_agent_string"].Scalar());
  return agents;
}

bool bench_set(const Selection& selection) {
  const std::optional<UserAgents> agents = user_agents();
  if (!agents) return true;
  const auto nanoseconds_of = [&](const auto& match) {
    const double seconds = best_seconds([&] { std::ranges::for_each(agents->strings, match); });
    return 1e9 * seconds / static_cast<double>(agents->strings.size());
  };

  const RegexSet ours = RegexSet::compile(agents->patterns).value();
  // With less memory than this, RE2 keeps emptying its cache.
  RE2::Options options;
  options.set_max_mem(std::int64_t{1} << 30);
  RE2::Set theirs(options, RE2::UNANCHORED);
  for (const std::string& pattern : agents->patterns) theirs.Add(pattern, nullptr);
  theirs.Compile();

  std::vector<std::size_t> our_numbers;
  std::vector<int> their_numbers;
  std::size_t matches = 0;
  for (const std::string& text : agents->strings) {
    ours.matching(text, our_numbers);
    theirs.Match(text, &their_numbers);
    std::ranges::sort(their_numbers);
    if (!std::ranges::equal(our_numbers, their_numbers,
                            [](auto one, auto other) { return std::cmp_equal(one, other); }))
      return false;
    matches += our_numbers.size();
  }
  const double own = nanoseconds_of([&](const std::string& text) { ours.matching(text, our_numbers); });
  fmt::print("\n{} patterns as one set agree with RE2 on {} strings: {} matches\n", agents->patterns.size(),
             agents->strings.size(), matches);
  fmt::print("{:<12}{:>8.0f} ns a string\n", "Arden", own);
  const auto report = [&](std::string_view peer, double time) {
    fmt::print("{:<12}{:>8.0f} ns a string{:>8.2f}x\n", peer, time, time / own);
  };
  report("RE2::Set", nanoseconds_of([&](const std::string& text) { theirs.Match(text, &their_numbers); }));
  if (!selection.with_peers) return true;
  std::vector<std::string> taken = agents->patterns;
  const std::size_t refused =
      std::erase_if(taken, [](const std::string& pattern) { return !hyperscan_set_counter({pattern}); });
  const Counts counts = hyperscan_set_counter(taken);
  if (counts) report("Hyperscan", nanoseconds_of(counts));
  fmt::print("Hyperscan refuses {}\n", counts ? fmt::format("{}, and runs without", refused) : "the set");
  return true;
}

}  // namespace arden::bench
