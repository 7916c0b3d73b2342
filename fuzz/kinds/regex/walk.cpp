#include "fuzz/kinds/regex/walk.h"

#include <algorithm>
#include <optional>
#include <set>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/parsed.h"
#include "reference/regex/decide.h"
#include "reference/regex/dfa.h"
#include "reference/regex/partition.h"
#include "reference/regex/text.h"

namespace arden::fuzz::patterns {
namespace {

using reference::regex::DfaState;
using reference::regex::Word;

constexpr reference::Steps steps_for_a_walk{4'000};

struct WalkedState {
  Word way_in;
  std::optional<Word> way_out;  // to acceptance
};

struct WalkedEdge {
  std::size_t from;
  char32_t letter;
  std::size_t to;
};

struct Walked {
  std::vector<WalkedState> states;
  std::vector<WalkedEdge> edges;
};

// Breadth first, so states are numbered in the order in which they are met. A large automaton is walked in part.
Walked walk_automaton(const Pattern& pattern, syntax::Scope scope, std::size_t most_edges) {
  Walked walked;
  try {
    const reference::Budget budget(steps_for_a_walk);
    const auto alphabet = reference::regex::Partition({pattern}).alphabet();
    const auto nfa = reference::regex::automaton_of(pattern, scope, alphabet);
    reference::regex::SubsetAutomaton dfa(*nfa);
    const auto meet = [&](DfaState state, Word way_in) {
      walked.states.push_back({std::move(way_in), dfa.is_accepting(state) ? std::optional(Word()) : std::nullopt});
    };
    meet(DfaState::start, {});
    for (std::size_t from = 0; from < walked.states.size() && walked.edges.size() < most_edges; ++from) {
      for (const char32_t letter : alphabet) {
        const DfaState to = dfa.next(static_cast<DfaState>(from), letter);
        if (static_cast<std::size_t>(to) == walked.states.size()) meet(to, walked.states[from].way_in + letter);
        walked.edges.push_back({from, letter, static_cast<std::size_t>(to)});
      }
    }
  } catch (const reference::OutOfBudget&) {
    return walked;
  }
  return walked;
}

void find_ways_out(Walked& walked) {
  for (bool found_more = true; found_more;) {
    found_more = false;
    for (const auto& [from, letter, to] : walked.edges) {
      if (walked.states[from].way_out || !walked.states[to].way_out) continue;
      walked.states[from].way_out = letter + *walked.states[to].way_out;
      found_more = true;
    }
  }
}

std::vector<syntax::Case> with_each_input(const syntax::Case& question, const std::set<std::string>& inputs,
                                          Features allowed) {
  std::vector<syntax::Case> cases;
  cases.reserve(inputs.size());
  for (const std::string& input : inputs) {
    if (!features_of_input(input).within(allowed)) continue;
    cases.push_back(question);
    cases.back().input = input;
    cases.back().start = character_start(input, std::min(question.start, input.size()));
  }
  return cases;
}

}  // namespace

std::vector<syntax::Case> walk_transitions(const syntax::Case& question, std::size_t most, Features allowed,
                                           Random& random) {
  const auto& parsed = parsed_patterns_of(question);
  if (!parsed) return {};
  Walked walked = walk_automaton(parsed->front().tree, scope_of(question.kind), most);
  find_ways_out(walked);
  random.shuffle(walked.edges);
  std::set<std::string> inputs;
  for (const auto& [from, letter, to] : walked.edges) {
    if (inputs.size() >= most) break;
    // After a wrong letter, the rest of a member shows a matcher that lets it pass.
    const Word rest = walked.states[to].way_out.value_or(walked.states[from].way_out.value_or(Word()));
    const Word word = walked.states[from].way_in + letter + rest;
    inputs.insert(reference::regex::encode(word));
    if (!rest.empty()) inputs.insert(reference::regex::encode(word.substr(0, word.size() - 1)));
  }
  return with_each_input(question, inputs, allowed);
}

std::vector<syntax::Case> vary_inputs(const std::vector<syntax::Case>& batch, std::size_t count, Features allowed,
                                      Random& random) {
  std::u32string letters;
  for (const syntax::Case& each : batch) letters += reference::regex::decode(each.input);
  std::erase(letters, reference::regex::stray_byte);
  Swarm swarm(allowed, random, letters);
  std::set<std::string> inputs;
  for (std::size_t tries = 0; tries < count; ++tries) {
    std::string input = batch[random.below(batch.size())].input;
    do {
      input = edited_input(std::move(input), swarm);
    } while (random.one_in(3));
    inputs.insert(std::move(input));
  }
  return with_each_input(batch.front(), inputs, allowed);
}

}  // namespace arden::fuzz::patterns
