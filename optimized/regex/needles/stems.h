// The strings that the matches of a term start with.
#pragma once

#include <optional>
#include <vector>

#include "optimized/regex/needles/needles.h"
#include "optimized/regex/program/term.h"

namespace arden::regex::find {

struct Stem {
  Needle needle;
  bool is_whole = false;  // Whether nothing comes after it in the term, so that what follows the term can be added.
};

// One empty stem that is not whole says nothing.
using Stems = std::vector<Stem>;

enum class Spelling {
  with_sets,
  lower_case,  // Each place is one byte, and a lower-case ASCII letter stands for its capital too.
};

class StemFinder {
 public:
  StemFinder(const Source& source, Spelling spelling)
      : source_(source), spelling_(spelling), of_sets_(source.sets.size()) {}

  Stems of(const Term& term, int depth = 0);
  // Lengthens the whole stems, if that does not make too many. Returns whether any is still whole.
  bool append(Stems& stems, const Stems& next);
  bool exhausted() const { return work_ > 2'000'000; }

  Places places;

 private:
  const Stems& of_set(std::size_t number);
  Stems by_length(const CharSet& set);
  Stems of_repeat(const Term& term, int depth);

  const Source& source_;
  Spelling spelling_;
  std::vector<std::optional<Stems>> of_sets_;
  std::size_t work_ = 0;
};

}  // namespace arden::regex::find
