#include "fuzz/engines/registry.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <ranges>

#include "fuzz/engines/families.h"
#include "fuzz/kinds/table.h"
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

// Hands each case to the first optimized engine of its kind and flavor, which is the automatic choice.
class AutomaticEngine final : public Engine {
 public:
  Answer answer(const Case& question, Request request) override {
    Engine* chosen = chosen_for(question);
    if (chosen == nullptr) return Answer::unsupported(fmt::format("flavor {}", name_of(question.flavor)));
    return chosen->answer(question, request);
  }

  std::optional<syntax::ByteTable> table_for(const Case& question) override {
    Engine* chosen = chosen_for(question);
    return chosen == nullptr ? std::nullopt : chosen->table_for(question);
  }

 private:
  Engine* chosen_for(const Case& question) {
    const auto [place, is_new] = engines_.try_emplace({question.kind, question.flavor, question.as});
    if (!is_new) return place->second.get();
    const std::vector<EngineEntry> entries = optimized_engines(question.kind);
    auto entry = std::ranges::find_if(entries, [&](const EngineEntry& e) {
      return e.flavors_in(question.kind).contains(question.flavor) &&
             (question.as == syntax::Sameness::language || e.features.has(Feature::as));
    });
    if (entry == entries.end()) entry = std::ranges::find(entries, true, &EngineEntry::tries_any_flavor);
    if (entry != entries.end()) place->second = entry->create();
    return place->second.get();
  }

  std::map<std::tuple<Kind, Flavor, syntax::Sameness>, std::unique_ptr<Engine>> engines_;
};

constexpr std::string_view automatic_name = "optimized";

std::vector<EngineEntry> list_engines() {
  std::vector<EngineEntry> engines = {
      {.name = "reference",
       .summary = "The papers' algorithms, as printed",
       .role = EngineEntry::Role::reference,
       .kinds = {all_kinds().begin(), all_kinds().end()},
       .flavors = {all_flavors.begin(), all_flavors.end()},
       .create = [] { return std::make_unique<ReferenceEngine>(); }},
      {.name = std::string(automatic_name),
       .summary = "The automatic choice for each kind",
       .create = [] { return std::make_unique<AutomaticEngine>(); }},
  };
  for (const auto family : {regex_engines, find_engines, rewrite_engines, kat_engines, hoare_engines, sentence_engines,
                            draft_engines, outside_engines, ready_adapters, proved_engines}) {
    std::ranges::move(family(), std::back_inserter(engines));
  }
  for (EngineEntry& entry : engines) {
    if (entry.role != EngineEntry::Role::outside) entry.version = "Arden " ARDEN_VERSION;
  }
  EngineEntry& automatic = engines[1];
  automatic.features = {};
  for (const EngineEntry& entry : engines | std::views::drop(2)) {
    if (entry.role != EngineEntry::Role::optimized) continue;
    automatic.features.add(entry.features.common_with(features_of(entry.kinds)));
    automatic.kinds.insert(entry.kinds.begin(), entry.kinds.end());
    automatic.flavors.insert(entry.flavors.begin(), entry.flavors.end());
    automatic.flavors_by_kind.insert(entry.flavors_by_kind.begin(), entry.flavors_by_kind.end());
    automatic.tries_any_flavor |= entry.tries_any_flavor;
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
  return introduced(*entry);
}

}  // namespace arden::fuzz
