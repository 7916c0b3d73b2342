#include "fuzz/targets/channel.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <utility>

#include "fuzz/base/files.h"
#include "fuzz/report/finding_text.h"
#include "fuzz/store/finding_format.h"
#include "fuzz/store/finding_store.h"
#include "fuzz/store/run_format.h"
#include "syntax/cases/json.h"

// Present when the code under test counts its lines for llvm-cov.
extern "C" [[gnu::weak]] int __llvm_profile_write_file();

namespace arden::fuzz {

Channel::Channel(const TargetOptions& options) {
  if (options.work.empty()) return;
  // Whatever an engine prints goes to the log, and cannot pass for a line of ours.
  output_ = fdopen(dup(STDOUT_FILENO), "w");
  dup2(STDERR_FILENO, STDOUT_FILENO);
  suspect_file_ = options.work + "/suspect";
  time_ = options.time;
  if (const Result<FindingsFile> earlier = read_findings(std::filesystem::path(options.work) / causes_file)) {
    for (const Finding& finding : earlier->findings) book->add(finding);
  }
}

void Channel::send(const syntax::Json& line) const {
  if (output_ == nullptr) return;
  fmt::print(output_, "{}\n", syntax::json_text(line));
  std::fflush(output_);
}

void Channel::count(const Tally& more) { send({{"tally", more}}); }

void Channel::enumerated(EnumerationCursor cursor) { send({{"enumerated", {cursor.size, cursor.done}}}); }

void Channel::tick(Tally& tally) {
  if (time_ && !end_) end_ = deadline_in(*time_);  // Starting up does not count, however slow the machine is.
  const bool over = end_ && has_passed(*end_);
  if (output_ == nullptr || (!has_passed(next_tally_) && !over)) return;
  count(std::exchange(tally, {}));
  next_tally_ = deadline_in(std::chrono::milliseconds(100));
  if (!over) return;
  if (__llvm_profile_write_file != nullptr) __llvm_profile_write_file();
  std::_Exit(0);  // libFuzzer would take exit() here for a crash.
}

void Channel::suspect(const Finding& finding) {
  if (output_ != nullptr) write_atomically(suspect_file_, to_json(finding.question));
}

void Channel::report(const Finding& finding) {
  if (output_ == nullptr) {
    fmt::print(stderr, "{}", finding_text(finding, "case", to_json(finding.question)));
    std::abort();
  }
  send({{"finding", finding}});
}

}  // namespace arden::fuzz
