// The outcome of each choice that has been met. Neighbouring positions share a page, which keeps a long search in
// cache.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <unordered_map>

#include "reference/matching/memo/outcome.h"

namespace arden::reference::matching::memo {

// Outcomes that hold for one search only are kept under its number.
enum class SearchId : std::uint32_t { every };

class Table {
 public:
  // It stays in place until something is forgotten.
  std::optional<Outcome>& entry(Point point, SearchId search) {
    const Position place = point.at % page_size;
    point.at -= place;
    return pages_[{point, search}][place];
  }

  // Forgets the pages that lie before `position`, or that are for a search other than `current`.
  void forget_before(Position position, SearchId current) {
    std::erase_if(pages_, [&](const auto& page) {
      const auto& [first, search] = page.first;
      return first.at + page_size <= position || (search != SearchId::every && search != current);
    });
  }

  std::size_t bytes() const { return pages_.size() * (sizeof(Key) + sizeof(Page) + 40); }

 private:
  static constexpr Position page_size = 8;
  using Key = std::pair<Point, SearchId>;
  using Page = std::array<std::optional<Outcome>, page_size>;
  struct Hash {
    std::size_t operator()(const Key& key) const {
      const auto& [p, search] = key;
      return hash_of(p.agenda, p.empty_rounds, p.target, p.recall, search) + p.at / page_size;
    }
  };

  std::unordered_map<Key, Page, Hash> pages_;
};

}  // namespace arden::reference::matching::memo
