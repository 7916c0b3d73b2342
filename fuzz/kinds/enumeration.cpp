#include "fuzz/kinds/enumeration.h"

namespace arden::fuzz {

void enumerate_from(EnumerationCursor& cursor, Kind kind, Allowed allowed, Shard shard, const CaseVisitor& visit) {
  constexpr std::uint64_t most_of_one_size = 1'000'000;
  constexpr std::size_t largest_size = 32;
  while (cursor.done < most_of_one_size && cursor.size <= largest_size) {
    std::uint64_t index = 0;
    const bool finished = domain_of(kind).enumerate(kind, allowed, cursor.size, [&](const Case& question) {
      if (index++ < cursor.done) return true;
      if (cursor.done % shard.count == shard.index && !visit(question)) return false;
      return ++cursor.done < most_of_one_size;
    });
    if (!finished) return;
    cursor = {cursor.size + 1, 0};
  }
}

}  // namespace arden::fuzz
