// Lists that share their tails. They are kept in one pool, so that a long one is not destroyed by recursion.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <initializer_list>

namespace arden::reference::matching::memo {

template <class Item>
class Lists {
 public:
  enum class Id : std::uint32_t { empty };

  Id push(Item item, Id rest) {
    cells_.push_back({item, rest});
    return static_cast<Id>(cells_.size());
  }

  const Item& head(Id list) const { return cell(list).item; }
  Id tail(Id list) const { return cell(list).rest; }
  std::size_t bytes() const { return cells_.size() * sizeof(Cell); }

 private:
  struct Cell {
    Item item;
    Id rest;
  };
  const Cell& cell(Id list) const { return cells_[static_cast<std::size_t>(list) - 1]; }

  std::deque<Cell> cells_;
};

template <class... Numbers>
std::size_t hash_of(Numbers... numbers) {
  std::uint64_t hash = 0;
  for (const std::uint64_t number : {static_cast<std::uint64_t>(numbers)...}) {
    hash = (hash ^ number) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 32;
  }
  return hash;
}

}  // namespace arden::reference::matching::memo
