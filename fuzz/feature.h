// The constructs that a case can use. Candidates state which they support, generators keep to those, and reports
// count the cases compared for each.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "syntax/cases/case.h"

namespace arden::fuzz {

enum class Feature {
  alternation,
  empty_alternative,  // an empty branch, group or pattern
  repeat,             // * + ?
  counted_repeat,
  lazy_repeat,
  dot,
  bracket_class,
  negated_class,
  perl_class,
  posix_class,
  unicode_class,
  start_anchor,    // ^ without (?m)
  end_anchor,      // $ without (?m)
  escaped_anchor,  // \A \z
  multiline,       // ^ $ under (?m)
  word_boundary,
  not_word_boundary,
  fold_case,
  dot_all,
  scoped_flags,   // a flag that holds for only part of the pattern
  escape_syntax,  // spellings beyond the plainest: \x{..}, octal, \Q..\E, named groups, (?U), (?i) midway, a bare {
  non_ascii,      // in the pattern or the input, as for the next three
  newline,
  nul_byte,
  control_character,  // other than newline and NUL
  invalid_utf8,
  long_input,  // more than 256 bytes

  kat_tests,
  kat_star,
  kat_inclusion,
  kat_many_tests,  // more than 8
  assumed_implication,
  assumed_triple,       // b p !c = 0, in any of its forms, for one action
  assumed_zero,         // x = 0, in any of its forms, for any other term
  assumed_same_action,  // p = q
  assumed_no_effect,    // b p = b

  program_branch,
  program_loop,
  program_array,
  program_function,
  program_quantifier,
  program_division,

  sentence_brackets,
  sentence_deep,  // more than 64 brackets open at once
  sentence_foreign_character,
};

class Features {
 public:
  constexpr Features() = default;
  constexpr Features(std::initializer_list<Feature> features) {
    for (const Feature feature : features) add(feature);
  }

  static Features all();
  // Those that a case of this kind can have.
  static Features of(syntax::Kind kind);
  static Features of(const std::set<syntax::Kind>& kinds);

  constexpr void add(Feature feature) { bits_ |= bit(feature); }
  constexpr void add(Features others) { bits_ |= others.bits_; }
  constexpr bool has(Feature feature) const { return (bits_ & bit(feature)) != 0; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr Features without(Features others) const { return Features(bits_ & ~others.bits_); }
  constexpr Features common_with(Features others) const { return Features(bits_ & others.bits_); }
  constexpr bool within(Features others) const { return without(others).empty(); }
  std::vector<Feature> list() const;

  bool operator==(const Features&) const = default;

 private:
  explicit constexpr Features(std::uint64_t bits) : bits_(bits) {}
  static constexpr std::uint64_t bit(Feature feature) { return std::uint64_t{1} << static_cast<int>(feature); }

  std::uint64_t bits_ = 0;
};

// As in `counted-repeat`.
std::string_view name_of(Feature feature);
std::optional<Feature> feature_named(std::string_view name);

}  // namespace arden::fuzz
