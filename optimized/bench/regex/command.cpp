// `arden match` as a whole process. A peer is charged for compiling, mapping the file and matching, but not for
// starting.
#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "optimized/bench/regex/bench.h"

namespace arden::bench {
namespace {

constexpr const char* arden_program = ARDEN_BIN_DIR "/arden";

// The least CPU time of a program, if it exits with 0.
std::optional<double> seconds_of_program(std::vector<const char*> arguments, int runs) {
  arguments.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  const auto seconds = [](timeval time) {
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
  };
  std::optional<double> best;
  for (int run = 0; run < runs; ++run) {
    pid_t child = 0;
    int status = 0;
    rusage usage{};
    if (posix_spawnp(&child, arguments[0], &actions, nullptr, const_cast<char**>(arguments.data()), environ) != 0)
      break;
    if (wait4(child, &status, 0, &usage) != child || status != 0) break;
    best = std::min(best.value_or(1e9), seconds(usage.ru_utime) + seconds(usage.ru_stime));
  }
  posix_spawn_file_actions_destroy(&actions);
  return best;
}

double seconds_of_best_peer(const Workload& workload, int file, std::size_t size) {
  double best = 1e9;
  for (const Peer peer : all_peers) {
    for (const WholeSetUp& set_up : whole_set_ups(peer, workload)) {
      // One that is far behind in memory cannot be the best.
      const double in_memory = best_seconds([&] { set_up.finds(workload.text); });
      if (in_memory * static_cast<double>(size) / static_cast<double>(workload.text.size()) > best) continue;
      bool matches = false;
      const double seconds = best_seconds([&] {
        void* const mapped = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0);
        matches = mapped != MAP_FAILED &&
                  peer_finder(peer, set_up.pattern, set_up.encoding)({static_cast<const char*>(mapped), size});
        munmap(mapped, size);
      });
      if (matches) best = std::min(best, seconds);
    }
  }
  return best;
}

}  // namespace

bool bench_command(const Selection& selection) {
  constexpr std::size_t file_bytes = std::size_t{64} << 20;
  const std::optional<double> start = seconds_of_program({arden_program, "match", "a", "a"}, 50);
  const std::optional<double> of_grep = seconds_of_program({"grep", "-q", "ELF", arden_program}, 50);
  if (!start || !of_grep) return false;
  fmt::print("\narden match a a: {:.2f} ms, {:.1f} times grep's {:.2f} ms\n", 1e3 * *start, *start / *of_grep,
             1e3 * *of_grep);

  fmt::print("{:<24}{:>10}{:>12}\n", "match --file 64 MiB, ms", "Arden", "best peer");
  std::vector<double> ratios;
  for (const Workload& workload : whole_workloads(selection)) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
    if (!file) return false;
    const std::size_t copies = (file_bytes + workload.text.size() / 2) / workload.text.size();
    for (std::size_t copy = 0; copy < copies; ++copy)
      std::fwrite(workload.text.data(), 1, workload.text.size(), file.get());
    std::fflush(file.get());
    const std::string path = fmt::format("/dev/fd/{}", fileno(file.get()));
    const std::optional<double> ours =
        seconds_of_program({arden_program, "match", workload.pattern.c_str(), "--file", path.c_str()}, 3);
    if (!ours) return false;
    fmt::print("{:<24}{:>10.1f}", workload.name, 1e3 * *ours);
    if (selection.with_peers) {
      ratios.push_back(seconds_of_best_peer(workload, fileno(file.get()), copies * workload.text.size()) / *ours);
      fmt::print("{:>12.1f}{:>8.1f}x", 1e3 * *ours * ratios.back(), ratios.back());
    }
    fmt::print("\n");
  }
  if (!ratios.empty())
    fmt::print("geometric mean {:.1f}x, least {:.2f}x\n", geometric_mean(ratios), std::ranges::min(ratios));
  return true;
}

}  // namespace arden::bench
