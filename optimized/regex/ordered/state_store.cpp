#include "optimized/regex/ordered/state_store.h"

#include <algorithm>

namespace arden::regex::find {

StateId StateStore::intern(const Threads& threads) {
  if (2 * size() >= slots_.size()) grow();
  std::uint64_t mixed = 0;
  const auto mix = [&](auto value) {
    mixed = (std::rotl(mixed, 5) + static_cast<std::uint64_t>(value) + 1) * 0x9E3779B97F4A7C15;
  };
  mix(std::uint64_t{threads.doomed} << 32 | threads.oldest);
  mix(8 * static_cast<unsigned>(threads.before) + static_cast<unsigned>(threads.phase));
  std::ranges::for_each(threads.vertices, mix);
  Head head{static_cast<std::uint32_t>(mixed >> 32),
            static_cast<std::uint32_t>(threads.vertices.size()),
            threads.doomed,
            threads.oldest,
            threads.before,
            threads.phase};

  std::size_t slot = head.hash & (slots_.size() - 1);
  for (; slots_[slot] != 0; slot = (slot + 1) & (slots_.size() - 1)) {
    const Head& known = heads_[slots_[slot] - 1];
    head.offset = known.offset;
    if (head == known && std::equal(threads.vertices.begin(), threads.vertices.end(), pool_.data() + known.offset)) {
      return StateId{slots_[slot] - 1};
    }
  }
  head.offset = pool_.size();
  heads_.push_back(head);
  pool_.insert(pool_.end(), threads.vertices.begin(), threads.vertices.end());
  slots_[slot] = size();
  return StateId{slots_[slot] - 1};
}

void StateStore::load(StateId id, Threads& threads) const {
  const Head& head = heads_[static_cast<std::size_t>(id)];
  threads.before = head.before;
  threads.phase = head.phase;
  threads.doomed = head.doomed;
  threads.oldest = head.oldest;
  threads.vertices.assign(pool_.data() + head.offset, pool_.data() + head.offset + head.size);
}

void StateStore::grow() {
  slots_.assign(std::max<std::size_t>(2 * slots_.size(), 32), 0);
  for (std::size_t id = 0; id < size(); ++id) {
    std::size_t slot = heads_[id].hash;
    while (slots_[slot &= slots_.size() - 1] != 0) ++slot;
    slots_[slot] = id + 1;
  }
}

void StateStore::clear() {
  pool_.clear();
  heads_.clear();
  std::ranges::fill(slots_, 0);
}

}  // namespace arden::regex::find
