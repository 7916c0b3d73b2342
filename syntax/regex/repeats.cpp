#include "syntax/regex/repeats.h"

#include <fmt/core.h>

#include <algorithm>

namespace arden::syntax {
namespace {

class CountsReader {
 public:
  explicit CountsReader(PatternScanner& scanner) : scanner_(scanner), start_(scanner.offset()) {}

  // Nothing, if the brace stands for itself.
  std::optional<Quantifier> read() {
    const Grammar& grammar = scanner_.grammar;
    scanner_.take("{");
    if (grammar.blanks.in_classes && !grammar.has(Construct::blank_counts) && !scanner_.sees_one_of(",0123456789")) {
      scanner_.move_to(start_);
      return std::nullopt;
    }
    const std::optional<std::uint32_t> min = count();
    const bool exact = !scanner_.take(",");
    const std::optional<std::uint32_t> max = exact ? min : count();
    const Construct omission = max ? Construct::omitted_minimum : Construct::omitted_bounds;
    const bool closed = scanner_.take("}");
    if (!closed || (!min && (exact || !grammar.has(omission)))) {
      if (closed && !exact && !grammar.has(Construct::literal_brace)) scanner_.require(omission, start_);
      scanner_.move_to(start_);
      return std::nullopt;
    }
    if (!min) scanner_.require(omission, start_);
    if (blanks_) scanner_.require(Construct::blank_counts, start_);
    if (padded_) scanner_.fail_as_invalid(start_, "a count with a leading zero");
    const Quantifier counts{.min = min.value_or(0), .max = max, .counted = true, .exact = exact};
    check(counts);
    return counts;
  }

 private:
  void skip_blanks() {
    if (scanner_.grammar.blanks.in_classes) scanner_.skip_verbose();
    while (scanner_.grammar.has(Construct::blank_counts) && (scanner_.take(" ") || scanner_.take("\t"))) blanks_ = true;
  }

  std::optional<std::uint32_t> count() {
    using enum RepeatRules::LeadingZero;
    const RepeatRules::LeadingZero zero = scanner_.grammar.repeats.leading_zero;
    skip_blanks();
    padded_ = padded_ || (zero == refused && scanner_.sees("0") && is_ascii_digit(scanner_.peek(1)));
    const std::optional<std::uint32_t> value = zero == ends_count && scanner_.take("0") ? 0 : scanner_.decimal();
    skip_blanks();
    return value;
  }

  void check(const Quantifier& counts) {
    const std::uint32_t limit = scanner_.grammar.repeats.max_count;
    const std::uint32_t largest = std::max(counts.min, counts.max.value_or(0));
    if (largest > limit) scanner_.fail_from(start_, fmt::format("this repeat count is past the limit of {}", limit));
    if (largest > 255) scanner_.require(Construct::large_count, start_);
    if (!counts.max || counts.min <= *counts.max) return;
    if (scanner_.grammar.knows(Construct::backward_counts)) scanner_.require(Construct::backward_counts, start_);
    scanner_.fail_from(start_, "the bounds of this repeat run backwards");
  }

  PatternScanner& scanner_;
  std::size_t start_;
  bool blanks_ = false;
  bool padded_ = false;
};

}  // namespace

std::optional<Quantifier> read_quantifier(PatternScanner& scanner) {
  if (!scanner.sees_one_of("*+?{")) return std::nullopt;
  if (scanner.take("*")) return Quantifier{0, std::nullopt};
  if (scanner.take("+")) return Quantifier{1, std::nullopt};
  if (scanner.take("?")) return Quantifier{0, 1};
  return CountsReader(scanner).read();
}

void read_quantifier_suffix(PatternScanner& scanner, Quantifier& quantifier) {
  using enum RepeatRules::Gap;
  const RepeatRules& rules = scanner.grammar.repeats;
  if (rules.gap_before_suffix == always || (rules.gap_before_suffix == after_braces && quantifier.counted)) {
    scanner.skip_between_items();
  }
  const std::size_t start = scanner.offset();
  quantifier.lazy = scanner.under(flag::ungreedy);
  if ((rules.suffix_after_braces || !quantifier.exact) && scanner.take("?")) {
    scanner.require(Construct::lazy_repeat, start);
    quantifier.lazy = !quantifier.lazy;
  } else if ((rules.suffix_after_braces || !quantifier.counted) && scanner.grammar.has(Construct::possessive_repeat) &&
             scanner.take("+")) {
    scanner.require(Construct::possessive_repeat, start);
    quantifier.lazy = false;
    quantifier.possessive = true;
  }
}

}  // namespace arden::syntax
