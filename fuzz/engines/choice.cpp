#include "fuzz/engines/choice.h"

#include "fuzz/engines/registry.h"
#include "fuzz/locations.h"
#include "fuzz/process/candidates.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

// Our engines keep to limits of their own, so only a real hang gets this far.
EngineEntry served_by(EngineEntry entry, std::vector<std::string> command) {
  using std::chrono::seconds;
  const EngineProgram program{.command = std::move(command),
                              .environment = sanitizer_environment(),
                              .origin = EngineProgram::Origin::host,
                              .limits = {.answer = seconds(300), .quick_answer = seconds(20)}};
  entry.create = [program] { return std::make_unique<ProcessEngine>(program); };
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

// Z3 and ICU never free their tables, so leaks are not looked for; a small quarantine keeps workers light.
std::vector<std::string> sanitizer_environment() {
  return {
      "ASAN_OPTIONS=detect_leaks=0:quarantine_size_mb=32:malloc_context_size=0:detect_stack_use_after_return=0:"
      "handle_abort=1:detect_container_overflow=0",
      "UBSAN_OPTIONS=print_stacktrace=1:halt_on_error=1"};
}

}  // namespace arden::fuzz
