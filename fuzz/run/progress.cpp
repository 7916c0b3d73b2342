#include "fuzz/run/progress.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "fuzz/report/figures.h"

namespace arden::fuzz {
namespace {

// Progress must not end a run, even when its log is on a full disk.
void print_progress(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

}  // namespace

Progress::Progress(std::chrono::milliseconds planned) : planned_(planned), on_terminal_(isatty(STDERR_FILENO) != 0) {}

void Progress::show(const Counts& counts, std::string_view doing) {
  using std::chrono::milliseconds;
  if (std::chrono::steady_clock::now() < next_line_) return;
  next_line_ = deadline_in(on_terminal_ ? milliseconds(200)
                                        : std::clamp(planned_ / 12, milliseconds(2000), milliseconds(60'000)));
  const std::string line =
      fmt::format("{} of {}: {} agreed, {} found, {} skipped; {}", clock_text(seconds()),
                  clock_text(std::chrono::duration<double>(planned_).count()), with_commas(counts.agreed()),
                  with_commas(counts.found), with_commas(counts.skipped), doing);
  print_progress(on_terminal_ ? "\r\x1B[K" + line.substr(0, 79) : line + '\n');
}

void Progress::announce(std::string_view text) {
  if (on_terminal_) print_progress("\r\x1B[K");
  print_progress(text);
}

}  // namespace arden::fuzz
