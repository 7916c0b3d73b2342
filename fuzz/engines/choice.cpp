#include "fuzz/engines/choice.h"

#include <charconv>

#include "fuzz/base/locations.h"
#include "fuzz/base/tool.h"
#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/engines/protocol/helper_protocol.h"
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

class MemoryBoundEngine final : public Engine {
 public:
  MemoryBoundEngine(std::unique_ptr<Engine> engine, std::uint64_t mib) : engine_(std::move(engine)), mib_(mib) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    request.memory_mib = mib_;
    return engine_->answer(question, request);
  }

 private:
  std::unique_ptr<Engine> engine_;
  std::uint64_t mib_;
};

EngineEntry within_memory(EngineEntry entry, std::uint64_t mib) {
  entry.create = [create = entry.create, mib] { return std::make_unique<MemoryBoundEngine>(create(), mib); };
  return entry;
}

}  // namespace

Result<EngineEntry> resolve(const EngineChoice& choice) {
  using enum EngineChoice::Source;
  Result<EngineEntry> entry = choice.source == command   ? exec_candidate(choice.text)
                              : choice.source == library ? library_candidate(choice.text)
                                                         : find_engine(choice.text);
  const bool is_bound =
      choice.source == library || (choice.memory_mib && entry && entry->role == EngineEntry::Role::outside);
  if (!entry || !is_bound) return entry;
  return within_memory(*entry, choice.memory_mib.value_or(candidate_memory_mib));
}

std::size_t counters_in_adapter(const EngineEntry& entry) {
  const std::filesystem::path program = helper_program("arden-engine-" + entry.name);
  if (std::error_code error; !std::filesystem::exists(program, error)) return 0;
  const std::string said = output_of_tool({program, std::string(counters_option)}).value_or("");
  std::size_t count = 0;
  std::from_chars(said.data(), said.data() + said.size(), count);
  return count;
}

bool can_guide(const EngineEntry& entry, const EngineChoice& choice) {
  using enum EngineChoice::Source;
  if (choice.source != registry) return choice.source == library && is_instrumented(choice.text);
  return entry.role == EngineEntry::Role::optimized || counters_in_adapter(entry) > 0;
}

std::string as_options(const EngineChoice& choice) {
  const char* option = choice.source == EngineChoice::Source::registry  ? "--engine "
                       : choice.source == EngineChoice::Source::command ? "--exec "
                                                                        : "--lib ";
  return option + syntax::shell_word(choice.text) +
         (choice.memory_mib ? " --memory " + std::to_string(*choice.memory_mib) : "");
}

EngineEntry isolated(EngineEntry entry) {
  if (entry.role == EngineEntry::Role::outside) return entry;
  std::vector<std::string> command = {arden_program(), "serve", "--engine", entry.name};
  return served_by(std::move(entry), std::move(command));
}

EngineEntry sanitized(EngineEntry entry, const EngineChoice& choice) {
  return served_by(std::move(entry), {helper_program(case_fuzzer), "--serve", as_target_option(choice)});
}

std::string as_target_option(const EngineChoice& choice) {
  return (choice.source == EngineChoice::Source::library ? "--lib=" : "--engine=") + choice.text;
}

}  // namespace arden::fuzz
