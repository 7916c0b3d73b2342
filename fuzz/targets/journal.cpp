#include "fuzz/targets/journal.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>

#include "fuzz/base/files.h"
#include "fuzz/report/text.h"
#include "fuzz/store/finding_format.h"
#include "syntax/cases/json.h"

// Present when the code under test counts its lines for llvm-cov.
extern "C" [[gnu::weak]] int __llvm_profile_write_file();

namespace arden::fuzz {

Journal::Journal(const TargetOptions& options) {
  if (options.work.empty()) return;
  // Whatever an engine prints goes to the log, and cannot pass for a line of ours.
  output_ = fdopen(dup(STDOUT_FILENO), "w");
  dup2(STDERR_FILENO, STDOUT_FILENO);
  suspect_file_ = options.work + "/suspect";
  time_ = options.time;
}

void Journal::send(const syntax::Json& line) const {
  fmt::print(output_, "{}\n", syntax::json_text(line));
  std::fflush(output_);
}

void Journal::tick(Tally& tally, EnumerationCursor enumerated) {
  const Deadline now = std::chrono::steady_clock::now();
  if (time_ && !end_) end_ = now + *time_;  // Starting up does not count, however slow the machine is.
  const bool over = end_ && now > *end_;
  if (output_ == nullptr || (now < next_tally_ && !over)) return;
  send({{"tally", tally}, {"enumerated", {enumerated.size, enumerated.done}}});
  tally = {};
  next_tally_ = now + std::chrono::milliseconds(250);
  if (!over) return;
  if (__llvm_profile_write_file != nullptr) __llvm_profile_write_file();
  std::_Exit(0);  // libFuzzer would take exit() here for a crash.
}

void Journal::suspect(const Finding& finding) const {
  if (output_ != nullptr) write_atomically(suspect_file_, to_json(finding.question));
}

void Journal::report(const Finding& finding) const {
  if (output_ == nullptr) {
    fmt::print(stderr, "{}", finding_text(finding, "case", to_json(finding.question)));
    std::abort();
  }
  send({{"finding", finding}});
}

}  // namespace arden::fuzz
