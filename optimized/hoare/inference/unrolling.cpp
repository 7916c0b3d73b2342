// After t passages the run is at the point at.t, and the variable x holds x.t. The start is the constants themselves.
#include "optimized/hoare/inference/unrolling.h"

#include <fmt/core.h>

namespace arden::optimized::hoare {
namespace {

constexpr std::size_t max_unrolled_bytes = std::size_t{4} << 20;

std::string at_time(const std::string& variable, std::size_t time) {
  return time == 0 ? term_of_variable(variable) : fmt::format("s{}.{}", time, variable);
}

std::string is_at(std::size_t time, PointId point) {
  return fmt::format("(= at.{} {})", time, static_cast<std::size_t>(point));
}

}  // namespace

void search_unrolled(const Inquiry& inquiry, const std::vector<Hazard>& hazards, std::size_t depth, Sampler& sampler) {
  std::string commands = "(declare-const at.0 Int)";
  std::string nested;
  for (std::size_t time = 0; time <= depth; ++time) {
    std::string renaming = "(unused 0)";
    commands += fmt::format("(declare-const at.{} Int)", time + 1);
    for (const auto& [name, sort] : inquiry.program.variables) {
      commands += fmt::format("(declare-const {} {})", at_time(name, time + 1), smt_sort(sort));
      renaming += fmt::format("({} {})", term_of_variable(name), at_time(name, time));
    }
    std::string breaks = "(or false";
    for (const Hazard& hazard : hazards) {
      if (time > 0) breaks += fmt::format(" (and {} {})", is_at(time, hazard.from), hazard.broken);
    }
    std::string moves = "(or false";
    for (const Passage& passage : inquiry.stretches.passages) {
      if (inquiry.encoding[passage.from].open != (time > 0) || time == depth) continue;
      moves += fmt::format(" (and {} {} {} {}", is_at(time, passage.from), inquiry.premise(passage.from, {}),
                           passage.taken, is_at(time + 1, passage.to));
      for (const auto& [name, sort] : inquiry.program.variables) {
        moves += fmt::format(" (= {} {})", at_time(name, time + 1), term_of_variable(name, passage.store));
      }
      moves += ")";
    }
    const auto then = [&](const std::string& formula) {
      return fmt::format("(let ({}) {})", renaming, inquiry.stretches.definitions.closed(formula + ")"));
    };
    nested += fmt::format("(or {} (and {} ", then(breaks), then(moves));
    if (nested.size() > max_unrolled_bytes) return;
  }
  commands += "(assert " + nested + "false" + std::string(2 * (depth + 1), ')') + ")";
  if (inquiry.prover.converse(commands + "(check-sat)", inquiry.deadline) != "sat\n") return;
  const mpz_class origin = inquiry.prover.value_of("at.0").value_or(-1);
  for (const Passage& passage : inquiry.stretches.passages) {
    if (origin == static_cast<std::size_t>(passage.from) && !inquiry.encoding[passage.from].open) {
      return sampler.run_model(passage.from);
    }
  }
}

}  // namespace arden::optimized::hoare
