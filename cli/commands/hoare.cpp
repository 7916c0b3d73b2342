// arden hoare.
#include <fmt/format.h>

#include <algorithm>

#include "cli/command.h"
#include "fuzz/kinds/hoare/diagnosis.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

using fuzz::hoare::Diagnosis;
using fuzz::hoare::Explanation;
using fuzz::hoare::RealRun;

struct ObligationWords {
  const char* name;
  const char* failure;
};

ObligationWords words_for(const Obligation& obligation) {
  constexpr ObligationWords words[] = {{"assertion", "this may not hold"},
                                       {"invariant on entry", "this may not hold when the loop starts"},
                                       {"invariant kept", "this may not hold after a turn of the loop"},
                                       {"postcondition", "this may not hold at the end"},
                                       {"division by zero", "a divisor may be 0"}};
  return words[static_cast<int>(obligation.kind)];
}

// As in x, a[3] or 7 / 0.
std::string place_named_by(const Binding& binding) {
  if (binding.variable == "/" || binding.variable == "%")
    return fmt::format("{} {} 0", binding.index, binding.variable);
  return binding.index.empty() ? binding.variable : fmt::format("{}[{}]", binding.variable, binding.index);
}

// A program's text, with a quick way from an offset to its line.
class ProgramSource {
 public:
  ProgramSource(std::string_view text, std::string_view name) : text_(text), name_(name) {
    for (const std::string_view line : syntax::split_lines(text)) starts_.push_back(line.data() - text.data());
  }

  std::size_t line(std::size_t offset) const { return std::ranges::upper_bound(starts_, offset) - starts_.begin(); }
  std::size_t column(std::size_t offset) const { return syntax::place_of(text_, offset).column; }

  std::string marked(TextRange range, std::string message) const {
    return syntax::full_message({.message = std::move(message), .offset = range.offset, .length = range.length}, text_,
                                name_);
  }

  std::string excerpt(TextRange range) const {
    const std::string_view whole = text_.substr(range.offset, range.length);
    const std::string_view start = whole.substr(0, std::min<std::size_t>(whole.find('\n'), 60));
    return syntax::printable(start) + (start.size() < whole.size() ? " ..." : "");
  }

 private:
  std::string_view text_;
  std::string_view name_;
  std::vector<std::size_t> starts_;
};

struct DiagnosisText {
  const ProgramSource& source;

