// What a formula asks of the next position, once the character at this one is known.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <deque>
#include <vector>

#include "optimized/rewrites/circuit.h"

namespace arden::rewrites {

// Formulas that must all hold, ascending.
using Demands = absl::InlinedVector<Formula, 6>;

// Which of the gates about the previous position hold. Before the text, none does.
enum class PastId : std::uint32_t { none };

class Unfolding {
 public:
  struct Move {
    PastId past{};
    Demands demands;
    bool begins = false;  // It needs Variable::begins at the position that it leaves.
  };

  Unfolding(Formula root, Circuit& circuit, const Terms& terms, Work& work);

  // One for each letter, the most legible first.
  const std::u32string& samples() const { return samples_; }

  // Every way of meeting the demands over this letter, with the variables of this position chosen freely.
  void add_moves(PastId past, const Demands& demands, std::size_t letter, std::vector<Move>& moves);
  // Likewise at the end of the text.
  std::optional<Move> ending(PastId past, const Demands& demands);

 private:
  using Ways = std::vector<Demands>;  // any one of them; none contains another
  using Futures = std::vector<std::pair<PastId, Ways>>;

  struct Step {
    PastId past;
    std::uint32_t letter;  // At the end of the text, the number of letters.
  };

  const Ways& ways(Formula formula, Step step);
  const Ways& ways_anew(Formula formula, Step step);
  const Ways& just(Formula demand);
  const Ways* ways_of_all(const Demands& demands, Step step, Ways& room);
  const Futures& futures(Step step);
  Ways product(const Ways& some, const Ways& others);
  void add_way(Ways& all, Demands way);
  bool is_absurd(const Demands& demands) const;
  bool takes(SetId set, std::uint32_t letter) const;
  Move move_of(PastId past, const Demands& way) const;

  const Circuit& circuit_;
  const Terms& terms_;
  Work& work_;
  Formula begins_;
  std::u32string samples_;
  std::vector<Formula> previous_gates_;  // ascending
  Numbering<PastId, std::vector<bool>> pasts_;
  const Ways no_way_;
  const Ways any_way_ = {Demands{}};
  std::deque<Ways> kept_;
  absl::flat_hash_map<std::tuple<Formula, PastId, std::uint32_t>, const Ways*> ways_;
  absl::flat_hash_map<Formula, const Ways*> units_;
  absl::flat_hash_map<std::pair<PastId, std::uint32_t>, Futures> futures_;
};

}  // namespace arden::rewrites
