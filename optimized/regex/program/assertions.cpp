#include "optimized/regex/program/assertions.h"

namespace arden::regex::find {
namespace {

using AssertionKind = syntax::Assertion::Kind;

bool word_assertion_holds(AssertionKind kind, bool before, bool after) {
  if (kind == AssertionKind::word_boundary) return before != after;
  if (kind == AssertionKind::not_word_boundary) return before == after;
  if (kind == AssertionKind::word_start) return !before && after;
  if (kind == AssertionKind::word_end) return before && !after;
  return kind == AssertionKind::word_start_half ? !before : !after;
}

std::optional<Condition> line_condition(const syntax::Assertion& assertion, const Dialect& dialect) {
  if (dialect.line_starts == LineStarts::unknown) return std::nullopt;
  const bool crlf = assertion.line_ends == syntax::LineEnds::crlf;
  const bool is_start = assertion.kind == AssertionKind::line_start;
  return Condition::where([&](Beside before, Beside after) {
    if (crlf && before == Beside::cr && after == Beside::lf) return false;
    if (is_start && dialect.line_starts == LineStarts::not_after_final && after == Beside::edge) {
      return before == Beside::edge;
    }
    const Beside outside = is_start ? before : after;
    return outside == Beside::edge || outside == Beside::lf || (crlf && outside == Beside::cr);
  });
}

}  // namespace

std::optional<Condition> condition_of(const syntax::Assertion& assertion, const Dialect& dialect) {
  const bool has_flag = assertion.repertoire != syntax::Repertoire::usual ||
                        assertion.line_ends != syntax::LineEnds::usual || assertion.fold_case;
  if (has_flag && !dialect.is_native) return std::nullopt;
  switch (assertion.kind) {
    case AssertionKind::text_start:
      return at_text_start;
    case AssertionKind::text_end:
      return assertion.escaped || dialect.dollar_is_end ? std::optional(at_text_start.mirrored()) : std::nullopt;
    case AssertionKind::line_start:
    case AssertionKind::line_end:
      return line_condition(assertion, dialect);
    case AssertionKind::last_line_end:
    case AssertionKind::search_start:
      return std::nullopt;
    default:
      break;
  }
  if (dialect.boundary == Shorthands::python) return std::nullopt;
  const bool unicode = dialect.boundary == Shorthands::unicode && assertion.repertoire != syntax::Repertoire::ascii;
  return Condition::where([&](Beside before, Beside after) {
    return word_assertion_holds(assertion.kind, is_word(before, unicode), is_word(after, unicode));
  });
}

}  // namespace arden::regex::find
