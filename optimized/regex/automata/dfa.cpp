#include "optimized/regex/automata/dfa.h"

#include <limits>
#include <string_view>

namespace arden::regex {
namespace {

// Finding a transition and minimizing over it take about as long as visiting this many nodes.
constexpr std::size_t work_of_transition = 10;

// Numbers the states in the order in which they are first asked for.
class Discovery {
 public:
  DfaState number(std::size_t state) {
    if (state >= numbers_.size()) numbers_.resize(2 * state + 1, unseen);
    if (numbers_[state] == unseen) {
      numbers_[state] = static_cast<DfaState>(order_.size());
      order_.push_back(static_cast<DfaState>(state));
    }
    return numbers_[state];
  }
  const std::vector<DfaState>& order() const { return order_; }

 private:
  static constexpr DfaState unseen = std::numeric_limits<DfaState>::max();
  std::vector<DfaState> numbers_;
  std::vector<DfaState> order_;
};

void set_columns(Dfa& dfa, const std::vector<DfaState>& rows) {
  dfa.next.resize(rows.size());
  for (std::size_t state = 0, cell = 0; state < dfa.size(); ++state) {
    for (std::size_t column = 0; column < dfa.classes.count; ++column)
      dfa.next[column * dfa.size() + state] = rows[cell++];
  }
}

}  // namespace

bool Dfa::is_sink(DfaState state) const {
  for (std::size_t byte_class = 0; byte_class < classes.count; ++byte_class) {
    if (column(byte_class)[state] != state) return false;
  }
  return true;
}

tl::expected<Dfa, DfaFailure> minimal_dfa(const Nfa& nfa, std::size_t max_work) {
  LazyDfa lazy(nfa, std::numeric_limits<std::size_t>::max());
  Dfa dfa{.classes = lazy.classes()};
  const auto width = static_cast<int>(dfa.classes.count);
  std::array<char, 256> samples{};
  for (std::size_t byte = 0; byte < 256; ++byte) samples[dfa.classes.of[byte]] = static_cast<char>(byte);

  // The rows `dead` and `found` are -2 and -1, and the others are multiples of the width.
  const auto index_of = [&](LazyDfa::Row row) {
    const auto offset = static_cast<int>(row);
    return (offset < 0 ? offset : offset / width) + 2;
  };
  const auto row_at = [&](int index) { return static_cast<LazyDfa::Row>(index < 2 ? index - 2 : (index - 2) * width); };
  Discovery found;
  found.number(index_of(lazy.start()));
  std::vector<DfaState> rows;
  for (std::size_t state = 0; state < found.order().size(); ++state) {
    if (lazy.size() > max_dfa_states) return tl::unexpected(DfaFailure::too_many_states);
    const LazyDfa::Row row = row_at(found.order()[state]);
    dfa.accepting.push_back(lazy.accepts(row));
    for (int column = 0; column < width; ++column) {
      if (lazy.work() + work_of_transition * rows.size() > max_work) return tl::unexpected(DfaFailure::too_much_work);
      rows.push_back(found.number(index_of(lazy.run(row, {&samples[column], 1}))));
    }
  }
  set_columns(dfa, rows);
  merge_classes(dfa);
  dfa = minimized(dfa);
  merge_classes(dfa);
  return dfa;
}

void merge_classes(Dfa& dfa) {
  absl::flat_hash_map<std::string_view, std::uint8_t> class_of_column;
  std::array<std::uint8_t, 256> renamed{};
  std::vector<DfaState> next;
  for (std::size_t old = 0; old < dfa.classes.count; ++old) {
    const std::span<const DfaState> column = dfa.column(old);
    const std::string_view key(reinterpret_cast<const char*>(column.data()), column.size_bytes());
    const auto [known, is_new] = class_of_column.try_emplace(key, class_of_column.size());
    if (is_new) next.insert(next.end(), column.begin(), column.end());
    renamed[old] = known->second;
  }
  for (std::uint8_t& byte_class : dfa.classes.of) byte_class = renamed[byte_class];
  dfa.classes.count = class_of_column.size();
  dfa.next = std::move(next);
}

AsciiPart ascii_part(const Dfa& whole) {
  Dfa dfa;
  Discovery classes;
  for (std::size_t byte = 0; byte < first_wide; ++byte) dfa.classes.of[byte] = classes.number(whole.classes.of[byte]);
  dfa.classes.count = classes.order().size();
  Discovery found;
  found.number(0);
  std::vector<DfaState> rows;
  for (std::size_t state = 0; state < found.order().size(); ++state) {
    const DfaState from = found.order()[state];
    dfa.accepting.push_back(whole.accepting[from]);
    for (const std::size_t byte_class : classes.order()) rows.push_back(found.number(whole.column(byte_class)[from]));
  }
  set_columns(dfa, rows);
  merge_classes(dfa);
  return {std::move(dfa), found.order()};
}

}  // namespace arden::regex
