// A pattern as it was written. The parser hands each inline flag to the leaves in its scope and does nothing
// else: what a class, a fold or a counted repeat means is for each side to say.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "syntax/tree.h"

namespace arden::syntax {

struct PatternNode;
using Pattern = Tree<PatternNode>;

// Whether the whole input must match, or any part of it.
enum class Scope { whole, search };

struct EmptyWord {
  bool operator==(const EmptyWord&) const = default;
};

struct Literal {
  char32_t code_point = 0;
  bool fold_case = false;
  bool operator==(const Literal&) const = default;
};

struct Dot {
  bool matches_newline = false;
  bool operator==(const Dot&) const = default;
};

struct CodePointRange {
  char32_t first = 0;
  char32_t last = 0;
  bool operator==(const CodePointRange&) const = default;
};

// \d, [:alpha:] or \p{Greek}; class_names.h lists the names.
struct NamedClass {
  enum class Family { perl, posix, unicode };
  Family family = Family::perl;
  std::string name;
  bool negated = false;
  bool operator==(const NamedClass&) const = default;
};

using ClassItem = std::variant<CodePointRange, NamedClass>;

// [...], or one named class on its own. Folding comes before every negation, an item's or the class's.
struct CharClass {
  std::vector<ClassItem> items;
  bool negated = false;
  bool fold_case = false;
  bool operator==(const CharClass&) const = default;
};

struct Assertion {
  enum class Kind { text_start, text_end, line_start, line_end, word_boundary, not_word_boundary };
  Kind kind = Kind::text_start;
  bool escaped = false;  // \A or \z, rather than ^ or $
  bool operator==(const Assertion&) const = default;
};

struct Concatenation {
  std::vector<Pattern> parts;  // two or more
  bool operator==(const Concatenation&) const = default;
};

struct Alternation {
  std::vector<Pattern> choices;  // two or more
  bool operator==(const Alternation&) const = default;
};

struct Repeat {
  Pattern body;
  std::uint32_t min = 0;
  std::optional<std::uint32_t> max;
  bool counted = false;  // {n,m}, rather than * + ?
  bool lazy = false;
  bool operator==(const Repeat&) const = default;
};

// A capturing group. Other groups show only in the shape of the tree.
struct Capture {
  Pattern body;
  bool operator==(const Capture&) const = default;
};

struct PatternNode {
  std::variant<EmptyWord, Literal, Dot, CharClass, Assertion, Concatenation, Alternation, Repeat, Capture> value;
};

// These take any number of patterns: one stands for itself, and none gives the empty word or the empty class.
Pattern concatenation_of(std::vector<Pattern> parts);
Pattern alternation_of(std::vector<Pattern> choices);

std::vector<Pattern> children_of(const Pattern& pattern);
Pattern with_children(const Pattern& pattern, std::vector<Pattern> children);

}  // namespace arden::syntax
