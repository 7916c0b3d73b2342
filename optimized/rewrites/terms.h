// Patterns with their spelling gone. Two patterns share one table, in which equal parts are one term.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <tuple>
#include <vector>

#include "optimized/rewrites/members.h"
#include "optimized/rewrites/numbering.h"
#include "optimized/rewrites/work.h"

namespace arden::rewrites {

enum class TermId : std::uint32_t {};
enum class SetId : std::uint32_t {};

// One end of a group: 2n is the start of group n, and 2n + 1 its end.
using Tag = std::uint32_t;

struct Tags {
  Tag first = std::numeric_limits<Tag>::max();
  Tag end = 0;

  bool empty() const { return first >= end; }
  bool has(Tag tag) const { return first <= tag && tag < end; }
  bool operator==(const Tags&) const = default;
};

// Something that is true or false of each position, whatever the text is.
enum class Variable : std::uint32_t {
  anchor,     // \G holds.
  begins,     // The two patterns are tried here.
  goes_on,    // What follows the terms that are compared would match from here.
  first_mark  // and one more for each tag: it is claimed to end up here.
};

constexpr Variable mark_of(Tag tag) { return Variable{static_cast<std::uint32_t>(Variable::first_mark) + tag}; }

inline constexpr std::uint32_t endless = std::numeric_limits<std::uint32_t>::max();

// What can be read off a term. Lengths are in characters.
struct Outline {
  std::uint32_t least = 0;
  std::uint32_t most = 0;
  Tags tags;

  Outline followed_by(const Outline& next) const;
  bool operator==(const Outline&) const = default;
};

struct Term {
  // A look-behind has its branches as parts. Anchors and boundaries are spelled out as look-around.
  enum class Kind : std::uint8_t { sequence, choice, character, variable, repeat, group, atomic, ahead, behind };

  Kind kind = Kind::sequence;
  std::uint32_t number = 0;  // of the set, the variable or the group
  std::uint32_t min = 0;
  std::uint32_t max = 0;
  bool lazy = false;
  bool negated = false;
  std::vector<TermId> parts;  // No sequence is part of a sequence.

  // Terms::make() fills these in.
  Outline outline;
  bool has_atomic = false;
  bool has_anchor = false;

  TermId body() const { return parts.front(); }
  auto head() const { return std::tie(kind, number, min, max, lazy, negated); }
  bool operator==(const Term& other) const { return head() == other.head() && parts == other.parts; }
  template <class Hash>
  friend Hash AbslHashValue(Hash hash, const Term& term) {
    return Hash::combine(std::move(hash), term.head(), term.parts);
  }
};

class Terms {
 public:
  Terms(Flavor flavor, Work& work) : flavor_(flavor), work_(work) {}

  Flavor flavor() const { return flavor_; }
  const Habits& habits() const { return habits_of(flavor_); }
  const Term& operator[](TermId id) const { return terms_[id]; }
  const CharSet& operator[](SetId id) const { return sets_[id]; }

  SetId set(CharSet members);
  SetId any_character() { return set(CharSet{}.complement()); }

  TermId make(Term term);
  TermId sequence(std::span<const TermId> parts);
  TermId sequence(std::initializer_list<TermId> parts) { return sequence(std::span(parts)); }
  TermId choice(std::vector<TermId> parts) { return make({.kind = Term::Kind::choice, .parts = std::move(parts)}); }
  TermId character(SetId id) { return make({Term::Kind::character, static_cast<std::uint32_t>(id)}); }
  TermId variable(Variable which) { return make({Term::Kind::variable, static_cast<std::uint32_t>(which)}); }
  TermId repeat(TermId body, std::uint32_t min, std::uint32_t max, bool lazy = false) {
    return make({.kind = Term::Kind::repeat, .min = min, .max = max, .lazy = lazy, .parts = {body}});
  }
  TermId group(std::uint32_t number, TermId body) {
    return make({.kind = Term::Kind::group, .number = number, .parts = {body}});
  }
  TermId ahead(TermId body, bool negated = false) {
    return make({.kind = Term::Kind::ahead, .negated = negated, .parts = {body}});
  }
  TermId at_end() { return ahead(character(any_character()), true); }

  // Those of a sequence, or the term alone.
  std::vector<TermId> items_of(TermId id) const;

 private:
  struct SetHash {
    std::size_t operator()(const CharSet& set) const;
  };

  Flavor flavor_;
  Work& work_;
  Numbering<TermId, Term> terms_;
  Numbering<SetId, CharSet, SetHash> sets_;
};

}  // namespace arden::rewrites
