#include "syntax/regex/anchors.h"

#include "syntax/regex/repeats.h"
#include "syntax/regex/spellings.h"

namespace arden::syntax {

Assertion assertion_under(Assertion::Kind kind, bool escaped, FlagSet flags, const Grammar& grammar) {
  using enum Assertion::Kind;
  Assertion assertion{kind, escaped && (kind == text_start || kind == text_end)};
  if (kind == line_start || kind == line_end || kind == last_line_end || (kind == text_end && !escaped)) {
    assertion.line_ends = line_ends_under(flags);
  } else if (kind != text_start && kind != text_end && kind != search_start) {
    assertion.repertoire = classes_under(flags);
    assertion.fold_case = grammar.flags.fold_boundaries && (flags & flag::fold_case) != 0;
  }
  return assertion;
}

std::optional<Pattern> read_anchor(PatternScanner& scanner) {
  using enum Assertion::Kind;
  const Grammar& grammar = scanner.grammar;
  const std::size_t start = scanner.offset();
  const auto found = [&](Assertion::Kind kind, bool escaped) {
    return Pattern::of(assertion_under(kind, escaped, scanner.flags, grammar));
  };
  if (scanner.take("^")) return found(scanner.under(flag::multiline) ? line_start : text_start, false);
  if (scanner.take("$")) return found(scanner.under(flag::multiline) ? line_end : text_end, false);
  for (const AnchorSpelling& spelling : anchor_spellings) {
    if (!spelling.is_in(grammar) || !scanner.take(spelling.text)) continue;
    if (spelling.construct) scanner.require(*spelling.construct, start);
    const bool is_boundary = spelling.kind == word_boundary || spelling.kind == not_word_boundary;
    if (is_boundary && scanner.sees("{") && grammar.knows(Construct::unicode_boundary) &&
        (is_ascii_letter(scanner.peek(1)) || !grammar.repeats.brace_after_escape)) {
      scanner.require(Construct::unicode_boundary, start);
    }
    // Before 1.8 the crate refused this, since it could hold inside a character.
    if (spelling.kind == not_word_boundary && scanner.under(flag::bytes))
      scanner.require(Construct::wide_among_bytes, start);
    return found(spelling.kind, true);
  }
  return std::nullopt;
}

std::optional<Pattern> read_wildcard(PatternScanner& scanner) {
  const Grammar& grammar = scanner.grammar;
  const std::size_t start = scanner.offset();
  if (scanner.take(".")) {
    if (scanner.under(flag::bytes)) scanner.fail_as_invalid(start, "a dot under (?-u)", "it could match invalid UTF-8");
    if (scanner.under(flag::dot_all)) return Pattern::of(Dot{true});
    return Pattern::of(
        Dot{false, line_ends_under(scanner.flags), grammar.flags.multiline_is_wide && scanner.under(flag::multiline)});
  }
  if (grammar.has(Construct::line_break) && scanner.take("\\R")) return Pattern::of(LineBreak{});
  if (grammar.has(Construct::grapheme) && scanner.take("\\X")) {
    scanner.require(Construct::grapheme, start);
    return Pattern::of(Grapheme{});
  }
  if (grammar.has(Construct::not_newline) && scanner.take("\\N")) {
    const bool names_a_character = scanner.sees("{") && !read_quantifier(scanner);
    scanner.move_to(names_a_character ? start : start + 2);
    if (!names_a_character) return Pattern::of(Dot{});
  }
  return std::nullopt;
}

}  // namespace arden::syntax
