#pragma once

#include <functional>
#include <optional>

#include "fuzz/judge/shrinker.h"
#include "fuzz/kinds/matching/domain.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {

using Answering = std::function<Answer(const Case&)>;

inline Answer true_answer(const Case& question) {
  return matching_domain().ask_reference(question, reference::quick_budget);
}

inline EngineEntry outsider(const Answering& answering, Features without = {}) {
  struct Outsider final : Engine {
    explicit Outsider(Answering its_way) : way(std::move(its_way)) {}
    Answer answer(const Case& question, Request /*request*/) override { return way(question); }
    Answering way;
  };
  return {.name = "outsider",
          .role = EngineEntry::Role::outside,
          .kinds = {all_kinds().begin(), all_kinds().end()},
          .features = Features::all().without(without),
          .flavors = {all_flavors.begin(), all_flavors.end()},
          .create = [answering] { return std::make_unique<Outsider>(answering); }};
}

inline Judgement judgement_of(const EngineEntry& entry, const Case& question) {
  return Trial(question, Effort::quick).hear(*entry.create(), entry);
}

// Until the visitor says false, or there have been this many.
inline void visit_generated(Kind kind, Allowed allowed, std::size_t cases, const CaseVisitor& visit) {
  Random random(Seed{1});
  while (true) {
    for (const Case& question : matching_domain().generate(kind, allowed, random)) {
      if (cases-- == 0 || !visit(question)) return;
    }
  }
}

}  // namespace arden::fuzz
