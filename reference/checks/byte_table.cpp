// The table is walked beside two machines in series: a reader that turns bytes into letters, and the subset
// automaton of the pattern. The table is right if it agrees with them at every place that the three reach together.
#include "reference/checks/byte_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "reference/regex/byte_reader.h"
#include "reference/regex/decide.h"
#include "reference/regex/dfa.h"
#include "reference/regex/partition.h"
#include "reference/regex/text.h"
#include "reference/regex/walk.h"
#include "syntax/display.h"

namespace arden::reference {
namespace {

bool is_complete_dfa(const syntax::ByteTable& table) {
  const auto exists = [&](syntax::StateNumber number) { return regex::index_of(number) < table.states.size(); };
  return !table.states.empty() &&
         std::ranges::all_of(table.states, [&](const auto& state) { return std::ranges::all_of(state.next, exists); });
}

regex::DfaState state_after(regex::SubsetAutomaton& dfa, regex::DfaState state, regex::WordView word) {
  for (const regex::Letter c : word) state = dfa.next(state, c);
  return state;
}

}  // namespace

Check check_byte_table(const syntax::Pattern& pattern, syntax::Scope scope, const syntax::ByteTable& table,
                       std::string& counterexample) {
  if (!is_complete_dfa(table)) return Check::invalid("the table refers to a state that it does not have");

  const regex::Partition partition({pattern});
  regex::Alphabet alphabet = partition.alphabet();
  alphabet.insert(regex::stray_byte);
  const auto nfa = regex::automaton_of(pattern, scope, alphabet);
  regex::SubsetAutomaton dfa(*nfa);
  regex::ByteReader reader(partition);

  using Place = std::tuple<syntax::StateNumber, regex::ReaderState, regex::DfaState>;
  regex::Walk<Place, std::string> walk({{}, regex::ReaderState::start, regex::DfaState::start});
  while (const auto place = walk.visit_next()) {
    const auto [number, reading, state] = *place;
    const syntax::ByteTable::State& row = table.states[regex::index_of(number)];
    if (row.accepting != dfa.is_accepting(state_after(dfa, state, reader.letters_at_end(reading)))) {
      counterexample = walk.path();
      return Check::invalid(fmt::format("the table wrongly {} {}", row.accepting ? "accepts" : "rejects",
                                        syntax::in_quotes(counterexample)));
    }
    spend(32);
    const regex::ByteReader::Moves& moves = reader.moves_from(reading);
    for (std::size_t byte = 0; byte < moves.size(); ++byte) {
      const bool same_as_previous = byte > 0 && row.next[byte] == row.next[byte - 1] && moves[byte] == moves[byte - 1];
      if (same_as_previous) continue;
      walk.reach(static_cast<char>(byte),
                 {row.next[byte], moves[byte].to, state_after(dfa, state, moves[byte].letters)});
    }
  }
  return Check::valid();
}

}  // namespace arden::reference
