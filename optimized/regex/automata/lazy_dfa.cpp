#include "optimized/regex/automata/lazy_dfa.h"

#include <algorithm>
#include <string>

#include "syntax/utf8.h"

namespace arden::regex {
namespace {

// Keeps the offsets of rows within 31 bits.
constexpr std::size_t max_cache_bytes = std::size_t{1} << 31;

std::uint64_t joined(SubsetId subset, std::uint64_t low) { return static_cast<std::uint64_t>(subset) << 32 | low; }

}  // namespace

LazyDfa::LazyDfa(const Nfa& nfa, std::size_t cache_bytes)
    : nfa_(nfa),
      cache_bytes_(std::min(cache_bytes, max_cache_bytes)),
      decodes_(nfa.has_wide_sets || nfa.counts_strays),
      subsets_(nfa) {
  classify_bytes();
  states_.reserve(16);
  table_.reserve(16 * classes_.count);
}

void LazyDfa::classify_bytes() {
  const Alphabet& alphabet = nfa_.alphabet;
  for (char32_t byte = 0; byte < first_wide; ++byte)
    classes_.of[byte] = static_cast<std::uint8_t>(alphabet.letter_of(byte));
  std::fill(classes_.of.begin() + first_wide, classes_.of.end(), alphabet.ascii_size());
  classes_.count = alphabet.ascii_size() + 1;
  if (!decodes_) return;

  std::array<bool, 257> opens_class{};
  for (const int byte : {0x90, 0xA0, 0xC0, 0xC2, 0xE0, 0xE1, 0xED, 0xEE, 0xF0, 0xF1, 0xF4, 0xF5})
    opens_class[byte] = true;
  // Where an interval starts, each byte parts from those below it, and from those above unless the rest is zero.
  for (const Alphabet::Interval& interval : alphabet.intervals().first(alphabet.intervals().size() - 1)) {
    std::string bytes;
    syntax::append_utf8(bytes, interval.first);
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      const auto byte = static_cast<std::uint8_t>(bytes[i]);
      opens_class[byte] = true;
      if (bytes.find_first_not_of('\x80', i + 1) != std::string::npos) opens_class[byte + 1] = true;
    }
  }
  std::size_t count = alphabet.ascii_size();
  for (std::size_t byte = first_wide; byte < 256; ++byte) classes_.of[byte] = (count += opens_class[byte]) - 1;
  classes_.count = count;
}

LazyDfa::Row LazyDfa::run(Row row, std::string_view text) {
  const auto* at = reinterpret_cast<const std::uint8_t*>(text.data());
  const auto* const end = at + text.size();
  while (at != end && row > Row::found) {
    const Row* const table = table_.data();
    auto offset = static_cast<std::ptrdiff_t>(row);
    std::ptrdiff_t next = 0;
    while ((next = static_cast<std::ptrdiff_t>((table + classes_.of[*at])[offset])) >= 0) {
      if (++at == end) return static_cast<Row>(next);
      offset = next;
    }
    row = static_cast<Row>(next);
    if (row == Row::unknown) row = add_transition(static_cast<Row>(offset), *at++);
  }
  return row;
}

bool LazyDfa::accepts(Row row) {
  if (row <= Row::found) return row == Row::found;
  State& state = state_at(row);
  if (!state.accepts) {
    SubsetId subset = state.subset;
    PartialCharacter(state.partial).finish([&](char32_t stray) { subset = step(subset, stray); });
    state.accepts = subsets_.accepts(subset);
  }
  return *state.accepts;
}

LazyDfa::Row LazyDfa::add_transition(Row from, std::uint8_t byte) {
  const std::size_t bytes = subsets_.bytes() + table_.size() * sizeof(Row) + states_.size() * sizeof(State) +
                            (rows_within_characters_.size() + wide_steps_.size()) * 32;
  if (bytes > cache_bytes_) from = empty_cache(from);
  State state{state_at(from).subset, state_at(from).partial};
  if (decodes_) {
    state.partial.feed(byte, [&](char32_t character) { state.subset = step(state.subset, character); });
  } else {
    state.subset = step(state.subset, byte < first_wide ? byte : stray_byte);
  }
  const Row to = row_of(state);
  return table_[static_cast<std::size_t>(from) + classes_.of[byte]] = to;
}

SubsetId LazyDfa::step(SubsetId from, char32_t character) {
  const Letter letter = nfa_.alphabet.letter_of(character);
  if (character < first_wide || !decodes_) return subsets_.step(from, letter);
  // Many byte sequences lead to the same letter.
  const auto [known, is_new] = wide_steps_.try_emplace(joined(from, static_cast<std::uint64_t>(letter)));
  if (is_new) known->second = subsets_.step(from, letter);
  return known->second;
}

// Beginnings of characters share a key if all their completions are the same letter.
std::uint64_t LazyDfa::key_of(const PartialCharacter& partial) const {
  const bool is_uniform = partial.is_valid() && nfa_.alphabet.is_one_interval(partial.completions());
  const auto what = is_uniform ? static_cast<std::uint64_t>(nfa_.alphabet.letter_of(partial.bits)) : partial.bits;
  const bool seen_matters = !is_uniform || nfa_.counts_strays;
  return what << 5 | (is_uniform ? 16 : 0) | (seen_matters ? partial.seen << 2 : 0) | partial.missing;
}

LazyDfa::Row LazyDfa::row_of(const State& state) {
  if (state.subset <= SubsetId::found) return state.subset == SubsetId::dead ? Row::dead : Row::found;
  if (rows_between_characters_.size() < subsets_.size())
    rows_between_characters_.resize(subsets_.size() + 16, Row::unknown);
  Row& row = state.partial.seen == 0
                 ? rows_between_characters_[static_cast<std::size_t>(state.subset)]
                 : rows_within_characters_.try_emplace(joined(state.subset, key_of(state.partial)), Row::unknown)
                       .first->second;
  if (row == Row::unknown) {
    row = static_cast<Row>(table_.size());
    table_.resize(table_.size() + classes_.count, Row::unknown);
    states_.push_back(state);
  }
  return row;
}

LazyDfa::Row LazyDfa::empty_cache(Row kept) {
  State state = state_at(kept);
  const std::vector<NodeId> members(nodes(kept).begin(), nodes(kept).end());
  const Neighbour before = subsets_.before(state.subset);
  ++overflows_;
  subsets_.clear();
  start_ = Row::unknown;
  table_.clear();
  states_.clear();
  rows_between_characters_.clear();
  rows_within_characters_.clear();
  wide_steps_.clear();
  state.subset = subsets_.intern(members, before);
  return row_of(state);
}

}  // namespace arden::regex
