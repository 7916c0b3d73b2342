#include "optimized/hoare/discharge.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "optimized/hoare/counterexample.h"
#include "optimized/hoare/inference/stones.h"
#include "optimized/hoare/smt.h"
#include "optimized/hoare/violations.h"

namespace arden::optimized::hoare {
namespace {

using Place = std::pair<std::size_t, Obligation::Kind>;

Place place_of(const Obligation& obligation) { return {obligation.range.offset, obligation.kind}; }

struct Crossing {
  std::set<Place> proved;
  bool is_complete = false;
};

// A stone stands where the weakest precondition would, so the claim and Γ stay as they are. It may be too weak, and
// then proves nothing; and unless all the stones hold, none does.
Crossing cross_by_stones(const syntax::Program& program, Encoding encoding, Prover& prover) {
  const std::map<PointId, syntax::Expression> stones = stepping_stones(program, encoding, prover);
  if (stones.empty()) return {};
  std::set<Place> of_stones;
  for (const auto& [point, stone] : stones) {
    encoding[point].assertion = &stone;
    of_stones.emplace(stone.span.offset, Obligation::Kind::assertion);
  }
  Definitions definitions;
  Crossing crossing{.is_complete = true};
  for (const auto& [obligation, formulas] : violations_of(program, encoding, definitions, prover)) {
    const bool holds = std::ranges::all_of(formulas, [&](const std::string& formula) {
      return prover.check_guess(definitions.query(formula).commands, Clock::time_point::max()) == Satisfiable::no;
    });
    const bool is_stone = of_stones.contains(place_of(obligation));
    if (!holds && is_stone) return {};
    if (holds && !is_stone) crossing.proved.insert(place_of(obligation));
    crossing.is_complete &= holds;
  }
  return crossing;
}

class Discharger {
 public:
  Discharger(const syntax::Program& program, const Encoding& encoding, Prover& prover)
      : program_(program), encoding_(encoding), prover_(prover) {
    for (const Point& point : encoding.points) {
      if (point.open) inferred_.insert(point.assertion->span.offset);
    }
  }

  HoareReport run(const std::vector<FailedObligation>& refuted) {
    const Crossing crossing = cross_by_stones(program_, encoding_, prover_);
    if (crossing.is_complete && refuted.empty()) return {.obligations = crossing.proved.size()};
    for (const Violation& violation : violations_of(program_, encoding_, definitions_, prover_)) {
      ++report_.obligations;
      const auto known = std::ranges::find_if(
          refuted, [&](const FailedObligation& failure) { return is_same(failure.obligation, violation.obligation); });
      if (known != refuted.end()) {
        report_.failed.push_back(*known);
      } else if (!crossing.proved.contains(place_of(violation.obligation))) {
        decide(violation);
      }
    }
    return std::move(report_);
  }

 private:
  void decide(const Violation& violation) {
    const Obligation& obligation = violation.obligation;
    std::string doubt;
    for (const std::string& formula : violation.formulas) {
      if (prover_.time_left().count() == 0) {
        doubt = "the time limit was reached";
        break;
      }
      const Query query = definitions_.query(formula);
      const Satisfiable violated = prover_.check(query.commands);
      if (violated == Satisfiable::unknown) doubt = "Z3 found neither a proof nor a counterexample";
      if (violated != Satisfiable::yes) continue;
      std::optional<FailedObligation> failure = counterexample(program_, encoding_, obligation, query, prover_);
      if (!failure) {
        doubt = "Z3 gave a counterexample that evaluation does not confirm";
      } else if (inferred_.contains(failure->start.offset) || inferred_.contains(obligation.range.offset)) {
        doubt = "no invariant was found that proves it, and no run that breaks it";  // The program is not to blame.
      } else {
        return report_.failed.push_back(std::move(*failure));
      }
    }
    if (!doubt.empty()) report_.undecided.push_back({obligation, std::move(doubt)});
  }

  const syntax::Program& program_;
  const Encoding& encoding_;
  Prover& prover_;
  std::set<std::size_t> inferred_;  // the offsets of the invariants that the user left out
  Definitions definitions_;
  HoareReport report_;
};

}  // namespace

HoareReport discharge(const syntax::Program& program, const Encoding& encoding,
                      const std::vector<FailedObligation>& refuted, Prover& prover) {
  prover.declare(fmt::format("(declare-const {} Int)\n", origin_constant));
  HoareReport report = Discharger(program, encoding, prover).run(refuted);
  const std::string precondition = Translator(program, {}).term(program.precondition);
  report.vacuous = prover.is_contradiction(precondition);
  return report;
}

}  // namespace arden::optimized::hoare
