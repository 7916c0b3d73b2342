// The outcome of each choice that has been met. Neighbouring positions share a page, which keeps a long search in
// cache.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <unordered_map>

#include "reference/matching/memo/outcome.h"

namespace arden::reference::matching::memo {

class Table {
 public:
  // It stays in place until something is forgotten.
  std::optional<Outcome>& entry(Point point) {
    const Position place = point.at % page_size;
    point.at -= place;
    return pages_[point][place];
  }

  void forget_before(Position position) {
    std::erase_if(pages_, [&](const auto& page) { return page.first.at + page_size <= position; });
  }

  std::size_t bytes() const { return pages_.size() * (sizeof(Point) + sizeof(Page) + 40); }

 private:
  static constexpr Position page_size = 8;
  using Page = std::array<std::optional<Outcome>, page_size>;
  struct Hash {
    std::size_t operator()(const Point& p) const {
      return hash_of(p.agenda, p.empty_rounds, p.target, p.recall) + p.at / page_size;
    }
  };

  std::unordered_map<Point, Page, Hash> pages_;
};

}  // namespace arden::reference::matching::memo
