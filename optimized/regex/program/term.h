// A pattern with its leaves resolved, and with all that decides where it matches: order, laziness and groups.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "arden/flavor.h"
#include "optimized/regex/automata/expression.h"
#include "optimized/regex/program/looks.h"

namespace arden::regex::find {

struct Term {
  enum class Kind : std::uint8_t { sequence, choice, repeat, group, set, look };

  Kind kind = Kind::sequence;  // With no parts, the empty word.
  bool nullable = true;        // Whether its least length is 0.
  bool lazy = false;
  std::uint32_t number = 0;  // of the set, the condition or the group
  std::uint32_t min = 0;
  std::uint32_t max = 0;
  std::vector<Term> parts;  // A repeat and a group have one. No sequence is part of a sequence.

  const Term& body() const { return parts.front(); }
  const Term& without_groups() const { return kind == Kind::group ? body().without_groups() : *this; }
  std::span<const Term> as_sequence() const { return kind == Kind::sequence ? std::span(parts) : std::span(this, 1); }
};

inline constexpr std::size_t max_named_branches = 1024;

struct Source {
  Term root;
  std::vector<CharSet> sets;
  std::vector<Condition> conditions;
  std::vector<std::string> group_names;  // One for each group, the whole match being the first. Most are empty.
  Neighbours neighbours;
  // If the pattern is a choice of which each branch is one group or has none, as a lexer's is: the group of each, or 0.
  std::vector<std::uint32_t> branch_groups;
  bool is_anchored = false;     // Whether every match starts at the start of the text.
  bool has_empty_loop = false;  // Whether the body of some unbounded repeat is nullable.
  // The most characters in a match that goes round no unbounded repeat twice.
  std::size_t straight_length = 0;
};

// The error's cause is `unsupported` if automata would not give the pattern the meaning that it has in its flavor.
Result<Source> read_source(std::string_view pattern, Flavor flavor, Scope scope);

}  // namespace arden::regex::find
