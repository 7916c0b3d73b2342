// A walk through every case of a kind, smallest first, that can stop and go on, and that shards share out.
#pragma once

#include <cstddef>
#include <cstdint>

#include "fuzz/kinds/table.h"
#include "fuzz/model/run_record.h"

namespace arden::fuzz {

// Every smaller size is done, and so are the first `done` cases of this one.
struct EnumerationCursor {
  std::size_t size = 1;
  std::uint64_t done = 0;
  auto operator<=>(const EnumerationCursor&) const = default;
};

// Visits the shard's cases from the cursor on. The case on which the visitor stops does not count as done. Going on
// means walking past what is done, so the walk ends for good after a million cases of one size.
void enumerate_from(EnumerationCursor& cursor, Kind kind, Allowed allowed, Shard shard, const CaseVisitor& visit);

}  // namespace arden::fuzz
