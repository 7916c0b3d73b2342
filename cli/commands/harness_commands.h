// The commands that drive the harness, and the options that they share.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>

#include "cli/command.h"
#include "fuzz/base/random.h"
#include "fuzz/engines/choice.h"
#include "fuzz/kinds/table.h"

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
};

// Lists separated by commas. Without one: every kind, and no feature.
Result<std::set<syntax::Kind>> parse_kinds(const std::optional<std::string>& list);
Result<fuzz::Features> parse_features(const std::optional<std::string>& list);
// Without one: a new seed, and as many jobs as there are cores.
fuzz::Seed seed_or_random(std::optional<std::uint64_t> seed);
Result<std::size_t> job_count(std::optional<std::uint64_t> jobs);

}  // namespace arden::cli
