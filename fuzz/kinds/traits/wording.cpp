#include "fuzz/kinds/traits/wording.h"

namespace arden::fuzz::traits {

namespace matching = reference::matching;

std::string_view rule_of_branches(const matching::Rules& rules) {
  return rules.order == matching::Order::longest
             ? "The whole match is longest, then each part from left to right; the earlier branch wins a tie."
             : "Branches are tried in order, and one that fails leaves no trace.";
}

std::string_view rule_of_repeats(const matching::Rules& rules) {
  return rules.order == matching::Order::longest
             ? "The whole match is longest, then each part and each round from left to right."
             : "A greedy repeat tries one more round first, and a lazy one last, within its bounds.";
}

std::string_view rule_of_empty_rounds(const matching::Rules& rules) {
  switch (rules.empty_rounds) {
    case matching::EmptyRounds::go_on:
      return "Repeats are written out, and a path dies at a choice that the search has reached at that place before.";
    case matching::EmptyRounds::leave_from_lo:
      return "An empty round ends the repeat once it has its least count.";
    case matching::EmptyRounds::leave_from_lo_if_endless:
      return "An empty round ends an unbounded repeat once it has its least count.";
    case matching::EmptyRounds::leave_past_lo:
      return "An empty round past the least count ends the repeat.";
    case matching::EmptyRounds::leave_past_lo_if_endless:
      return "An empty round past the least count ends an unbounded repeat.";
    case matching::EmptyRounds::fail_past_lo:
      return "An empty round past the least count fails.";
    case matching::EmptyRounds::fail_past_lo_but_first:
      return "Past the least count, only a repeat's first round may be empty.";
  }
  return "";
}

std::string_view rule_of_groups_in_loops(const matching::Rules& rules) {
  return rules.unsetting == matching::Unsetting::each_round
             ? "A group in a repeat holds what it matched in the last round, or nothing."
             : "A group holds what it last matched on the path that succeeded.";
}

std::string_view rule_of_backreferences(const matching::Rules& rules) {
  return rules.references == matching::References::first_set_or_empty
             ? "A backreference matches its group's text, or the empty word if the group is unset."
             : "A backreference matches its group's text, and fails if the group is unset.";
}

std::string_view rule_of_going_on(const matching::Rules& rules) {
  if (rules.going_on == matching::GoingOn::longer) {
    return "The next search starts where a match ended; after an empty one, it may not end there too.";
  }
  return rules.going_on == matching::GoingOn::step_apart
             ? "The next search starts where a match ended, and an empty match there is not listed."
             : "The next search starts where a match ended, or one character later if it was empty.";
}

std::string_view rule_of_the_end(const matching::Rules& rules) {
  return rules.before_last == matching::BeforeLast::capital_z
             ? "$ holds at the end, and with m before any line terminator."
             : "$ holds at the end, before a final line terminator, and with m before any.";
}

std::string_view rule_of_folding(const matching::Rules& rules) {
  if (rules.folding == matching::Folding::ascii) return "Under i an ASCII letter equals its other case; under iu any.";
  return "Under i a character equals its other cases, a class takes whatever equals a member, and negation comes last.";
}

}  // namespace arden::fuzz::traits
