// Where an outside engine owes no answer, or only part of one. Arden's own engines always owe all of it, and no rule
// excuses a crash or a hang.
#pragma once

#include <set>
#include <span>
#include <string_view>
#include <vector>

#include "reference/matching/oracle.h"
#include "syntax/regex/parser.h"

namespace arden::reference::matching {

// From the most to the least.
enum class Owed {
  everything,
  everything_or_refusal,
  all_but_loose_groups,
  yes_or_no,
  nothing,
};

struct Waiver {
  std::string_view rule;
  Owed owed = Owed::everything;
  std::set<GroupId> loose;
};

struct Question {
  const syntax::ParsedPattern& pattern;
  std::string_view input;
  Search search;
};

struct Situation;

struct WaiverRule {
  enum class Ground {
    documented,  // A manual says so or leaves it open, or versions differ by design.
    quirk,       // No manual allows it, but it is old and would drown other findings. Each hides a bug.
  };

  std::string_view name;
  Ground ground;
  std::vector<Flavor> flavors;  // all, if empty
  std::string_view applies_to;
  Waiver (*waiver_in)(const Situation&);
};

std::span<const WaiverRule> waiver_rules();

// Those of the rules that apply, with the one under which least is owed first. May throw OutOfBudget.
std::vector<Waiver> waivers_for(const Question& question);

}  // namespace arden::reference::matching
