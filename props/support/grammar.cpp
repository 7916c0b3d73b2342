#include "props/support/grammar.h"

#include <algorithm>

namespace arden::props {
namespace {

std::string holes_in(std::string_view rule) {
  std::string symbols;
  for (std::size_t at = rule.find('@'); at != std::string_view::npos; at = rule.find('@', at + 1))
    symbols += rule[at + 1];
  return symbols;
}

bool can_grow(const Grammar& grammar, char symbol) {
  return std::ranges::any_of(grammar.at(symbol), [](std::string_view rule) { return !holes_in(rule).empty(); });
}

void add_descendants(const Derivation& whole, char symbol, std::vector<Derivation>& found) {
  for (const Derivation& part : whole.parts) {
    if (part.symbol == symbol) found.push_back(part);
    add_descendants(part, symbol, found);
  }
}

}  // namespace

std::string Derivation::text() const {
  std::string written;
  auto part = parts.begin();
  for (std::size_t at = 0; at < rule.size(); ++at) {
    if (rule[at] != '@') {
      written += rule[at];
      continue;
    }
    written += (part++)->text();
    ++at;
  }
  return written;
}

Derivation derive(const Grammar& grammar, char symbol, std::size_t steps,
                  const std::function<std::size_t(std::size_t)>& below) {
  const auto grows = [&](char hole) { return can_grow(grammar, hole); };
  std::vector<std::string_view> fitting;
  std::vector<std::string_view> leaves;
  for (const std::string_view rule : grammar.at(symbol)) {
    const std::string holes = holes_in(rule);
    const auto growing = static_cast<std::size_t>(std::ranges::count_if(holes, grows));
    if (growing == 0) leaves.push_back(rule);
    if (growing > 0 && growing < steps) fitting.push_back(rule);
  }
  const std::vector<std::string_view>& rules = fitting.empty() ? leaves : fitting;
  Derivation whole{symbol, rules[below(rules.size())]};
  const std::string holes = holes_in(whole.rule);
  auto sharers = static_cast<std::size_t>(std::ranges::count_if(holes, grows));
  std::size_t spare = sharers > 0 ? steps - 1 - sharers : 0;
  for (const char hole : holes) {
    const std::size_t share = !grows(hole) ? 0 : --sharers == 0 ? spare : below(spare + 1);
    spare -= share;
    whole.parts.push_back(derive(grammar, hole, 1 + share, below));
  }
  return whole;
}

std::vector<Derivation> simpler_derivations(const Grammar& grammar, const Derivation& whole) {
  std::vector<Derivation> simpler;
  const std::string holes = holes_in(whole.rule);
  bool earlier = true;
  for (const std::string_view rule : grammar.at(whole.symbol)) {
    earlier = earlier && rule != whole.rule;
    if (earlier && holes_in(rule) == holes) {
      simpler.push_back({whole.symbol, rule, whole.parts});
    } else if (!holes.empty() && holes_in(rule).empty()) {
      simpler.push_back({whole.symbol, rule});
    }
  }
  add_descendants(whole, whole.symbol, simpler);
  for (std::size_t i = 0; i < whole.parts.size(); ++i) {
    for (Derivation& part : simpler_derivations(grammar, whole.parts[i])) {
      simpler.emplace_back(whole).parts[i] = std::move(part);
    }
  }
  return simpler;
}

}  // namespace arden::props
