// What it means for two patterns to differ on one input.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reference/matching/oracle.h"
#include "syntax/cases/sameness.h"

namespace arden::reference::rewrites {

using syntax::Sameness;

// An input, and what each pattern does there. Under `language` and `search` a match has no spans, and under `spans`
// only the first.
struct Difference {
  std::string input;
  std::size_t start = 0;  // in bytes; always 0 under `language` and `search`
  std::optional<Match> left;
  std::optional<Match> right;
};

// Its answers may throw what those of an Oracle do.
class Pair {
 public:
  Pair(const syntax::Pattern& left, const syntax::Pattern& right, Flavor flavor, Sameness as,
       matching::Method method = matching::Method::checked)
      : left_(left, flavor, method), right_(right, flavor, method), as_(as) {}

  bool has_starts() const { return as_ == Sameness::spans || as_ == Sameness::groups; }
  // `start` must pass matching::check_start().
  std::optional<Difference> difference_at(std::string_view input, std::size_t start) const;
  // From the first start at which there is one.
  std::optional<Difference> difference_on(std::string_view input) const;

 private:
  std::optional<Match> result_of(const matching::Oracle& oracle, std::string_view input, std::size_t start) const;

  matching::Oracle left_;
  matching::Oracle right_;
  Sameness as_;
};

struct ShortInputs {
  std::optional<Difference> difference;
  std::size_t length = 0;  // No input of fewer letters shows one.
};

// Tries every input of each length in turn, for as long as there are at most `most_inputs` in all and the steps last.
ShortInputs try_short_inputs(const Pair& pair, matching::WordView letters, std::size_t most_inputs);

}  // namespace arden::reference::rewrites
