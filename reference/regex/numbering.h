// Numbers the states of an automaton in the order in which they are found.
#pragma once

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include "reference/budget.h"

namespace arden::reference::regex {

// With the budget of steps, this bounds the memory that an automaton takes.
inline constexpr std::size_t max_states = std::size_t{1} << 18;

template <class Id>
constexpr std::size_t index_of(Id id) {
  return static_cast<std::size_t>(id);
}

template <class Id, class State>
class Numbering {
 public:
  Numbering() = default;
  Numbering(const Numbering&) = delete;
  Numbering& operator=(const Numbering&) = delete;

  Id number(State state) {
    spend(4);
    if (states_.size() == max_states) throw OutOfBudget("the reference found too many states");
    const auto [entry, is_new] = numbers_.try_emplace(std::move(state), static_cast<Id>(states_.size()));
    if (is_new) states_.push_back(&entry->first);
    return entry->second;
  }

  const State& operator[](Id id) const { return *states_[index_of(id)]; }
  std::size_t size() const { return states_.size(); }

 private:
  std::map<State, Id> numbers_;
  std::vector<const State*> states_;
};

}  // namespace arden::reference::regex
