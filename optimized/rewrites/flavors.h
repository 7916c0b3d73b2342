// What the decision procedure knows of each flavor. docs/matching.md says it in words.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "arden/flavor.h"

namespace arden::rewrites {

enum class Digits { ascii, unicode };
enum class Words { ascii, unicode, letters_and_numbers };
enum class Spaces { without_vt, ascii, unicode, with_bom, with_separators };
enum class Cases { exact, ascii, simple, simple_and_i, upper_and_lower };

// What the flag i does to a class that has a name.
enum class NamedCases { folded, folded_but_shorthands, all_three };

// What becomes of a round that takes no text. Unless it is said to leave the repeat or to fail, the repeat goes on.
enum class IdleRound {
  no_choice_twice,  // A path dies at a choice that it has already made at this position.
  leaves_from_least,
  leaves_from_least_if_endless,
  leaves_past_least,
  leaves_past_least_if_endless,
  fails_past_least,
};

enum class LastLineStart { after_terminator, of_empty_text, none };

struct Habits {
  Digits digits = Digits::ascii;
  Words words = Words::ascii;
  Spaces spaces = Spaces::ascii;
  Words boundary = words;
  bool unicode_brackets = false;
  Cases cases = Cases::simple;
  NamedCases named_cases = NamedCases::folded;

  std::u32string_view terminators = U"\n";
  bool pairs_terminate = false;  // CR LF is one terminator.
  bool dollar_is_end = false;    // rather than also before a final terminator
  bool capital_z_is_end = false;
  LastLineStart last_line_start = LastLineStart::after_terminator;
  bool line_break_gives_back = false;

  IdleRound idle_round = IdleRound::no_choice_twice;
  bool rounds_unset_groups = false;
  bool looks_behind_leftwards = false;
  bool longest_wins = false;
};

// clang-format off
inline constexpr std::array<Habits, all_flavors.size()> habits_table = {{
    /* re2 */    {.spaces = Spaces::without_vt, .dollar_is_end = true},
    /* rust */   {.digits = Digits::unicode, .words = Words::unicode, .spaces = Spaces::unicode, .dollar_is_end = true},
    /* pcre */   {.named_cases = NamedCases::all_three, .last_line_start = LastLineStart::of_empty_text,
                  .idle_round = IdleRound::leaves_from_least_if_endless},
    /* perl */   {.digits = Digits::unicode, .words = Words::unicode, .spaces = Spaces::unicode,
                  .unicode_brackets = true, .named_cases = NamedCases::all_three,
                  .last_line_start = LastLineStart::of_empty_text, .idle_round = IdleRound::leaves_from_least},
    /* python */ {.digits = Digits::unicode, .words = Words::letters_and_numbers, .spaces = Spaces::with_separators,
                  .cases = Cases::simple_and_i, .named_cases = NamedCases::folded_but_shorthands,
                  .capital_z_is_end = true, .idle_round = IdleRound::leaves_past_least},
    /* js */     {.spaces = Spaces::with_bom, .terminators = U"\n\r\u2028\u2029", .dollar_is_end = true,
                  .idle_round = IdleRound::fails_past_least, .rounds_unset_groups = true,
                  .looks_behind_leftwards = true},
    /* java */   {.cases = Cases::ascii, .named_cases = NamedCases::all_three, .terminators = U"\n\r\x85\u2028\u2029",
                  .pairs_terminate = true, .last_line_start = LastLineStart::none, .line_break_gives_back = true,
                  .idle_round = IdleRound::leaves_from_least},
    /* ruby */   {.boundary = Words::unicode, .unicode_brackets = true,
                  .named_cases = NamedCases::folded_but_shorthands, .last_line_start = LastLineStart::of_empty_text,
                  .idle_round = IdleRound::leaves_past_least_if_endless},
    /* posix */  {.unicode_brackets = true, .cases = Cases::upper_and_lower,
                  .named_cases = NamedCases::folded_but_shorthands, .dollar_is_end = true,
                  .idle_round = IdleRound::fails_past_least, .longest_wins = true},
}};
// clang-format on

constexpr const Habits& habits_of(Flavor flavor) { return habits_table[static_cast<std::size_t>(flavor)]; }

}  // namespace arden::rewrites
