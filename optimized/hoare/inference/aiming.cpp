#include "optimized/hoare/inference/aiming.h"

#include <fmt/core.h>

#include <utility>

namespace arden::optimized::hoare {
namespace {

constexpr std::size_t most_aimed_variables = 16;

// The equations between a start, whose variables `start` names, and a state at the loop.
std::string equations_since(PointId origin, const Store& start, PointId loop, const Frame& frame,
                            const Inquiry& inquiry, Sampler& sampler) {
  Expressions terms = frame.terms();
  Store renaming;
  for (const auto& [name, term] : start) {
    terms.push_back(variable_expression(term));
    renaming[term] = term;
  }
  const Frame both(terms);
  Shape shape(both);
  for (auto& [state, run] : sampler.samples_at(loop)) {
    const Sampler::Start& first = sampler.start_of(run);
    if (first.origin != origin) continue;
    state.renew();
    Coordinates point = frame.coordinates_of(state);
    for (const auto& [name, term] : start) point.push_back(first.integers.contains(name) ? first.integers.at(name) : 0);
    shape.include(point);
  }
  return shape.is_empty() ? "true" : inquiry.formula(shape.facts(Shape::Congruences::no), renaming);
}

}  // namespace

void aim_at(const Hazard& hazard, const Frame& frame, const Inquiry& inquiry, const Facts& known, Sampler& sampler) {
  Store start;
  std::string declarations;
  for (const auto& [name, sort] : inquiry.program.variables) {
    if (sort != syntax::Sort::integer || start.size() == most_aimed_variables) continue;
    declarations += fmt::format("(declare-const {} Int)", start[name] = "s." + name);
  }
  const auto can_hold = [&](const std::string& formula) {
    const std::string commands = declarations + inquiry.stretches.definitions.query(formula).commands;
    return inquiry.prover.check_guess(commands, inquiry.deadline) == Satisfiable::yes;
  };
  for (const PointId origin : sampler.origins()) {
    std::string formula =
        fmt::format("(and {} {} {} {})", inquiry.formula({*inquiry.encoding[origin].assertion}, start),
                    equations_since(origin, start, hazard.from, frame, inquiry, sampler),
                    inquiry.premise(hazard.from, known), hazard.broken);
    if (!can_hold(formula)) continue;
    // Small inputs get there sooner.
    for (const int size : {20'000, 40}) {
      for (const auto& [name, term] : start) {
        std::string smaller = conjoin(formula, fmt::format("(< (abs {}) {})", term, size));
        if (can_hold(smaller)) formula = std::move(smaller);
      }
    }
    if (!can_hold(formula)) continue;
    Sampler::Integers values;
    for (const auto& [name, term] : start) values[name] = inquiry.prover.value_of(term).value_or(0);
    sampler.run(origin, values);
  }
}

}  // namespace arden::optimized::hoare
