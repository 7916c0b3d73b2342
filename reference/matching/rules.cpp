#include "reference/matching/rules.h"

#include <algorithm>
#include <array>

namespace arden::reference::matching {
namespace {

// Each row names what differs from the defaults in rules.h.
constexpr std::array<Rules, all_flavors.size()> rules_table = {{
    {.flavor = Flavor::re2,
     .order = Order::choices,
     .going_on = GoingOn::step_apart,
     .before_last = BeforeLast::capital_z,
     .shorthands = {ascii_shorthands.digit, ascii_shorthands.word, R"([\t\n\f\r\x20])"}},

    {.flavor = Flavor::rust,
     .order = Order::choices,
     .going_on = GoingOn::step_apart,
     .before_last = BeforeLast::capital_z,
     .shorthands = unicode_shorthands},

    {.flavor = Flavor::pcre,
     .empty_rounds = EmptyRounds::leave_from_lo_if_endless,
     .going_on = GoingOn::longer,
     .caret_at_end = CaretAtEnd::only_if_empty,
     .widening = Widening::cased},

    {.flavor = Flavor::perl,
     .empty_rounds = EmptyRounds::leave_from_lo,
     .going_on = GoingOn::longer,
     .caret_at_end = CaretAtEnd::only_if_empty,
     .shorthands = unicode_shorthands,
     .unicode_brackets = true,
     .widening = Widening::cased},

    {.flavor = Flavor::python,
     .empty_rounds = EmptyRounds::leave_past_lo,
     .going_on = GoingOn::longer,
     .before_last = BeforeLast::dollar,
     .shorthands = {unicode_shorthands.digit, R"([\p{L}\p{N}_])", R"([\p{White_Space}\x1C-\x1F])"},
     .folding = Folding::simple_and_i,
     .widening = Widening::named},

    {.flavor = Flavor::js,
     .empty_rounds = EmptyRounds::fail_past_lo,
     .unsetting = Unsetting::each_round,
     .references = References::first_set_or_empty,
     .looks_behind_leftwards = true,
     .terminators = Terminators::separators,
     .before_last = BeforeLast::capital_z,
     .shorthands = {ascii_shorthands.digit, ascii_shorthands.word, R"([[\p{White_Space}\uFEFF]-[\x85]])"}},

    {.flavor = Flavor::java,
     .empty_rounds = EmptyRounds::leave_from_lo,
     .going_on = GoingOn::step_behind_g,
     .terminators = Terminators::all,
     .caret_at_end = CaretAtEnd::never,
     .line_break_gives_back = true,
     .folding = Folding::ascii,
     .widening = Widening::cased},

    {.flavor = Flavor::ruby,
     .empty_rounds = EmptyRounds::leave_past_lo_if_endless,
     .unsetting = Unsetting::on_entry,
     .references = References::last_that_fits,
     .caret_at_end = CaretAtEnd::only_if_empty,
     .unicode_boundaries = true,
     .unicode_brackets = true,
     .widening = Widening::named},

    {.flavor = Flavor::posix,
     .order = Order::longest,
     .empty_rounds = EmptyRounds::fail_past_lo_but_first,
     .unsetting = Unsetting::each_round,
     .before_last = BeforeLast::capital_z,
     .dot_takes_terminators = true,
     .unicode_brackets = true,
     .folding = Folding::upper_and_lower,
     .widening = Widening::named},
}};
static_assert(std::ranges::equal(rules_table, all_flavors, {}, &Rules::flavor));

}  // namespace

const Rules& rules_of(Flavor flavor) { return rules_table[static_cast<std::size_t>(flavor)]; }

// clang-format off
EmptyRound empty_round(const Rules& rules, std::uint32_t n, std::uint32_t lo, std::optional<std::uint32_t> hi) {
  using enum EmptyRound;
  switch (rules.empty_rounds) {
    case EmptyRounds::go_on:                    return goes_on;
    case EmptyRounds::leave_from_lo:            return n >= lo ? leaves : goes_on;
    case EmptyRounds::leave_from_lo_if_endless: return n >= lo && !hi ? leaves : goes_on;
    case EmptyRounds::leave_past_lo:            return n > lo ? leaves : goes_on;
    case EmptyRounds::leave_past_lo_if_endless: return n > lo && !hi ? leaves : goes_on;
    case EmptyRounds::fail_past_lo:             return n > lo ? fails : goes_on;
    case EmptyRounds::fail_past_lo_but_first:   return n <= lo ? goes_on : n == 1 ? leaves : fails;
  }
  return goes_on;
}
// clang-format on

}  // namespace arden::reference::matching
