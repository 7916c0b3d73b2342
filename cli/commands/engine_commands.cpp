#include <fmt/core.h>

#include "cli/commands/harness_commands.h"
#include "fuzz/engines/protocol/serve.h"
#include "fuzz/engines/registry.h"
#include "fuzz/report/engine_list.h"

namespace arden::cli {
namespace {

class ServeCommand final : public Command {
 public:
  Help help() const override {
    return {"serve", "Speak the engine protocol on standard input and output",
            R"(echo '{"kind": "match", "pattern": "a*", "input": "aa"}' | arden serve)"};
  }

  void declare(Arguments& arguments) override {
    arguments.optional("--engine", engine_, "The engine that answers (default: optimized)");
  }

  ExitStatus run(Format format) override {
    const Result<fuzz::EngineEntry> entry = fuzz::find_engine(engine_.value_or("optimized"));
    if (!entry) return refuse(entry.error(), format);
    fuzz::serve(*entry);
    return ExitStatus::yes;
  }

 private:
  std::optional<std::string> engine_;
};

class EnginesCommand final : public Command {
 public:
  Help help() const override { return {"engines", "List the engines and what each supports", "arden engines --json"}; }

  void declare(Arguments& /*arguments*/) override {}

  ExitStatus run(Format format) override {
    fmt::print("{}", format == Format::json ? engines_json(fuzz::all_engines()) : engines_text(fuzz::all_engines()));
    return ExitStatus::yes;
  }
};

}  // namespace

std::unique_ptr<Command> serve_command() { return std::make_unique<ServeCommand>(); }
std::unique_ptr<Command> engines_command() { return std::make_unique<EnginesCommand>(); }

}  // namespace arden::cli
