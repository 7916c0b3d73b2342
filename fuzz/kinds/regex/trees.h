// Short ways to build patterns, to list their nodes and to replace one.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/regex/pattern.h"

namespace arden::fuzz::patterns {

using syntax::Pattern;
using Patterns = std::vector<Pattern>;
using Count = std::optional<std::size_t>;

inline constexpr Count unbounded = std::nullopt;

Pattern empty_word();
Pattern literal(char32_t letter, bool fold_case = false);
Pattern word_of(std::u32string_view letters, bool fold_case = false);
Pattern class_of(std::u32string_view letters);
Pattern assertion(syntax::Assertion::Kind kind);
Pattern capture(Pattern body);

// Splices in the parts of a part that is itself a sequence, and leaves out empty words, as people write.
Pattern sequence(const Patterns& parts);
Pattern choice(Patterns choices);

// As * + or ? if it can be. Counts are cut to the parser's limit.
Pattern repeat(Pattern body, std::size_t min, Count max);
// Always in braces.
Pattern counted(Pattern body, std::size_t min, Count max);
Pattern star(Pattern body);

// In preorder, so the root is node 0.
Patterns nodes_of(const Pattern& pattern);
Pattern with_node(const Pattern& pattern, std::size_t number, const Pattern& replacement);
// Applies `change` to every node, children first.
Pattern transformed(const Pattern& pattern, const std::function<Pattern(const Pattern&)>& change);

// The flag `(?i)` of a literal or a class.
bool folds_case(const Pattern& leaf);
Pattern with_folding(const Pattern& leaf, bool fold_case);

// The literals and the ends of ranges, in order, with repeats.
std::u32string letters_in(const Pattern& pattern);

std::string utf8_of(char32_t letter);

}  // namespace arden::fuzz::patterns
