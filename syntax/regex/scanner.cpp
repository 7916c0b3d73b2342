#include "syntax/regex/scanner.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "syntax/parse_failure.h"
#include "syntax/utf8.h"

namespace arden::syntax {

char32_t PatternScanner::raw_character() {
  const auto first = decode_first(rest());
  if (!first) fail_at(offset_, 1, "the pattern is not valid UTF-8");
  offset_ += first->bytes;
  return first->code_point;
}

std::optional<std::uint32_t> PatternScanner::decimal(std::size_t most_digits) {
  if (!sees_one_of(decimal_digits)) return std::nullopt;
  std::uint64_t value = 0;
  for (std::size_t digits = 0; digits < most_digits && sees_one_of(decimal_digits); ++digits) {
    value = std::min<std::uint64_t>(value * 10 + (raw_character() - '0'), std::numeric_limits<std::uint32_t>::max());
  }
  return value;
}

std::size_t PatternScanner::next_closer(char mark, std::size_t from) {
  std::size_t& known = closers_[std::string_view(":.=").find(mark)];
  if (known < from) known = text_.find(std::string{mark, ']'}, from);
  return known;
}

bool PatternScanner::skip_ignored() {
  const std::size_t start = offset_;
  while (skip_quote_mark() || skip_verbose() || skip_comment_group()) {
  }
  return offset_ != start;
}

void PatternScanner::skip_in_class() {
  const bool quotes = grammar.has(Construct::quoting_in_class);
  const bool blanks = under(flag::blanks_in_classes);
  while ((quotes && skip_quote_mark()) || (grammar.blanks.in_classes && skip_verbose()) ||
         (blanks && (take(" ") || take("\t")))) {
  }
}

bool PatternScanner::skip_quote_mark() {
  const bool opens = sees("\\Q") && grammar.has(Construct::quoting);
  const bool closes = rest().starts_with("\\E") && (quoting_ || grammar.has(Construct::lone_quote_end));
  if (!opens && !closes) return false;
  quoting_ = opens;
  offset_ += 2;
  return true;
}

bool PatternScanner::skip_verbose() {
  if (quoting_ || !under(flag::verbose)) return false;
  const auto sees_among = [&](std::u32string_view characters) {
    const auto next = decode_first(rest());
    return next && characters.find(next->code_point) != std::u32string_view::npos;
  };
  const std::u32string_view comment_ends = under(flag::lf) ? U"\n" : grammar.blanks.comment_ends;
  const std::size_t start = offset_;
  while (sees("#") || sees_among(grammar.blanks.blanks)) {
    if (raw_character() != '#') continue;
    while (!at_end() && !sees_among(comment_ends)) {
      // Where a flavor removes its quotes before all else, one that opens here runs on past the comment.
      if (sees("\\Q") && grammar.blanks.in_classes && grammar.has(Construct::quoting)) {
        fail_as_outside(offset_, "\\Q inside a comment");
      }
      if (raw_character() != '\\' || !grammar.blanks.escapes_in_comments) continue;
      if (at_end()) fail_at(offset_ - 1, 1, "the pattern ends in a backslash");
      raw_character();
    }
  }
  return offset_ != start;
}

bool PatternScanner::skip_comment_group() {
  const std::size_t start = offset_;
  if (!grammar.has(Construct::comment_group) || !take("(?#")) return false;
  while (!take(")")) {
    if (grammar.blanks.escapes_in_comment_groups) take("\\");
    if (at_end()) fail_at(start, 1, "missing ) to close this comment");
    raw_character();
  }
  return true;
}

void PatternScanner::skip_blanks(Construct construct) {
  if (!grammar.has(construct)) return;
  const std::size_t start = offset_;
  while (take(" ") || take("\t")) note(grammar.constructs[construct], name_of(construct), start);
}

void PatternScanner::fail_from(std::size_t start, std::string message) const {
  fail_at(start, offset_ - start, std::move(message));
}

void PatternScanner::fail_as_invalid(std::size_t start, std::string_view what, std::string_view hint) const {
  if (!grammar.tells_outside_from_invalid) fail_as_outside(start, what, hint);
  fail_from(start, fmt::format("{} is not valid in flavor {}{}{}", what, name_of(grammar.flavor),
                               hint.empty() ? "" : ": ", hint));
}

void PatternScanner::fail_as_outside(std::size_t start, std::string_view what, std::string_view hint) const {
  fail_at_limit(start, offset_ - start, fmt::format("{} is not supported{}{}", what, hint.empty() ? "" : ": ", hint));
}

void PatternScanner::fail_at_limit(std::size_t start, std::size_t length, std::string message) const {
  const auto cause = grammar.tells_outside_from_invalid ? Error::Cause::unsupported : Error::Cause::invalid;
  throw ParseFailure{{.cause = cause, .message = std::move(message), .offset = start, .length = length}};
}

void PatternScanner::limit_nesting(std::size_t depth, std::size_t start) const {
  if (depth <= max_pattern_nesting) return;
  fail_at_limit(start, 1, fmt::format("groups are nested past the limit of {} levels", max_pattern_nesting));
}

void PatternScanner::require(Construct construct, std::size_t start, std::string_view what) {
  const Support support = grammar.constructs[construct];
  if (what.empty()) what = name_of(construct);
  if (support == Support::absent) fail_as_invalid(start, what);
  if (support == Support::outside) fail_as_outside(start, what);
  note(support, name_of(construct), start);
}

void PatternScanner::note(Support support, std::string_view constant_name, std::size_t start) {
  if (support != Support::newer && support != Support::changed) return;
  if (std::ranges::find(notes_, constant_name, &VersionNote::construct) != notes_.end()) return;
  notes_.push_back(
      {support == Support::newer ? VersionNote::Kind::newer : VersionNote::Kind::changed, constant_name, start});
}

}  // namespace arden::syntax
