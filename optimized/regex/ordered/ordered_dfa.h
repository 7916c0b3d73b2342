// A DFA over characters whose moves are worked out when they are first taken, in a cache of bounded size.
#pragma once

#include <array>
#include <memory>

#include "optimized/regex/classes/loops.h"
#include "optimized/regex/ordered/letter_table.h"
#include "optimized/regex/ordered/state_store.h"

namespace arden::regex::find {

namespace event {
inline constexpr std::uint32_t unknown = 512;  // The move has not been worked out.
inline constexpr std::uint32_t loops = 1024;   // Many characters do the same, and a run of them can be skipped.
}  // namespace event

// The offset in bytes of a state's moves, so that a step waits for one load and nothing else.
enum class Row : std::uint32_t {};

struct Move {
  Row next{};
  // With `loops`, six bits from the 16th on number the run. What is unknown also `ends`, for a Trace's sake.
  std::uint32_t events = event::unknown | event::ends;
};

struct DfaOptions {
  std::size_t cache_bytes;
  const SpanLoops& loops;
  bool always_skips = false;  // even where the runs turn out short
};

class OrderedDfa {
 public:
  OrderedDfa(const Program& program, const Graph& graph, Form form, const DfaOptions& options);

  // The state in which a search begins at `at`, looking back or, if it reads backward, ahead.
  Row first(Bytes text, std::size_t at) {
    const Beside beside = !has_looks_    ? Beside::other
                          : is_backward_ ? neighbours_.after(text, at)
                                         : neighbours_.before(text, at);
    const Row row = firsts_[static_cast<std::size_t>(beside)];
    return row != no_row ? row : add_first(beside);
  }

  // The same in the middle of a search: `kept`, which may be null, keeps its meaning.
  Row first(Bytes text, std::size_t at, const Move*& kept) {
    const std::ptrdiff_t index = kept != nullptr ? kept - moves_.data() : 0;
    const Row row = first(text, at);
    if (kept != nullptr) kept = &moves_[index];
    return row;
  }

  std::size_t letter_of(char32_t character) { return static_cast<std::size_t>(letters_.of(character)); }

  // These pointers last until a state is added.
  static const Move* at(const Move* column, Row row) {
    return reinterpret_cast<const Move*>(reinterpret_cast<const char*>(column) + static_cast<std::size_t>(row));
  }
  // A number that is no letter's has the column of the edge.
  const Move* column(std::size_t letter) const { return &moves_[letter < stride_ - 2 ? letter : stride_ - 1]; }
  const Move* on_ascii(Row row, std::uint8_t byte) const { return at(columns_[byte], row); }
  const Move* on(Row row, char32_t character) {
    return character < first_wide ? on_ascii(row, character) : at(&moves_[letter_of(character)], row);
  }
  const Move* on_nothing(Row row) const { return at(&moves_[stride_ - 2], row); }
  const Move* on_edge(Row row) const { return at(&moves_[stride_ - 1], row); }

  // Works out a move, and returns where it now is. The cache may be emptied for it: then `row` and `kept`, which may
  // be null, are the only ones that keep their meaning.
  const Move* work_out(const Move* move, Row& row, const Move*& kept);
  // The end of the run of characters from `from` on that do as `move` does.
  std::size_t skip(const Move* move, Bytes text, std::size_t from) {
    Loop& loop = loops_[move->events >> 16 & 63];
    const std::size_t end = options_.loops.run_end(loop.characters, text, from);
    loop.credit = std::min(loop.credit + static_cast<std::ptrdiff_t>(end - from) - least_useful_run, most_credit);
    if (loop.credit < 0 && !options_.always_skips) stop_skipping(move->next);
    return end;
  }
  // The state in which the next search begins, at the end of the match that `move` told of.
  Row after_match(const Move* move, bool dooms, Phase phase);

  std::size_t bytes() const { return store_.bytes() + moves_.size() * sizeof(Move); }
  std::size_t emptyings() const { return emptyings_; }

 private:
  static constexpr Row no_row{~std::uint32_t{0}};
  static constexpr std::ptrdiff_t least_useful_run = 8;
  static constexpr std::ptrdiff_t most_credit = 2048;

  struct Loop {
    VectorClass characters;
    std::ptrdiff_t credit = most_credit / 8;
  };
  struct Restart {
    std::uint64_t key = ~std::uint64_t{0};
    Row row{};
  };

  std::size_t index_of(Row row) const { return static_cast<std::size_t>(row) / sizeof(Move); }
  StateId state_at(std::size_t index) const { return static_cast<StateId>(index / stride_); }
  char32_t character_at(std::size_t index) const;
  Row add_first(Beside beside);
  Row row_of(const Threads& threads);
  void fill_in(std::size_t index);
  void study_loop(std::size_t index);
  void stop_skipping(Row row);
  void empty_cache(std::size_t& index, std::size_t& kept);

  std::array<const Move*, 128> columns_{};
  std::vector<Move> moves_;
  std::array<Row, all_besides.size()> firsts_;
  Neighbours neighbours_;
  bool has_looks_;
  bool is_backward_;
  std::size_t stride_;  // One move for each letter, one that stays put, and one for the edge of the text.
  LetterTable letters_;
  std::vector<Loop> loops_;
  DfaOptions options_;
  std::size_t emptyings_ = 0;

  const Alphabet& alphabet_;
  Stepper stepper_;
  StateStore store_;
  std::vector<StateId> studied_;
  std::vector<Restart> restarts_;
  Threads from_;
  Threads to_;
};

}  // namespace arden::regex::find
