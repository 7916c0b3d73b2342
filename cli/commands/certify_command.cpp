#include <fmt/core.h>

#include "cli/commands/harness_commands.h"
#include "fuzz/run/certify.h"

namespace arden::cli {
namespace {

class CertifyCommand final : public Command {
 public:
  Help help() const override {
    return {"certify", "Put one implementation through every check",
            "arden certify --exec 'python3 examples/python_re.py' --time 30s"};
  }

  void declare(Arguments& arguments) override {
    candidate_.declare(arguments, "ENGINE");
    options_.declare(arguments, std::chrono::minutes(1), "arden-out/certify");
    arguments.flag("--no-corpus", no_corpus_, "Use generated cases alone");
    arguments.optional("--patterns", patterns_, "For a rewriter: ask only the patterns in this file, one on each line");
    arguments.flag("--first", first_, "Stop at the first finding");
  }

  ExitStatus run(Format format) override {
    const auto candidate = candidate_.choice();
    if (!candidate) return refuse(candidate.error(), format);
    if (!*candidate)
      return refuse("name an engine, or give --exec or --lib; `arden engines` lists the engines", format);
    const auto plan = options_.plan();
    if (!plan) return refuse(plan.error(), format);
    const Result<fuzz::RunResult> result = fuzz::certify({*plan, **candidate, !no_corpus_, first_, patterns_});
    if (result && format == Format::text) {
      for (const std::string& message : result->bad_input) fmt::print(stderr, "{}\n", message);
    }
    return print_run(result, format);
  }

 private:
  EngineOptions candidate_;
  FuzzingOptions options_;
  std::optional<std::string> patterns_;
  bool no_corpus_ = false;
  bool first_ = false;
};

}  // namespace

std::unique_ptr<Command> certify_command() { return std::make_unique<CertifyCommand>(); }

}  // namespace arden::cli
