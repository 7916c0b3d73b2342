#include "fuzz/engines/choice.h"

#include "fuzz/base/locations.h"
#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/engines/protocol/protocol_engine.h"
#include "fuzz/engines/registry.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

// Our engines keep to limits of their own, so only a real hang gets this far.
EngineEntry served_by(EngineEntry entry, std::vector<std::string> command) {
  const Patience patience{.quick = std::chrono::seconds(20), .patient = std::chrono::minutes(5)};
  entry.create = [command = std::move(command), patience] { return protocol_engine(command, patience); };
  return entry;
}

}  // namespace

Result<EngineEntry> resolve(const EngineChoice& choice) {
  if (choice.source == EngineChoice::Source::command) return exec_candidate(choice.text);
  if (choice.source == EngineChoice::Source::library) return library_candidate(choice.text);
  return find_engine(choice.text);
}

std::string as_options(const EngineChoice& choice) {
  const char* option = choice.source == EngineChoice::Source::registry  ? "--engine "
                       : choice.source == EngineChoice::Source::command ? "--exec "
                                                                        : "--lib ";
  return option + syntax::shell_word(choice.text);
}

EngineEntry isolated(EngineEntry entry) {
  if (entry.role == EngineEntry::Role::outside) return entry;
  std::vector<std::string> command = {arden_program(), "serve", "--engine", entry.name};
  return served_by(std::move(entry), std::move(command));
}

EngineEntry sanitized(EngineEntry entry, const EngineChoice& choice) {
  return served_by(std::move(entry), {fuzz_target_program("match"), "--serve", as_target_option(choice)});
}

std::string as_target_option(const EngineChoice& choice) {
  return (choice.source == EngineChoice::Source::library ? "--lib=" : "--engine=") + choice.text;
}

}  // namespace arden::fuzz
