// All that differs between the flavors, once a pattern has been parsed. docs/matching.md says it in words.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "arden/flavor.h"

namespace arden::reference::matching {

enum class Order {
  written,  // Results come in the order of the equations.
  choices,  // So they do here, but repeats are written out, and no choice is made twice at one position.
  longest,  // Every list keeps the first result for each position, farthest first.
};

// What becomes of round n of x{lo,hi} if it took no text.
enum class EmptyRound { goes_on, leaves, fails };
enum class EmptyRounds {
  go_on,
  leave_from_lo,
  leave_from_lo_if_endless,
  leave_past_lo,
  leave_past_lo_if_endless,
  fail_past_lo,
  fail_past_lo_but_first,  // which leaves
};

// When a group that has been set is unset again.
enum class Unsetting { never, on_entry, each_round };

// Of the groups that a backreference names, which one it repeats.
enum class References {
  first_set,
  first_set_or_empty,  // With none set, it matches the empty word.
  last_that_fits,
};

// How the next search starts, after a match that ended at e.
enum class GoingOn {
  longer,         // From e. If that match was empty, results that end at e are passed over.
  step,           // From e, or one character later if that match was empty.
  step_behind_g,  // Likewise, but \G still holds at e.
  step_apart,     // As step, but an empty match at e is not listed.
};

enum class Terminators {
  lf,
  cr_lf,       // CR, LF, and the two together as one
  separators,  // CR, LF, U+2028 and U+2029, each by itself
  all,         // as cr_lf, with U+0085, U+2028 and U+2029
};

// Which of $ and \Z also hold before a terminator that ends the input.
enum class BeforeLast { both, dollar, capital_z };

// Where ^ under the flag m holds at the end of the input.
enum class CaretAtEnd { after_terminator, only_if_empty, never };

// Which characters are equal under the flag i.
enum class Folding {
  none,
  ascii,
  simple,           // those with the same simple case folding
  simple_and_i,     // also i, I, İ and ı
  upper_and_lower,  // a character, its upper case and its lower case
};

// What the flag i does to the classes that have names.
enum class Widening {
  all,    // Each takes whatever equals a member.
  named,  // So it is for [:lower:] and \p{Ll}, but not for \d, \s and \w.
  cased,  // Those of lower, upper or title case take all three cases, and the others stay as they are.
};

// The sets are in the notation of ICU's UnicodeSet.
struct Shorthands {
  std::string_view digit, word, space;
};

inline constexpr Shorthands ascii_shorthands = {"[0-9]", "[0-9A-Z_a-z]", R"([\t-\r\x20])"};
inline constexpr Shorthands unicode_shorthands = {R"(\p{Nd})", R"([\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}])",
                                                  R"(\p{White_Space})"};

struct Rules {
  Flavor flavor = Flavor::re2;
  Order order = Order::written;
  EmptyRounds empty_rounds = EmptyRounds::go_on;
  Unsetting unsetting = Unsetting::never;
  References references = References::first_set;
  bool looks_behind_leftwards = false;
  GoingOn going_on = GoingOn::step;

  Terminators terminators = Terminators::lf;
  BeforeLast before_last = BeforeLast::both;
  CaretAtEnd caret_at_end = CaretAtEnd::after_terminator;
  bool dot_takes_terminators = false;  // without the flag m
  bool line_break_gives_back = false;  // \R may take only the CR of CR LF.

  Shorthands shorthands = ascii_shorthands;
  bool unicode_boundaries = false;  // \b goes by Unicode's words, whatever \w is.
  bool unicode_brackets = false;    // [:alpha:] and its kin follow annex C of UTS 18.
  Folding folding = Folding::simple;
  Widening widening = Widening::all;
};

const Rules& rules_of(Flavor flavor);

EmptyRound empty_round(const Rules& rules, std::uint32_t n, std::uint32_t lo, std::optional<std::uint32_t> hi);

}  // namespace arden::reference::matching
