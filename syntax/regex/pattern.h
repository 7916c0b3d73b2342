// A pattern as it was written. The parser hands each inline flag to the leaves in its scope, numbers the groups and
// does nothing else: what a class, a fold, an anchor or a repeat means in a flavor is for each side to say.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "syntax/tree.h"

namespace arden::syntax {

struct PatternNode;
using Pattern = Tree<PatternNode>;

// Whether the whole input must match, or any part of it.
enum class Scope { whole, search };

// The characters that folding, a named class or \b knows of, where a flag sets aside the flavor's usual choice:
// (?-u) in rust, (?a) in python and perl, (?u) and (?U) in java.
enum class Repertoire : std::uint8_t { usual, ascii, unicode };

// What ends a line, where a flag sets aside the flavor's usual choice: (?R) in rust, (?d) in java.
enum class LineEnds : std::uint8_t { usual, crlf, lf };

struct EmptyWord {
  bool operator==(const EmptyWord&) const = default;
};

struct Literal {
  char32_t code_point = 0;
  bool fold_case = false;
  Repertoire folding = Repertoire::usual;  // usual, unless case is folded
  bool operator==(const Literal&) const = default;
};

struct Dot {
  bool matches_newline = false;
  LineEnds line_ends = LineEnds::usual;  // usual, if it matches them anyway
  bool multiline = false;                // under posix's (?m), which bears on . and [^...]
  bool operator==(const Dot&) const = default;
};

struct CodePointRange {
  char32_t first = 0;
  char32_t last = 0;
  bool operator==(const CodePointRange&) const = default;
};

// \d, [:alpha:], \p{Greek}, \p{scx=Greek} or \p{Alphabetic}, under the one name that class_names.h lists for it.
struct NamedClass {
  enum class Family { perl, posix, unicode, script_extension, property };
  Family family = Family::perl;
  std::string name;
  bool negated = false;
  Repertoire repertoire = Repertoire::usual;  // only for \d \s \w and the posix family
  bool operator==(const NamedClass&) const = default;
};

using ClassItem = std::variant<CodePointRange, NamedClass>;

// [...], or one named class on its own. Folding comes before every negation, an item's or the class's.
struct CharClass {
  std::vector<ClassItem> items;
  bool negated = false;
  bool fold_case = false;
  Repertoire folding = Repertoire::usual;
  bool multiline = false;  // negated, and under posix's (?m)
  bool operator==(const CharClass&) const = default;
};

// [a[b]], [a&&b], [a--b] or [a~~b]. It stands for one character, so its operands do not count as its children.
struct ClassOperation {
  enum class Kind { unite, intersect, subtract, symmetric_difference };
  Kind kind = Kind::unite;
  std::vector<Pattern> operands;  // One or more, each a CharClass or a ClassOperation, combined from the left.
  bool negated = false;
  bool operator==(const ClassOperation&) const = default;
};

struct Assertion {
  enum class Kind {
    text_start,         // \A, or ^ without m
    text_end,           // \z, or $ without m, which in many flavors also holds before a final terminator
    line_start,         // ^ with m, or in ruby
    line_end,           // $ with m, or in ruby
    word_boundary,      // \b
    not_word_boundary,  // \B
    last_line_end,      // \Z
    search_start,       // \G
    word_start,         // \b{start}, \<
    word_end,           // \b{end}, \>
    word_start_half,    // \b{start-half}
    word_end_half,      // \b{end-half}
  };
  Kind kind = Kind::text_start;
  bool escaped = false;                       // \A or \z, rather than ^ or $
  LineEnds line_ends = LineEnds::usual;       // only where a terminator can matter
  Repertoire repertoire = Repertoire::usual;  // only for those about words
  bool fold_case = false;                     // only for \b and \B in js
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

// A capturing group. Plain groups show only in the shape of the tree. The number follows from the place in the tree
// and the name is a matter of spelling, so a tree built by hand needs neither, and equality passes over both.
struct Capture {
  Pattern body;
  std::uint32_t number = 0;  // from 1
  std::string name;
  bool operator==(const Capture& other) const;
};

// (?|x|y): the groups of each choice are numbered from the same start. Otherwise it is just its body.
struct BranchReset {
  Pattern body;
  bool operator==(const BranchReset&) const = default;
};

// (?>x), or a possessive repeat around its greedy Repeat.
struct Atomic {
  Pattern body;
  bool possessive = false;  // x*+, rather than (?>x*)
  bool operator==(const Atomic&) const = default;
};

struct LookAround {
  Pattern body;
  bool behind = false;
  bool negated = false;
  bool enclosed = false;  // (?<=(?:x|y)): the body is an Alternation, and yet one branch of the look-behind.
  bool operator==(const LookAround&) const = default;
};

struct Backreference {
  std::vector<std::uint32_t> groups;  // Ascending; several only if they share the name that was written.
  bool fold_case = false;
  Repertoire folding = Repertoire::usual;
  bool operator==(const Backreference&) const = default;
};

// \R
struct LineBreak {
  bool operator==(const LineBreak&) const = default;
};

// \X
struct Grapheme {
  bool operator==(const Grapheme&) const = default;
};

struct PatternNode {
  std::variant<EmptyWord, Literal, Dot, CharClass, Assertion, Concatenation, Alternation, Repeat, Capture,
               ClassOperation, BranchReset, Atomic, LookAround, Backreference, LineBreak, Grapheme>
      value;
};

inline bool Capture::operator==(const Capture& other) const { return body == other.body; }

// The nodes that no pattern of flavor re2 has.
template <class Node>
concept BeyondRe2 = std::same_as<Node, ClassOperation> || std::same_as<Node, BranchReset> ||
                    std::same_as<Node, Atomic> || std::same_as<Node, LookAround> || std::same_as<Node, Backreference> ||
                    std::same_as<Node, LineBreak> || std::same_as<Node, Grapheme>;

// "a backreference", "a look-ahead" and so on, for messages.
std::string_view construct_name(const PatternNode& node);

// For code that is written for flavor re2 alone: throws std::invalid_argument with the name of the construct.
[[noreturn]] void refuse_beyond_re2(const PatternNode& node);

// These take any number of patterns: one stands for itself, and none gives the empty word or the empty class.
Pattern concatenation_of(std::vector<Pattern> parts);
Pattern alternation_of(std::vector<Pattern> choices);

std::vector<Pattern> children_of(const Pattern& pattern);
Pattern with_children(const Pattern& pattern, std::vector<Pattern> children);

}  // namespace arden::syntax
