// The commands that drive the harness, and the options that they share.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "cli/command.h"
#include "fuzz/engines/choice.h"
#include "fuzz/model/run_result.h"
#include "fuzz/run/fuzzing_plan.h"

namespace arden::cli {

std::unique_ptr<Command> campaign_command();
std::unique_ptr<Command> replay_command();
std::unique_ptr<Command> certify_command();
std::unique_ptr<Command> serve_command();
std::unique_ptr<Command> engines_command();
std::unique_ptr<Command> merge_command();
std::unique_ptr<Command> promote_command();
std::unique_ptr<Command> seeds_command();

class EngineOptions {
 public:
  // `registry_name` is how an engine of the registry is given: as an option or by position.
  void declare(Arguments& arguments, const std::string& registry_name);
  // Nothing if none was given, and an error if several were.
  Result<std::optional<fuzz::EngineChoice>> choice() const;

 private:
  std::optional<std::string> name_;
  std::optional<std::string> command_;
  std::optional<std::string> library_;
  std::optional<std::uint64_t> memory_mib_;
};

// What certify and campaign are both told.
class FuzzingOptions {
 public:
  void declare(Arguments& arguments, std::chrono::minutes usual_time, const std::string& usual_folder);
  Result<fuzz::FuzzingPlan> plan() const;

 private:
  std::chrono::milliseconds time_{};
  std::optional<std::uint64_t> jobs_;
  std::optional<std::uint64_t> seed_;
  std::optional<std::string> kinds_;
  std::optional<std::string> without_;
  std::optional<std::string> out_;
  std::optional<std::string> known_;
};

// Prints the report of a replay, a certification or a campaign, and gives its exit status.
ExitStatus print_run(const Result<fuzz::RunResult>& result, Format format);

}  // namespace arden::cli
