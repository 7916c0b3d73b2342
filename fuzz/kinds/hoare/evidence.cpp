#include "fuzz/kinds/hoare/evidence.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>
#include <utility>

#include "fuzz/kinds/hoare/edits.h"
#include "reference/hoare/formulas.h"
#include "syntax/kat/printer.h"

namespace arden::fuzz::hoare {
namespace {

constexpr std::string_view evidence_heading = "arden-hoare 1";

std::string words_of(const Obligation& obligation) {
  return fmt::format("{} {}", static_cast<int>(obligation.kind), obligation.range.offset);
}

bool read_obligation(std::istream& words, Obligation& obligation) {
  unsigned kind = 0;
  words >> kind >> obligation.range.offset;
  obligation.kind = static_cast<Obligation::Kind>(kind);
  return words && kind <= static_cast<unsigned>(Obligation::Kind::nonzero_divisor);
}

bool is_decimal(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool read_evidence_line(const std::string& line, Evidence& evidence) {
  std::istringstream words(line);
  std::string head;
  words >> head >> std::ws;
  HoareReport& report = evidence.report;
  if (head == "claim") return static_cast<bool>(std::getline(words, evidence.claim));
  if (head == "assume") return static_cast<bool>(std::getline(words, evidence.assumptions.emplace_back()));
  if (head == "invariant") {
    InferredInvariant& invariant = report.invariants.emplace_back();
    return words >> invariant.place.offset >> std::ws && std::getline(words, invariant.text);
  }
  if (head == "undecided") return read_obligation(words, report.undecided.emplace_back().obligation);
  if (head == "failed") {
    FailedObligation& failure = report.failed.emplace_back();
    return read_obligation(words, failure.obligation) && words >> failure.start.offset >> failure.reproduced;
  }
  if (head == "value" && !report.failed.empty()) {
    Binding& binding = report.failed.back().values.emplace_back();
    words >> binding.variable >> binding.value >> binding.index;
    return is_decimal(binding.value) && (binding.index.empty() || is_decimal(binding.index));
  }
  report.vacuous = head == "vacuous";
  return report.vacuous;
}

}  // namespace

Evidence evidence_of(const syntax::KatProblem& problem, HoareReport report) {
  Evidence evidence{to_text(problem.claim), {}, std::move(report)};
  for (const syntax::Claim& assumption : problem.assumptions) evidence.assumptions.push_back(to_text(assumption));
  std::ranges::sort(evidence.assumptions);
  return evidence;
}

std::string write_evidence(const Evidence& evidence) {
  std::string text = fmt::format("{}\nclaim {}\n", evidence_heading, evidence.claim);
  for (const std::string& assumption : evidence.assumptions) text += "assume " + assumption + "\n";
  if (evidence.report.vacuous) text += "vacuous\n";
  for (const auto& [place, invariant] : evidence.report.invariants) {
    text += fmt::format("invariant {} {}\n", place.offset, invariant);
  }
  for (const auto& open : evidence.report.undecided) text += "undecided " + words_of(open.obligation) + "\n";
  for (const FailedObligation& failure : evidence.report.failed) {
    text += fmt::format("failed {} {} {:d}\n", words_of(failure.obligation), failure.start.offset, failure.reproduced);
    for (const auto& [variable, index, value] : failure.values)
      text += fmt::format("value {} {} {}\n", variable, value, index);
  }
  return text;
}

std::optional<Evidence> read_evidence(const std::string& text) {
  std::istringstream lines(text);
  std::string line;
  if (!std::getline(lines, line) || line != evidence_heading) return std::nullopt;
  Evidence evidence;
  while (std::getline(lines, line)) {
    if (!read_evidence_line(line, evidence)) return std::nullopt;
  }
  return evidence;
}

bool contradicts_itself(const syntax::Program& program, const HoareReport& report) {
  const auto unconfirmed = [](const auto& entry) { return entry.reason.ends_with("evaluation does not confirm"); };
  const auto is_recursive = [](const syntax::Function& function) {
    return reference::hoare::calls(function.body, function.name);
  };
  return std::ranges::any_of(report.undecided, unconfirmed) && std::ranges::none_of(program.functions, is_recursive) &&
         !features_in(program).has(Feature::program_quantifier);
}

}  // namespace arden::fuzz::hoare
