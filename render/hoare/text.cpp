#include <fmt/format.h>

#include <utility>

#include "render/hoare/result.h"
#include "render/hoare/words.h"

namespace arden::render {
namespace {

using diagnosis::Diagnosis;
using diagnosis::Explanation;
using diagnosis::RealRun;

struct DiagnosisText {
  ProgramSource source;
  std::string text;

  template <class... Values>
  void write(fmt::format_string<Values...> format, Values&&... values) {
    text += fmt::format(format, std::forward<Values>(values)...);
  }

  static std::string listed(const std::vector<Binding>& values) {
    constexpr std::size_t most = 40;
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < std::min(values.size(), most); ++i) {
      parts.push_back(place_named_by(values[i]) + " = " + values[i].value);
    }
    if (values.size() > most) parts.push_back(fmt::format("and {} more (see --json)", values.size() - most));
    return fmt::format("{}", fmt::join(parts, ", "));
  }

  void print(const RealRun& run) {
    constexpr std::size_t at_each_end = 10;
    write("  a real run breaks it, from {}:\n",
          run.start.empty() ? "0 in every variable" : listed(run.start) + " and 0 elsewhere");
    for (std::size_t i = 0; i < run.steps.size(); ++i) {
      if (i == at_each_end && run.steps.size() > 2 * at_each_end + 1) {
        write("    ... {} steps ...\n", run.steps.size() - 2 * at_each_end);
        i = run.steps.size() - at_each_end;
      }
      const auto& [range, outcome] = run.steps[i];
      write("    line {:<4} {:<30}  {}\n", source.line(range.offset), source.excerpt(range), outcome);
    }
  }

  void print(const FailedObligation& failure, const std::optional<RealRun>& run, TextRange precondition) {
    const auto [name, sentence] = words_for(failure.obligation);
    const std::size_t start = source.line(failure.start.offset);
    write("{}\n", source.marked(failure.culprit, fmt::format("{}: {}", name, sentence)));
    write("  it fails from line {} with {} ({})\n", start,
          failure.values.empty() ? "any values" : listed(failure.values),
          failure.reproduced ? "checked without Z3" : "on Z3's word, because of a quantifier");
    if (run) {
      print(*run);
    } else if (failure.start.offset != precondition.offset) {
      write("  no real run was found that breaks it: the annotation on line {} may be too weak\n", start);
    } else if (failure.reproduced) {
      write("  that is a real run, but too long to show\n");
    }
    write("\n");
  }

  void print(const Explanation& explanation) {
    const auto count = [](std::optional<std::size_t> value) {
      return value ? std::to_string(*value) : "not counted (too many atoms to list)";
    };
    write("symbols\n");
    for (const auto& [name, meaning, span] : explanation.symbols) {
      write("  {:<4} line {:<4} {}\n", name, source.line(span.offset), meaning);
    }
    write("term with its assertions\n  {}\n", explanation.claim_with_assertions);
    write("term with its assertions erased, on which the verdict rests\n  {}\n", explanation.claim);
    write("assumptions Γ\n");
    for (const std::string& assumption : explanation.assumptions) write("  {}\n", assumption);
    write("atoms that survive: {} of {}\n", count(explanation.surviving_atoms),
          explanation.tests < 64 ? std::to_string(std::uint64_t{1} << explanation.tests)
                                 : fmt::format("2^{}", explanation.tests));
    write("size of H by equivA: {}\n", count(explanation.pairs_by_equiv_a));
    write("size of H by the reduction e + u r u: {}\n", count(explanation.pairs_by_reduction));
    write("derivatives met by the symbolic solver: {}\n\n", explanation.symbolic_derivatives);
  }

  void print(const Diagnosis& diagnosis) {
    const HoareReport& report = diagnosis.report;
    if (diagnosis.explanation) print(*diagnosis.explanation);
    if (report.vacuous) {
      write("{}\n\n",
            source.marked(diagnosis.precondition, "warning: the precondition is unsatisfiable, so no run starts"));
    }
    for (std::size_t i = 0; i < report.failed.size(); ++i)
      print(report.failed[i], diagnosis.runs[i], diagnosis.precondition);
    for (const auto& [obligation, reason] : report.undecided) {
      write("{}\n\n",
            source.marked(obligation.range, fmt::format("{}: undecided: {}", words_for(obligation).name, reason)));
    }
    if (report.verdict == HoareVerdict::verified) {
      for (const auto& [place, invariant] : report.invariants) {
        write("line {}: inferred invariant {}\n", source.line(place.offset), invariant);
      }
    }
    const std::string total = fmt::format("{} obligation{}", report.obligations, report.obligations == 1 ? "" : "s");
    if (report.verdict == HoareVerdict::verified) write("verified: {} proved\n", total);
    if (report.verdict == HoareVerdict::undecided) write("undecided: {} of {}\n", report.undecided.size(), total);
    if (report.verdict == HoareVerdict::failed) {
      write("failed: {} of {}{}\n", report.failed.size(), total,
            report.undecided.empty() ? "" : fmt::format(", and {} undecided", report.undecided.size()));
    }
  }
};

}  // namespace

std::string diagnosis_text(const Diagnosis& diagnosis, std::string_view program, std::string_view name) {
  DiagnosisText writer{{program, name}};
  writer.print(diagnosis);
  return std::move(writer.text);
}

}  // namespace arden::render
