// What a fault needs, said in traits that any case either has or lacks.
#pragma once

#include <compare>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace arden::fuzz {

struct Trait {
  // How well it tells one fault from another.
  enum class Rank {
    view,      // what is asked, or the form of the true answer: a way to see a fault
    plain,     // most cases have it
    size,      // there is much of something
    distinct,  // few cases have it
  };

  std::string name;  // A noun phrase. Stored findings hold it, so a new wording makes them specific to one case again.
  Rank rank = Rank::distinct;
  std::string_view rule;             // what the definition says of it
  std::vector<std::string> implies;  // Beside this one, those go without saying.

  bool operator==(const Trait& other) const { return name == other.name; }
  auto operator<=>(const Trait& other) const { return name <=> other.name; }
};

using Traits = std::set<Trait>;

struct Cause {
  Traits needs;  // Without any one of these, no neighbour of the finding's case failed.
  std::string sentence;
  std::string rule;  // why the true answer is owed
};

}  // namespace arden::fuzz
