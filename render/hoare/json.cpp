#include "syntax/cases/json.h"

#include "render/hoare/result.h"
#include "render/hoare/words.h"

namespace arden::render {
namespace {

using diagnosis::Diagnosis;
using diagnosis::Explanation;
using diagnosis::RealRun;

struct DiagnosisJson {
  using Json = syntax::Json;
  ProgramSource source;

  // Values are strings, since integers have no bound.
  static Json of(const std::vector<Binding>& values) {
    Json json = Json::object();
    for (const Binding& binding : values) json[place_named_by(binding)] = binding.value;
    return json;
  }

  Json of(const Obligation& obligation, TextRange range) const {
    return {{"obligation", words_for(obligation).name},
            {"line", source.line(range.offset)},
            {"column", source.column(range.offset)}};
  }

  Json of(const FailedObligation& failure, const std::optional<RealRun>& run) const {
    Json json = of(failure.obligation, failure.culprit);
    json["from_line"] = source.line(failure.start.offset);
    json["values"] = of(failure.values);
    json["reproduced"] = failure.reproduced;
    if (!run) return json;
    json["run"]["start"] = of(run->start);
    constexpr std::size_t at_each_end = 50'000;
    for (std::size_t i = 0; i < run->steps.size(); ++i) {
      if (i == at_each_end && run->steps.size() > 2 * at_each_end) {
        json["run"]["steps_left_out"] = run->steps.size() - 2 * at_each_end;
        i = run->steps.size() - at_each_end;
      }
      const auto& [range, outcome] = run->steps[i];
      json["run"]["steps"].push_back({{"line", source.line(range.offset)}, {"outcome", outcome}});
    }
    return json;
  }

  Json of(const Explanation& explanation) const {
    Json json;
    for (const auto& [name, meaning, span] : explanation.symbols) {
      json["symbols"].push_back({{"name", name}, {"line", source.line(span.offset)}, {"meaning", meaning}});
    }
    json["claim"] = explanation.claim;
    json["claim_with_assertions"] = explanation.claim_with_assertions;
    json["assume"] = explanation.assumptions;
    json["tests"] = explanation.tests;
    if (explanation.surviving_atoms) json["surviving_atoms"] = *explanation.surviving_atoms;
    if (explanation.pairs_by_equiv_a) json["pairs_by_equiv_a"] = *explanation.pairs_by_equiv_a;
    if (explanation.pairs_by_reduction) json["pairs_by_reduction"] = *explanation.pairs_by_reduction;
    json["symbolic_derivatives"] = explanation.symbolic_derivatives;
    return json;
  }

  Json of(const Diagnosis& diagnosis) const {
    const HoareReport& report = diagnosis.report;
    Json json;
    if (report.verdict == HoareVerdict::undecided) {
      json = {{"undecided", report.undecided.front().reason}, {"verdict", "undecided"}};
    } else {
      json = {{"answer", report.failed.empty()}, {"verdict", report.failed.empty() ? "verified" : "failed"}};
    }
    json["obligations"] = report.obligations;
    json["unsatisfiable_precondition"] = report.vacuous;
    json["failures"] = Json::array();
    json["open"] = Json::array();
    for (std::size_t i = 0; i < report.failed.size(); ++i)
      json["failures"].push_back(of(report.failed[i], diagnosis.runs[i]));
    for (const auto& [obligation, reason] : report.undecided) {
      json["open"].emplace_back(of(obligation, obligation.range))["reason"] = reason;
    }
    if (report.verdict == HoareVerdict::verified) {
      for (const auto& [place, invariant] : report.invariants) {
        json["invariants"].push_back(
            {{"line", source.line(place.offset)}, {"column", source.column(place.offset)}, {"invariant", invariant}});
      }
    }
    if (diagnosis.explanation) json["explanation"] = of(*diagnosis.explanation);
    return json;
  }
};

}  // namespace

std::string diagnosis_json(const Diagnosis& diagnosis, std::string_view program) {
  return syntax::json_text(DiagnosisJson{{program, ""}}.of(diagnosis)) + '\n';
}

}  // namespace arden::render
