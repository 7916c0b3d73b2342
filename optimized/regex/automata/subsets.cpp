#include "optimized/regex/automata/subsets.h"

#include <algorithm>

namespace arden::regex {
namespace {

// Hashing and storing a subset take about as long as visiting this many nodes.
constexpr std::size_t work_of_step = 8;

Neighbour neighbour_of(char32_t character) {
  if (character == '\n') return Neighbour::newline;
  return character < first_wide && word_characters()[character] ? Neighbour::word : Neighbour::other;
}

}  // namespace

Subsets::Subsets(const Nfa& nfa) : nfa_(nfa), closure_(nfa) {
  pool_.reserve(64);
  entries_.reserve(16);
  targets_.reserve(16);
  clear();
}

void Subsets::clear() {
  closed_.reset();
  pool_.clear();
  entries_.assign(2, {});
  slots_.assign(32, SubsetId::dead);
}

std::span<const NodeId> Subsets::nodes(SubsetId subset) const {
  return std::span(pool_).subspan(entry(subset).offset, entry(subset).size);
}

SubsetId Subsets::intern(std::span<const NodeId> members, Neighbour previous) {
  if (members.empty()) return SubsetId::dead;
  previous = nfa_.before_as[static_cast<std::size_t>(previous)];
  auto mixed = static_cast<std::uint64_t>(previous);
  for (const NodeId node : members) mixed = (mixed + static_cast<std::uint64_t>(node) + 1) * 0x9E3779B97F4A7C15;
  const auto hash = static_cast<std::uint32_t>(mixed >> 32);

  std::size_t slot = hash & (slots_.size() - 1);
  for (; slots_[slot] != SubsetId::dead; slot = (slot + 1) & (slots_.size() - 1)) {
    const SubsetId known = slots_[slot];
    if (entry(known).hash == hash && before(known) == previous && std::ranges::equal(nodes(known), members))
      return known;
  }
  const SubsetId fresh = slots_[slot] = static_cast<SubsetId>(size());
  entries_.push_back({pool_.size(), static_cast<std::uint32_t>(members.size()), hash, previous});
  pool_.insert(pool_.end(), members.begin(), members.end());
  if (2 * size() > slots_.size()) grow_slots();
  return fresh;
}

void Subsets::grow_slots() {
  slots_.assign(2 * slots_.size(), SubsetId::dead);
  for (std::size_t id = 2; id < size(); ++id) {
    std::size_t slot = entries_[id].hash;
    while (slots_[slot &= slots_.size() - 1] != SubsetId::dead) ++slot;
    slots_[slot] = static_cast<SubsetId>(id);
  }
}

void Subsets::close(SubsetId subset, Neighbour after) {
  const std::pair wanted(subset, nfa_.has_looks ? after : Neighbour::other);
  if (closed_ == wanted) return;
  closed_ = wanted;
  work_ += closure_.compute(nodes(subset), before(subset), after);
}

bool Subsets::accepts(SubsetId subset) {
  close(subset, Neighbour::edge);
  return subset == SubsetId::found || closure_.accepts();
}

SubsetId Subsets::step(SubsetId from, Letter letter) {
  work_ += work_of_step;
  if (from <= SubsetId::found) return from;
  const char32_t character = nfa_.alphabet.sample(letter);
  const Neighbour kind = neighbour_of(character);
  close(from, kind);
  if (nfa_.scope == Scope::search && closure_.accepts()) return SubsetId::found;

  targets_.clear();
  for (const NodeId reader : closure_.readers()) {
    if (nfa_.reads(nfa_[reader], character)) targets_.push_back(nfa_[reader].next);
  }
  work_ += closure_.readers().size() + 2 * targets_.size();
  // The closure takes its nodes from the back, so they mostly descend.
  std::reverse(targets_.begin(), targets_.end());
  if (!std::is_sorted(targets_.begin(), targets_.end())) std::sort(targets_.begin(), targets_.end());
  std::size_t kept = 0;
  for (const NodeId target : targets_) {
    const auto lowest_subsumed = static_cast<NodeId>(static_cast<std::uint32_t>(target) - nfa_[target].subsumes);
    if (kept > 0 && targets_[kept - 1] >= lowest_subsumed) --kept;
    targets_[kept++] = target;
  }
  return intern({targets_.data(), kept}, kind);
}

}  // namespace arden::regex
