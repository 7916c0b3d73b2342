#include "optimized/kat/bisimulation.h"

#include <algorithm>
#include <ranges>

namespace arden::optimized::kat {
namespace {

constexpr std::array<std::size_t, 2> both_sides = {0, 1};

bool is_one_sided(const Pair& pair) { return pair.left == SetId::empty || pair.right == SetId::empty; }

}  // namespace

std::optional<KatWitness> Bisimulation::run(const TermSet& left, const TermSet& right) {
  anything_ = space_.terms.anything_then(TermId::one);
  offer(left, right, Pair{.parent = PairId::none});
  while (const std::optional<PairId> id = next_pair()) {
    if (relation_.drop_if_implied(*id)) continue;
    if (std::optional<KatWitness> witness = compare(*id)) return witness;
  }
  return std::nullopt;
}

std::optional<KatWitness> Bisimulation::compare(PairId id) {
  ++compared_;
  Circuit& circuit = space_.circuit;
  const Pair pair = relation_.pairs()[index_of(id)];
  std::vector<Opening> openings;
  if (!uses_openings_) {
    gather_moves(pair, {});
    ration_moves();
  }
  if (uses_openings_) {
    space_.meter.charge(sizeof(Pair));
    Guard& contexts = compared_in_[key_of(pair.left, pair.right)];
    contexts = circuit.either(contexts, pair.context);
    openings = openings_of(space_, relation_, pair);
    gather_moves(pair, openings);
  }
  Guard context = pair.context;
  for (const Opening& opening : openings) context = circuit.both(context, ~opening.passes);

  const std::array accepted = {accepts(pair.left, openings), accepts(pair.right, openings)};
  for (const std::size_t side : both_sides) {
    const Guard alone = circuit.both(context, circuit.both(accepted[side], ~accepted[1 - side]));
    if (space_.atoms.pick(alone)) return KatWitness{string_to(id, alone), side == 0 ? Side::left : Side::right};
  }
  for (auto first = moves_.begin(); first != moves_.end();) {
    const auto last = std::find_if(first, moves_.end(), [&](const Move& m) { return m.action != first->action; });
    cover(id, context, {first, last});
    first = last;
  }
  if (openings.empty()) return std::nullopt;
  for (const Pair& past : pairs_past(space_, relation_, id, openings)) {
    space_.meter.charge(sizeof(Pair));
    if (past.left != past.right) silent_.push(past);
  }
  return std::nullopt;
}

void Bisimulation::ration_moves() {
  const Tuning& tuning = space_.tuning;
  whole_moves_ += moves_.size();
  uses_openings_ = tuning.whole_moves == 0 || whole_moves_ > tuning.whole_moves + 4 * space_.terms.size();
  uses_openings_ |= moves_.size() > tuning.moves_of_a_pair;  // The guard of a run's nth move has n tests.
  for (std::size_t i = tuning.targets_of_an_action; i < moves_.size(); ++i) {
    uses_openings_ |= moves_[i].action == moves_[i - tuning.targets_of_an_action].action;
  }
}

// Adds the next silent pair that has not been compared in all of its context, if there is one.
bool Bisimulation::resume_silent() {
  for (; !silent_.empty(); silent_.pop()) {
    const Pair& pair = silent_.front();
    if (space_.atoms.implies(pair.context, compared_in_[key_of(pair.left, pair.right)])) continue;
    relation_.add_silent(pair);
    schedule_last();
    silent_.pop();
    return true;
  }
  return false;
}

std::optional<PairId> Bisimulation::next_pair() {
  if (!one_sided_.empty()) {
    const PairId id = one_sided_.top().second;
    one_sided_.pop();
    return id;
  }
  while (next_in_order_ < relation_.pairs().size()) {
    const auto id = PairId(next_in_order_++);
    if (!is_one_sided(relation_.pairs()[index_of(id)])) return id;
  }
  return resume_silent() ? next_pair() : std::nullopt;
}

// If one set holds the other, the claim is an inclusion, which holds of each further term alone. Taking them one by
// one spares the subset construction on that side.
void Bisimulation::offer(const TermSet& left, const TermSet& right, Pair pair) {
  if (std::ranges::binary_search(left, anything_) && std::ranges::binary_search(right, anything_)) return;
  const bool left_is_larger = left.size() > right.size();
  const TermSet& larger = left_is_larger ? left : right;
  const TermSet& smaller = left_is_larger ? right : left;
  if (larger.size() <= smaller.size() + 1 || !std::ranges::includes(larger, smaller)) {
    enqueue(left, right, pair);
    return;
  }
  for (const TermId term : larger) {
    if (std::ranges::binary_search(smaller, term)) continue;
    TermSet grown = smaller;
    grown.insert(std::ranges::lower_bound(grown, term), term);
    enqueue(left_is_larger ? grown : left, left_is_larger ? right : grown, pair);
  }
}

void Bisimulation::enqueue(std::span<const TermId> left, std::span<const TermId> right, Pair pair) {
  pair.left = relation_.set_of(left);
  pair.right = relation_.set_of(right);
  if (relation_.add(pair)) schedule_last();
}

// Any other pair is taken in its turn.
void Bisimulation::schedule_last() {
  const Pair& pair = relation_.pairs().back();
  if (!is_one_sided(pair)) return;
  const TermId term = relation_.terms_of(pair.left == SetId::empty ? pair.right : pair.left)[0];
  one_sided_.emplace(~space_.terms.measure(term).least_actions, PairId(relation_.pairs().size() - 1));
}

// In the atoms where no opening is passed over.
Guard Bisimulation::accepts(SetId set, std::span<const Opening> openings) {
  Guard any = Guard::never;
  for (const TermId term : relation_.terms_of(set)) {
    if (!opening_of(openings, term)) any = space_.circuit.either(any, space_.terms.accepts(term));
  }
  return any;
}

// Leaves one move for each action and target, in that order, for the atoms where no opening is passed over.
void Bisimulation::gather_moves(const Pair& pair, std::span<const Opening> openings) {
  moves_.clear();
  for (const std::size_t side : both_sides) {
    for (const TermId term : relation_.terms_of(side == 0 ? pair.left : pair.right)) {
      const Opening* opening = opening_of(openings, term);
      for (const Transition& transition : space_.terms.linear_form(term, opening ? opening->rest : TermId::one)) {
        space_.meter.tick();
        moves_.push_back({transition.action, transition.target});
        moves_.back().guard[side] = transition.guard;
      }
    }
  }
  const auto place = [](const Move& move) { return key_of(move.action, move.target); };
  std::ranges::sort(moves_, {}, place);
  std::size_t kept = 0;
  for (const Move& move : moves_) {
    if (kept == 0 || place(moves_[kept - 1]) != place(move)) {
      moves_[kept++] = move;
      continue;
    }
    auto& merged = moves_[kept - 1].guard;
    for (const std::size_t side : both_sides) merged[side] = space_.circuit.either(merged[side], move.guard[side]);
  }
  moves_.resize(kept);
}

void Bisimulation::cover(PairId parent, Guard context, std::span<Move> moves) {
  Circuit& circuit = space_.circuit;
  for (Move& move : moves) move.covered = {move.guard[1], move.guard[0]};  // A term equals itself.
  for (const Move& move : moves) {
    for (const std::size_t side : both_sides) {
      while (true) {
        const Guard bare = circuit.both(context, circuit.both(move.guard[side], ~move.covered[side]));
        if (!space_.atoms.pick(bare)) break;
        if (note_open(moves) > 1) close_others(moves, bare);
        follow(parent, context, moves);
      }
    }
  }
}

// Notes which transitions the current atom opens, and gives the larger count of the two sides.
std::size_t Bisimulation::note_open(std::span<Move> moves) {
  std::array<std::size_t, 2> counts{};
  for (Move& move : moves) {
    space_.meter.tick();
    for (const std::size_t side : both_sides) {
      move.open[side] = space_.atoms.holds(move.guard[side]);
      counts[side] += move.open[side] ? 1 : 0;
    }
  }
  return std::max(counts[0], counts[1]);
}

// Moves to an atom of `goal` that opens a minimal set of transitions. Later targets tend to have later tests, so going
// backwards grows the goal's diagram at its top, which is cheap.
void Bisimulation::close_others(std::span<Move> moves, Guard goal) {
  space_.atoms.pick_plain(goal);
  note_open(moves);
  for (const Move& move : moves | std::views::reverse) {
    for (const std::size_t side : both_sides) {
      const Guard closed = space_.circuit.both(goal, ~move.guard[side]);
      if (move.open[side]) {
        if (!space_.atoms.pick(closed)) continue;
        note_open(moves);
      }
      goal = closed;
    }
  }
}

// Adds the pair that the open transitions lead to, and notes what it covers.
void Bisimulation::follow(PairId parent, Guard context, std::span<Move> moves) {
  Circuit& circuit = space_.circuit;
  std::array<TermSet, 2> targets;
  std::array all_open = {Guard::always, Guard::always};
  Guard region = context;
  for (const Move& move : moves) {
    for (const std::size_t side : both_sides) {
      if (move.open[side]) {
        targets[side].push_back(move.target);
        all_open[side] = circuit.both(all_open[side], move.guard[side]);
      } else if (move.guard[side] != Guard::never) {
        region = circuit.both(region, ~move.guard[side]);
      }
    }
  }
  region = circuit.both(region, circuit.both(all_open[0], all_open[1]));

  const ActionId action = moves.front().action;
  const Steps::Image image = space_.steps.image(action, region);
  for (const std::size_t side : both_sides) {
    const Guard covering = circuit.both(all_open[1 - side], image.before);
    for (Move& move : moves) {
      if (move.open[side]) move.covered[side] = circuit.either(move.covered[side], covering);
    }
  }
  offer(targets[0], targets[1], {.context = image.after, .parent = parent, .action = action, .region = region});
}

// Contexts are exact, so going backwards each atom has one that can come before it.
GuardedString Bisimulation::string_to(PairId id, Guard last) {
  GuardedString string;
  for (Guard goal = last;;) {
    space_.atoms.pick_plain(goal);
    string.atoms.push_back(space_.atoms.true_tests());
    while (relation_.pairs()[index_of(id)].silent) id = relation_.pairs()[index_of(id)].parent;
    const Pair& pair = relation_.pairs()[index_of(id)];
    if (pair.parent == PairId::none) break;
    string.actions.emplace_back(space_.terms.name_of(pair.action));
    goal = space_.circuit.both(pair.region, space_.steps.origins(pair.action));
    id = pair.parent;
  }
  std::ranges::reverse(string.atoms);
  std::ranges::reverse(string.actions);
  return string;
}

}  // namespace arden::optimized::kat
