#include "fuzz/run/small_cases.h"

#include <algorithm>
#include <utility>

#include "fuzz/judge/counting.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {

bool SmallCases::is_new(std::uint64_t hash) {
  const auto mark = static_cast<std::uint32_t>(hash >> 32);
  return std::exchange(seen_[hash % seen_.size()], mark) != mark;
}

std::vector<Case> SmallCases::next_batch(Kind kind, Allowed allowed, Random& random) {
  const KindSpec& spec = spec_of(kind);
  std::vector<Case> generated = spec.domain->generate(kind, allowed, random);
  std::erase_if(generated, [&](const Case& each) { return size_of(each) > spec.small_size; });
  const std::uint64_t salt = std::hash<std::string_view>()(name_of(kind));
  std::vector<Case> batch;
  for (auto first = generated.begin(); first != generated.end();) {
    const std::uint64_t hash = hash_of_subject(*first);
    const auto end =
        std::find_if(first + 1, generated.end(), [&](const Case& each) { return hash_of_subject(each) != hash; });
    std::vector<Case> alike(std::make_move_iterator(first), std::make_move_iterator(end));
    first = end;
    if (!is_new(hash + salt)) continue;
    std::vector<Case> more = spec.domain->more_like(alike, allowed, random);
    if (!more.empty() && hash_of_subject(more.front()) != hash) {
      std::erase_if(more, [&](const Case& each) { return !is_new(hash_of_subject(each) + salt); });
    }
    std::ranges::move(alike, std::back_inserter(batch));
    std::ranges::move(more, std::back_inserter(batch));
  }
  return batch;
}

}  // namespace arden::fuzz
