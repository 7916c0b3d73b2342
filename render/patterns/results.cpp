#include "render/patterns/results.h"

#include <fmt/core.h>

#include <utility>

#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/utf8.h"

namespace arden::render {
namespace {

std::string line_as_json(std::string_view line) {
  if (syntax::is_utf8(line)) return syntax::json_text(line);
  syntax::Json fields;
  syntax::put_bytes(fields, "line", line);
  return syntax::json_text({{"hex", fields.front()}});
}

}  // namespace

std::string match_verdict(bool matches, Format format) {
  if (format == Format::json) return to_json(syntax::Answer::of(matches)) + '\n';
  return matches ? "match\n" : "no match\n";
}

void MatchingLines::add(std::string_view line) {
  if (format_ == Format::json) {
    (text_ += any_ ? "," : R"({"lines":[)") += line_as_json(line);
  } else {
    (for_terminal_ ? text_ += syntax::printable(line) : text_ += line) += '\n';
  }
  any_ = true;
}

void MatchingLines::finish() {
  if (format_ == Format::json) text_ += any_ ? "],\"answer\":true}\n" : "{\"lines\":[],\"answer\":false}\n";
}

std::string MatchingLines::take_text() { return std::exchange(text_, {}); }

std::string pattern_comparison(const PatternComparison& outcome, PatternRelation relation, Format format) {
  if (format == Format::json) {
    syntax::Answer answer = syntax::Answer::of(outcome.holds);
    if (!outcome.holds) {
      answer.word = outcome.witness;
      answer.accepted_by = outcome.accepted_by;
    }
    return to_json(answer) + '\n';
  }
  const bool is_equiv = relation == PatternRelation::equiv;
  if (outcome.holds) return is_equiv ? "equivalent\n" : "subset\n";
  return fmt::format("not {}: only the {} pattern matches {}\n", is_equiv ? "equivalent" : "a subset",
                     outcome.accepted_by == Side::left ? "left" : "right", syntax::in_quotes(outcome.witness));
}

std::string drawing(const regex::Drawing& drawn, Format format) {
  if (format == Format::text) return drawn.graph;
  return syntax::json_text({{"graph", drawn.graph}, {"states", drawn.states}}) + '\n';
}

}  // namespace arden::render