  static std::string listed(const std::vector<Binding>& values) {
    constexpr std::size_t most = 40;
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < std::min(values.size(), most); ++i) {
      parts.push_back(place_named_by(values[i]) + " = " + values[i].value);
    }
    if (values.size() > most) parts.push_back(fmt::format("and {} more (see --json)", values.size() - most));
    return fmt::format("{}", fmt::join(parts, ", "));
  }

  void print(const RealRun& run) const {
    constexpr std::size_t at_each_end = 10;
    fmt::print("  a real run breaks it, from {}:\n",
               run.start.empty() ? "0 in every variable" : listed(run.start) + " and 0 elsewhere");
    for (std::size_t i = 0; i < run.steps.size(); ++i) {
      if (i == at_each_end && run.steps.size() > 2 * at_each_end + 1) {
        fmt::print("    ... {} steps ...\n", run.steps.size() - 2 * at_each_end);
        i = run.steps.size() - at_each_end;
      }
      const auto& [range, outcome] = run.steps[i];
      fmt::print("    line {:<4} {:<30}  {}\n", source.line(range.offset), source.excerpt(range), outcome);
    }
  }

  void print(const FailedObligation& failure, const std::optional<RealRun>& run, TextRange precondition) const {
    const auto [name, sentence] = words_for(failure.obligation);
    const std::size_t start = source.line(failure.start.offset);
    fmt::print("{}\n", source.marked(failure.culprit, fmt::format("{}: {}", name, sentence)));
    fmt::print("  it fails from line {} with {} ({})\n", start,
               failure.values.empty() ? "any values" : listed(failure.values),
               failure.reproduced ? "checked without Z3" : "on Z3's word, because of a quantifier");
    if (run) {
      print(*run);
    } else if (failure.start.offset != precondition.offset) {
      fmt::print("  no real run was found that breaks it: the annotation on line {} may be too weak\n", start);
    }
    fmt::print("\n");
  }

  void print(const Explanation& explanation) const {
    const auto count = [](std::optional<std::size_t> value) {
      return value ? std::to_string(*value) : "not counted (too many atoms to list)";
    };
    fmt::print("symbols\n");
    for (const auto& [name, meaning, span] : explanation.symbols) {
      fmt::print("  {:<4} line {:<4} {}\n", name, source.line(span.offset), meaning);
    }
    fmt::print("term with its assertions\n  {}\n", explanation.claim_with_assertions);
    fmt::print("term with its assertions erased, on which the verdict rests\n  {}\n", explanation.claim);
    fmt::print("assumptions Γ\n");
    for (const std::string& assumption : explanation.assumptions) fmt::print("  {}\n", assumption);
    fmt::print("atoms that survive: {} of {}\n", count(explanation.surviving_atoms),
               explanation.tests < 64 ? std::to_string(std::uint64_t{1} << explanation.tests)
                                      : fmt::format("2^{}", explanation.tests));
    fmt::print("size of H by equivA: {}\n", count(explanation.pairs_by_equiv_a));
    fmt::print("size of H by the reduction e + u r u: {}\n", count(explanation.pairs_by_reduction));
    fmt::print("derivatives met by the symbolic solver: {}\n\n", explanation.symbolic_derivatives);
  }

  void print(const Diagnosis& diagnosis) const {
    const HoareReport& report = diagnosis.report;
    if (diagnosis.explanation) print(*diagnosis.explanation);
    if (report.vacuous) {
      fmt::print("{}\n\n",
                 source.marked(diagnosis.precondition, "warning: the precondition is unsatisfiable, so no run starts"));
    }
    for (std::size_t i = 0; i < report.failed.size(); ++i)
      print(report.failed[i], diagnosis.runs[i], diagnosis.precondition);
    for (const auto& [obligation, reason] : report.undecided) {
      fmt::print("{}\n\n",
                 source.marked(obligation.range, fmt::format("{}: undecided: {}", words_for(obligation).name, reason)));
    }
    const std::string total = fmt::format("{} obligation{}", report.obligations, report.obligations == 1 ? "" : "s");
    if (report.verdict == HoareVerdict::verified) fmt::print("verified: {} proved\n", total);
    if (report.verdict == HoareVerdict::undecided) fmt::print("undecided: {} of {}\n", report.undecided.size(), total);
    if (report.verdict == HoareVerdict::failed) {
      fmt::print("failed: {} of {}{}\n", report.failed.size(), total,
                 report.undecided.empty() ? "" : fmt::format(", and {} undecided", report.undecided.size()));
    }
  }
};

struct DiagnosisJson {
  using Json = syntax::Json;
  const ProgramSource& source;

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
    for (const auto& [range, outcome] : run->steps) {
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
    if (diagnosis.explanation) json["explanation"] = of(*diagnosis.explanation);
    return json;
  }
};

class HoareCommand : public Command {
 public:
  Help help() const override {
    return {"hoare", "Verify an annotated while program", "arden hoare corpus/programs/factorial.while --explain"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("file", path_, "The program, with its precondition, invariants and postcondition");
    arguments.flag("--explain", explain_, "Show the symbols, the KAT term, the assumptions and the work to decide it");
    arguments.duration("--time", options_.time_limit, "Give up on the program after this long");
    arguments.duration("--obligation-time", options_.obligation_time_limit,
                       "Give up on one query to Z3 after this long");
  }

  ExitStatus run(Format format) override {
    const Result<std::string> text = syntax::read_text(path_);
    if (!text) return refuse(text.error(), format);
    const Result<Diagnosis> diagnosis =
        diagnose(*text, options_, explain_ ? fuzz::hoare::Explain::yes : fuzz::hoare::Explain::no);
    if (!diagnosis) return refuse(diagnosis.error(), *text, path_, format);

    const ProgramSource source(*text, path_);
    if (format == Format::json) {
      fmt::print("{}\n", syntax::json_text(DiagnosisJson{source}.of(*diagnosis)));
    } else {
      DiagnosisText{source}.print(*diagnosis);
    }
    if (diagnosis->report.verdict == HoareVerdict::undecided) return ExitStatus::undecided;
    return diagnosis->report.verdict == HoareVerdict::verified ? ExitStatus::yes : ExitStatus::no;
  }

 private:
  std::string path_;
  bool explain_ = false;
  HoareOptions options_;
};

}  // namespace

void add_hoare_commands(Commands& commands) { commands.push_back(std::make_unique<HoareCommand>()); }

}  // namespace arden::cli
