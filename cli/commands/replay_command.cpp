#include <fmt/core.h>

#include "cli/commands/harness_commands.h"
#include "fuzz/run/replay.h"
#include "syntax/display.h"

namespace arden::cli {
namespace {

class ReplayCommand final : public Command {
 public:
  Help help() const override {
    return {"replay", "Compare an engine with stored answers, or with the reference where a case has none",
            "arden replay corpus/kat.jsonl --engine reference"};
  }

  void declare(Arguments& arguments) override {
    arguments.repeated("PATH", paths_,
                       "Files or folders: .jsonl, .kat, .while, or the RE2, AT&T and rust-gkat formats. With none: "
                       "the project's corpus, on all of Arden's own engines");
    engine_.declare(arguments, "--engine");
    arguments.flag("--bisect", bisect_, "Exit with 125, which `git bisect run` skips, in place of 2 or 3");
  }

  ExitStatus run(Format format) override {
    const ExitStatus status = replay(format);
    return bisect_ && status != ExitStatus::yes && status != ExitStatus::no ? ExitStatus::cannot_test : status;
  }

 private:
  ExitStatus replay(Format format) const {
    const Result<fuzz::RunResult> result = engine_.choice().and_then(
        [&](const auto& engine) { return fuzz::replay({.paths = {paths_.begin(), paths_.end()}, .engine = engine}); });
    if (result && format != Format::json) {
      for (const auto* messages : {&result->runs.front().warnings, &result->bad_input}) {
        for (const std::string& message : *messages) fmt::print(stderr, "{}\n", syntax::printable(message));
      }
    }
    return print_run(result, format);
  }

  std::vector<std::string> paths_;
  EngineOptions engine_;
  bool bisect_ = false;
};

}  // namespace

std::unique_ptr<Command> replay_command() { return std::make_unique<ReplayCommand>(); }

}  // namespace arden::cli
