// A few large cases would take nearly all of the time, though most bugs show on small ones. So a share of the time
// goes to the generators' small cases alone, each with many inputs, and the rest to all that they make.
#pragma once

#include <vector>

#include "fuzz/model/domain.h"

namespace arden::fuzz {

class SmallCases {
 public:
  // It may be empty. No pattern or claim comes twice, as long as it is remembered.
  std::vector<Case> next_batch(Kind kind, Allowed allowed, Random& random);

 private:
  bool is_new(std::uint64_t hash);

  std::vector<std::uint32_t> seen_ = std::vector<std::uint32_t>(std::size_t{1} << 18);
};

}  // namespace arden::fuzz
