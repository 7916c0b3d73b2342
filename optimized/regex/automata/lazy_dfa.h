// A DFA over bytes whose transitions are worked out when they are first taken.
//
// A state is a subset together with the bytes read of an unfinished character, so UTF-8 is never compiled into the
// NFA, and only the encodings that occur in the text cost anything.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "optimized/regex/automata/decoder.h"
#include "optimized/regex/automata/subsets.h"

namespace arden::regex {

// Bytes of one class take every state to the same place.
struct ByteClasses {
  std::array<std::uint8_t, 256> of{};
  std::size_t count = 0;
};

class LazyDfa {
 public:
  // The offset of a state's row in the table. The negative values have no row, so one test leaves the inner loop.
  enum class Row : std::int32_t { unknown = -3, dead = -2, found = -1 };

  // When the cache outgrows `cache_bytes` it is emptied, and every Row but the one being returned loses its meaning.
  LazyDfa(const Nfa& nfa, std::size_t cache_bytes);

  Row start() { return start_ != Row::unknown ? start_ : start_ = row_of({subsets_.start()}); }
  Row run(Row row, std::string_view text);
  bool accepts(Row row);

  std::span<const NodeId> nodes(Row row) { return subsets_.nodes(state_at(row).subset); }
  PartialCharacter partial(Row row) { return state_at(row).partial; }
  std::size_t overflows() const { return overflows_; }
  const ByteClasses& classes() const { return classes_; }
  std::size_t size() const { return states_.size(); }
  std::size_t work() const { return subsets_.work(); }

 private:
  struct State {
    SubsetId subset{};
    PartialCharacter partial;
    std::optional<bool> accepts;
  };

  void classify_bytes();
  Row add_transition(Row from, std::uint8_t byte);
  SubsetId step(SubsetId from, char32_t character);
  Row row_of(const State& state);
  std::uint64_t key_of(const PartialCharacter& partial) const;
  State& state_at(Row row) {
    return states_[static_cast<std::uint32_t>(row) / static_cast<std::uint32_t>(classes_.count)];
  }
  Row empty_cache(Row kept);

  const Nfa& nfa_;
  std::size_t cache_bytes_;
  bool decodes_;  // If not, the pattern cannot tell a byte beyond ASCII from a stray one.
  ByteClasses classes_;
  Subsets subsets_;
  std::size_t overflows_ = 0;
  Row start_ = Row::unknown;
  std::vector<Row> table_;
  std::vector<State> states_;
  std::vector<Row> rows_between_characters_;                        // by subset
  absl::flat_hash_map<std::uint64_t, Row> rows_within_characters_;  // by subset and partial character
  absl::flat_hash_map<std::uint64_t, SubsetId> wide_steps_;         // by subset and letter
};

}  // namespace arden::regex
