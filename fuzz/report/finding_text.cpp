#include "fuzz/report/finding_text.h"

#include <fmt/core.h>

#include <functional>
#include <ranges>
#include <utility>

#include "fuzz/engines/outside/standalone.h"
#include "fuzz/kinds/table.h"
#include "fuzz/report/figures.h"
#include "fuzz/store/finding_store.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/printable_pattern.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

std::string labelled_line(std::string_view label, std::string_view value) {
  return fmt::format("  {:<8} {}\n", label, value);
}

std::string shortened(std::string_view bytes, const std::function<std::string(std::string_view)>& escape) {
  constexpr std::size_t shown = 120;
  if (bytes.size() <= 3 * shown) return escape(bytes);
  return fmt::format("{} ... {} ({} bytes)", escape(bytes.substr(0, shown)), escape(bytes.substr(bytes.size() - shown)),
                     with_commas(bytes.size()));
}

std::string fields_text(const Case& question) {
  using Holds = syntax::Field::Holds;
  std::string text;
  if (question.flavor != Flavor::re2) text += labelled_line("flavor", name_of(question.flavor));
  for (const syntax::CaseText& each : texts_in(question)) {
    const std::string& value = *each.text;
    std::string_view label = each.field->name;
    if (each.field->holds == Holds::lines) {
      for (const std::string_view line : syntax::split_lines(value)) {
        text += labelled_line(std::exchange(label, ""), shortened(line, syntax::printable));
      }
    } else if (each.field->holds == Holds::pattern && !value.empty()) {
      const auto pasteable = [&](std::string_view part) { return syntax::printable_pattern(part, question.flavor); };
      text += labelled_line(label, shortened(value, pasteable));
    } else {
      const bool quoted =
          each.field->holds == Holds::bytes || value.empty() || value.front() == ' ' || value.back() == ' ';
      text += labelled_line(label, shortened(value, quoted ? syntax::in_quotes : syntax::printable));
    }
  }
  if (question.as != syntax::Sameness::language) text += labelled_line("as", name_of(question.as));
  if (question.start > 0) text += labelled_line("start", std::to_string(question.start));
  return question.all ? text + labelled_line("all", "true") : text;
}

// In the units that the standalone program prints.
std::string owed_text(const Case& question, OffsetUnit unit) {
  if (!question.expect || spec_of(question.kind).transforms) return "";
  Value owed = *question.expect;
  if (owed.matches() != nullptr && unit != OffsetUnit::bytes) {
    const OffsetTable table(question.input, unit);
    syntax::Matches matches = *owed.matches();
    for (std::optional<Span>& span : matches | std::views::join) {
      if (span) span = Span{table.in_units(span->start).value_or(0), table.in_units(span->end).value_or(0)};
    }
    owed = matches;
  }
  const std::string text = shortened(syntax::json_text(syntax::json_of(owed)), syntax::printable);
  return labelled_line("owed", owed == question.expect ? text : fmt::format("{}, in {}", text, name_of(unit)));
}

std::string opinions_text(const Finding& finding) {
  std::string agreeing, dissenting;
  for (const Opinion& opinion : finding.opinions) {
    std::string name = syntax::printable(opinion.engine + ' ' + opinion.version.substr(0, opinion.version.find(' ')));
    if (opinion.flavor != finding.question.flavor) name += fmt::format(" (as {})", name_of(opinion.flavor));
    if (opinion.dissent.empty()) {
      (agreeing += agreeing.empty() ? "" : ", ") += name;
    } else {
      dissenting += labelled_line("wrong", name + ' ' + syntax::printable(opinion.dissent));
    }
  }
  return (agreeing.empty() ? "" : labelled_line("right", agreeing)) + dissenting;
}

}  // namespace

std::string case_text(const Finding& finding) {
  if (!finding.raw_target.empty()) {
    return labelled_line("target", syntax::printable(finding.raw_target)) + fields_text(finding.question);
  }
  std::string text = labelled_line("kind", name_of(finding.question.kind)) + fields_text(finding.question);
  for (const auto& [label, shown] : finding.exhibits) {
    text += labelled_line(syntax::printable(label), shortened(shown, syntax::printable));
  }
  if (finding.after.size() > 3)
    return text + labelled_line("after", fmt::format("{} other cases", finding.after.size()));
  for (const Case& earlier : finding.after)
    text += labelled_line("after", shortened(to_json(earlier), syntax::printable));
  return text;
}

std::string evidence_text(const Finding& finding) {
  const std::optional<Standalone> program = standalone_program(finding);
  std::string text = owed_text(finding.question, program ? program->offsets : OffsetUnit::bytes);
  if (finding.cause) text += labelled_line("cause", syntax::printable(finding.cause->sentence));
  if (finding.cause && !finding.cause->rule.empty() && is_wrong_answer(finding.fault)) {
    text += labelled_line("rule", syntax::printable(finding.cause->rule));
  }
  text += opinions_text(finding);
  for (const Finding& other : finding.alike) {
    text += labelled_line("alike", shortened(to_json(other.question), syntax::printable));
  }
  if (!program) return text;
  constexpr std::size_t longest_shown = 2000;
  if (program->text.size() > longest_shown) return text + labelled_line("program", "in findings.jsonl");
  text += labelled_line("program", fmt::format("{}, run by: {}", program->file_name, program->command));
  for (const std::string_view line : syntax::split_lines(program->text)) {
    text += labelled_line("", syntax::printable(line));
  }
  return text;
}

std::string finding_text(const Finding& finding, std::string_view label, std::string_view last_line) {
  return fmt::format("FINDING  {}\n{}{}{}", shortened(headline_of(finding), syntax::printable), case_text(finding),
                     finding.cause ? evidence_text(finding) : "", labelled_line(label, last_line));
}

std::string replay_command(const std::filesystem::path& folder, const Finding& finding) {
  const std::string path = (folder.string().starts_with('-') ? "./" : "") + (folder / findings_file).string();
  const std::string named = "--engine " + syntax::shell_word(finding.raw_target.empty() ? finding.engine : "optimized");
  return fmt::format("arden replay {} {}", syntax::shell_word(path), finding.options.empty() ? named : finding.options);
}

}  // namespace arden::fuzz
