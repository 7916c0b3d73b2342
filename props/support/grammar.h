// Texts that are derived from a grammar, and shrink without leaving it.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace arden::props {

// The rules of each symbol, simplest first. In a rule, @X is a hole for the symbol X. Every symbol needs a rule
// without holes, and a rule that is listed twice is chosen twice as often.
using Grammar = std::map<char, std::vector<std::string_view>>;

struct Derivation {
  char symbol = 0;
  std::string_view rule;
  std::vector<Derivation> parts;  // one for each hole

  std::string text() const;
};

// Takes about `steps` rules. `below(n)` gives a random number less than n.
Derivation derive(const Grammar& grammar, char symbol, std::size_t steps,
                  const std::function<std::size_t(std::size_t)>& below);

// What one cut or one simpler rule makes of a derivation, boldest first.
std::vector<Derivation> simpler_derivations(const Grammar& grammar, const Derivation& whole);

}  // namespace arden::props
