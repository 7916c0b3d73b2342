#include "fuzz/engines/registry.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "fuzz/domain.h"
#include "fuzz/engines/families.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

class ReferenceEngine final : public Engine {
 public:
  Answer answer(const Case& question, Request request) override {
    const reference::Steps budget = request.quick ? reference::quick_budget : reference::patient_budget;
    return domain_of(question.kind).ask_reference(question, budget);
  }
};

// Hands each case to the first optimized engine of its kind, which is the automatic choice.
class AutomaticEngine final : public Engine {
 public:
  Answer answer(const Case& question, Request request) override {
    return for_kind(question.kind).answer(question, request);
  }

  std::optional<syntax::ByteTable> table_for(const Case& question) override {
    return for_kind(question.kind).table_for(question);
  }

 private:
  Engine& for_kind(Kind kind) {
    std::unique_ptr<Engine>& engine = engines_[kind];
    if (!engine) engine = optimized_engines(kind).at(0).create();
    return *engine;
  }

  std::map<Kind, std::unique_ptr<Engine>> engines_;
};

constexpr std::string_view automatic_name = "optimized";

std::vector<EngineEntry> list_engines() {
  const std::set<Kind> every_kind(syntax::all_kinds.begin(), syntax::all_kinds.end());
  std::vector<EngineEntry> engines = {
      {.name = "reference",
       .summary = "The papers' algorithms, as printed",
       .role = EngineEntry::Role::reference,
       .kinds = every_kind,
       .create = [] { return std::make_unique<ReferenceEngine>(); }},
      {.name = std::string(automatic_name),
       .summary = "The automatic choice for each kind",
       .kinds = every_kind,
       .create = [] { return std::make_unique<AutomaticEngine>(); }},
  };
  for (const auto family :
       {regex_engines, kat_engines, hoare_engines, sentence_engines, draft_engines, outside_engines, proved_engines}) {
    std::ranges::move(family(), std::back_inserter(engines));
  }
  return engines;
}

}  // namespace

const std::vector<EngineEntry>& all_engines() {
  static const std::vector<EngineEntry> engines = list_engines();
  return engines;
}

std::vector<EngineEntry> optimized_engines(std::optional<syntax::Kind> kind) {
  std::vector<EngineEntry> engines;
  std::ranges::copy_if(all_engines(), std::back_inserter(engines), [&](const EngineEntry& entry) {
    return entry.role == EngineEntry::Role::optimized && entry.name != automatic_name && entry.missing.empty() &&
           (!kind || entry.kinds.contains(*kind));
  });
  return engines;
}

Result<EngineEntry> find_engine(std::string_view name) {
  const auto entry = std::ranges::find(all_engines(), name, &EngineEntry::name);
  if (entry == all_engines().end()) {
    return tl::unexpected(
        Error{.message = fmt::format("there is no engine {}: `arden engines` lists them", syntax::in_quotes(name))});
  }
  if (!entry->missing.empty()) {
    return tl::unexpected(Error{.message = fmt::format("the engine {} cannot run here: {}", name, entry->missing)});
  }
  return *entry;
}

}  // namespace arden::fuzz
