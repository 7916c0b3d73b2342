// What compiling costs and accepts, and how time and memory grow with the input.
#include <fmt/core.h>
#include <malloc.h>
#include <re2/re2.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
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

std::size_t heap_in_use() {
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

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

// The CPU time of `arden match --file` on so many copies of the text, if it finds that they match.
std::optional<double> seconds_of_command(const Workload& workload, int copies) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> output(std::tmpfile(), std::fclose);
  if (!file || !output) return std::nullopt;
  for (int copy = 0; copy < copies; ++copy) std::fwrite(workload.text.data(), 1, workload.text.size(), file.get());
  std::fflush(file.get());
  const std::string program = ARDEN_BIN_DIR "/arden";
  const std::string path = fmt::format("/dev/fd/{}", fileno(file.get()));
  const char* arguments[] = {program.c_str(), "match", workload.pattern.c_str(), "--file", path.c_str(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, fileno(output.get()), STDOUT_FILENO);
  std::optional<double> best;
  for (int run = 0; run < 3; ++run) {
    pid_t child = 0;
    int status = 0;
    rusage usage{};
    if (posix_spawn(&child, arguments[0], &actions, nullptr, const_cast<char**>(arguments), environ) != 0) break;
    if (wait4(child, &status, 0, &usage) != child || status != 0) break;
    const auto seconds = [](timeval time) {
      return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
    };
    best = std::min(best.value_or(1e9), seconds(usage.ru_utime) + seconds(usage.ru_stime));
  }
  posix_spawn_file_actions_destroy(&actions);
  return best;
}

}  // namespace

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
  fmt::print("\n{:<22}{:>12}{:>22}{:>22}\n", "ten times the input", "time", "heap, KiB", "match --file, MB/s");
  for (const Workload& workload : whole_workloads(selection)) {
    const StreamCost small = cost_of_stream(workload, few);
    const StreamCost large = cost_of_stream(workload, 10 * few);
    if (!small.matches || !large.matches) return false;
    // The difference leaves out starting the program and compiling.
    const std::optional<double> least = seconds_of_command(workload, 1);
    const std::optional<double> most = seconds_of_command(workload, 1 + 10 * few);
    const double megabytes = static_cast<double>(10 * few * workload.text.size()) / 1e6;
    fmt::print("{:<22}{:>11.1f}x{:>12} {:>9}{:>22}\n", workload.name, large.seconds / small.seconds,
               small.heap_bytes >> 10, large.heap_bytes >> 10,
               least && most ? fmt::format("{:.0f}", megabytes / (*most - *least)) : "did not run");
  }
  return true;
}

}  // namespace arden::bench
