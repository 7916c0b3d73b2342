// What the parts of the matcher's benchmark share.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "optimized/bench/regex/peers.h"
#include "optimized/regex/matcher.h"

namespace arden::bench {

struct Selection {
  std::string workload;  // Only those whose names contain this.
  bool with_peers = true;

  bool takes(std::string_view name) const { return name.find(workload) != std::string_view::npos; }
};

// Each prints a table, and returns whether all of Arden's answers were right.
bool bench_whole(const Selection& selection);
bool bench_lines(const Selection& selection);
bool bench_agents(const Selection& selection);
bool bench_compile(const Selection& selection);
bool bench_regexlib(const Selection& selection);
bool bench_scale(const Selection& selection);
bool bench_set(const Selection& selection);
bool bench_growth(const Selection& selection);
bool bench_command(const Selection& selection);

struct Workload {
  std::string name;
  std::string pattern;
  std::string text;          // It matches.
  std::string spoiler;       // With this in its middle, it does not.
  std::string byte_pattern;  // The same language for an engine that reads bytes, if `pattern` is not that.
};

std::vector<Workload> whole_workloads(const Selection& selection);

// A way to put a workload to a peer that gives the right answers.
struct WholeSetUp {
  std::string pattern;
  Encoding encoding;
  Finds finds;
};

std::vector<WholeSetUp> whole_set_ups(Peer peer, const Workload& workload);

struct UserAgents {
  std::vector<std::string> patterns;
  std::vector<std::string> strings;
};

std::optional<UserAgents> user_agents();

std::size_t heap_in_use();
// The least CPU time of several runs.
double best_seconds(const std::function<void()>& run);
double geometric_mean(const std::vector<double>& values);
// A file of the public data, or nothing after reporting the skip.
std::optional<std::string> data_file(const std::string& name);

// The matcher as it chooses for itself: with all that this machine has, and with no more than AVX2.
std::vector<std::shared_ptr<const regex::Matcher>> arden_matchers(std::string_view pattern, regex::Scope scope);

}  // namespace arden::bench
