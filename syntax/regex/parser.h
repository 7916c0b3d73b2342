// Reads a pattern in the syntax of any flavor.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "arden/flavor.h"
#include "syntax/regex/pattern.h"

namespace arden::syntax {

inline constexpr std::size_t max_pattern_bytes = std::size_t{1} << 20;
inline constexpr std::size_t max_pattern_nesting = 1000;
inline constexpr std::uint32_t max_repeat_count = 1000;  // in re2; other flavors have their own
// The number of leaves once every counted repeat is written out.
inline constexpr std::size_t max_expanded_size = 1'000'000;

// A piece of syntax on which the versions of a flavor's engines differ.
struct VersionNote {
  enum class Kind {
    newer,    // Some versions refuse it.
    changed,  // Some versions read it as something else.
  };
  Kind kind = Kind::newer;
  std::string_view construct;  // its name, a constant
  std::size_t offset = 0;      // where it first occurs
};

struct ParsedPattern {
  Pattern tree;
  Flavor flavor = Flavor::re2;
  std::uint32_t group_count = 0;  // The highest number of a group. No backreference names a higher one.
  std::vector<VersionNote> version_notes;
};

// The cause of an error is `invalid` if the flavor has no such pattern, and `unsupported` if it has and Arden does not.
// In re2 it is always `invalid`.
Result<ParsedPattern> parse_pattern(std::string_view text, Flavor flavor);

// In flavor re2. The tree has no node that is BeyondRe2, only the first six assertions and the first three families of
// named classes, and no flag but i, m and s.
Result<Pattern> parse_pattern(std::string_view text);

}  // namespace arden::syntax
