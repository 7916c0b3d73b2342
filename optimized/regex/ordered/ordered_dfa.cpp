#include "optimized/regex/ordered/ordered_dfa.h"

#include <algorithm>

namespace arden::regex::find {
namespace {

constexpr std::size_t max_studied_loops = 64;
constexpr std::size_t max_studied_letters = 256;
constexpr std::size_t max_cache_bytes = std::size_t{1} << 30;
constexpr std::size_t no_move = ~std::size_t{0};

}  // namespace

OrderedDfa::OrderedDfa(const Program& program, const Graph& graph, Form form, const DfaOptions& options)
    : neighbours_(program.source.neighbours),
      has_looks_(!graph.conditions.empty()),
      is_backward_(form == Form::backward),
      stride_(program.alphabet.size() + 2),
      letters_(program.alphabet),
      options_(options),
      alphabet_(program.alphabet),
      stepper_(program.source, graph, form) {
  firsts_.fill(no_row);
}

char32_t OrderedDfa::character_at(std::size_t index) const {
  return index % stride_ == stride_ - 1 ? edge_of_text : alphabet_.sample(static_cast<Letter>(index % stride_));
}

Row OrderedDfa::add_first(Beside beside) {
  return firsts_[static_cast<std::size_t>(beside)] = row_of(stepper_.first(beside));
}

Row OrderedDfa::row_of(const Threads& threads) {
  const std::size_t index = static_cast<std::size_t>(store_.intern(threads)) * stride_;
  if (index == moves_.size()) {
    const Move* const before = moves_.data();
    if (before == nullptr) moves_.reserve(8 * stride_);
    moves_.resize(index + stride_);
    moves_[index + stride_ - 2] = {static_cast<Row>(index * sizeof(Move)), 0};
    for (char32_t byte = 0; byte < first_wide && moves_.data() != before; ++byte) {
      columns_[byte] = &moves_[static_cast<std::size_t>(alphabet_.letter_of(byte))];
    }
  }
  return static_cast<Row>(index * sizeof(Move));
}

void OrderedDfa::fill_in(std::size_t index) {
  store_.load(state_at(index), from_);
  const std::uint32_t events = stepper_.step(from_, character_at(index), to_);
  const Row next = (events & event::ends) != 0 ? Row{} : row_of(to_);
  moves_[index] = {next, events};
  if ((events & (event::ends | event::begins | event::emits)) == 0 && !is_backward_ && to_ == from_) study_loop(index);
}

// Finds all the letters on which a state does as it has just done, which is to stay.
void OrderedDfa::study_loop(std::size_t index) {
  if (stride_ > max_studied_letters || studied_.size() == max_studied_loops ||
      std::ranges::count(studied_, state_at(index)) > 0)
    return;
  studied_.push_back(state_at(index));
  const Move move = moves_[index];
  const std::size_t first = index_of(move.next);
  const auto stray = static_cast<std::size_t>(alphabet_.stray());
  std::bitset<max_studied_letters> stays;
  for (std::size_t letter = 0; letter < stray; ++letter) {
    stays[letter] = stepper_.step(from_, character_at(letter), to_) == move.events && to_ == from_;
    if (stays[letter])
      moves_[first + letter] = {move.next,
                                move.events | event::loops | static_cast<std::uint32_t>(loops_.size()) << 16};
  }
  CharSet characters;
  for (char32_t byte = 0; byte < first_wide; ++byte)
    characters.ascii[byte] = stays[static_cast<std::size_t>(alphabet_.letter_of(byte))];
  const std::span<const Alphabet::Interval> intervals = alphabet_.intervals();
  for (std::size_t i = 0; i + 1 < intervals.size(); ++i) {
    if (stays[static_cast<std::size_t>(intervals[i].letter)])
      characters.add(Range{intervals[i].first, intervals[i + 1].first - 1});
  }
  characters.normalize();
  loops_.push_back({VectorClass(characters)});
}

void OrderedDfa::stop_skipping(Row row) {
  for (Move& move : std::span(moves_).subspan(index_of(row), stride_)) move.events &= ~event::loops;
}

void OrderedDfa::empty_cache(std::size_t& index, std::size_t& kept) {
  Threads current;
  Threads matched;
  store_.load(state_at(index), current);
  if (kept != no_move) store_.load(state_at(kept), matched);
  ++emptyings_;
  store_.clear();
  moves_.clear();
  firsts_.fill(no_row);
  loops_.clear();
  studied_.clear();
  restarts_.clear();
  index = index_of(row_of(current)) + index % stride_;
  if (kept == no_move) return;
  kept = index_of(row_of(matched)) + kept % stride_;
  fill_in(kept);
}

const Move* OrderedDfa::work_out(const Move* move, Row& row, const Move*& kept) {
  std::size_t index = move - moves_.data();
  std::size_t kept_index = kept != nullptr ? kept - moves_.data() : no_move;
  if (bytes() > std::min(options_.cache_bytes, max_cache_bytes)) empty_cache(index, kept_index);
  fill_in(index);
  row = static_cast<Row>((index - index % stride_) * sizeof(Move));
  if (kept != nullptr) kept = &moves_[kept_index];
  return &moves_[index];
}

Row OrderedDfa::after_match(const Move* move, bool dooms, Phase phase) {
  const std::size_t index = move - moves_.data();
  const std::uint64_t key = 4 * index + (dooms ? 2 : 0) + (phase == Phase::waiting ? 1 : 0);
  restarts_.resize(61);
  Restart& known = restarts_[key % 61];
  if (known.key != key) {
    store_.load(state_at(index), from_);
    stepper_.after_match(from_, character_at(index), dooms, phase, to_);
    known = {key, row_of(to_)};
  }
  return known.row;
}

}  // namespace arden::regex::find
