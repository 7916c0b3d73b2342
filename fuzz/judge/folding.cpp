#include "fuzz/judge/folding.h"

#include <algorithm>
#include <utility>

#include "fuzz/judge/grouping.h"

namespace arden::fuzz {
namespace {

constexpr double least_likeness = 0.4;

// The share of their needs that both have.
double likeness_between(const Finding& one, const Finding& other) {
  if (!one.cause || !other.cause || one.status != other.status || !are_of_one_sort(one, other)) return 0;
  const auto is_shared = [&](const Trait& trait) { return other.cause->needs.contains(trait); };
  const auto shared = static_cast<double>(std::ranges::count_if(one.cause->needs, is_shared));
  return shared / std::max(1.0, static_cast<double>(one.cause->needs.size() + other.cause->needs.size()) - shared);
}

}  // namespace

std::vector<Finding> folded(std::vector<Finding> findings, std::size_t most) {
  while (findings.size() > most) {
    double best = 0;
    std::size_t kept = 0, moved = 0;
    for (std::size_t i = 0; i < findings.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const double likeness = likeness_between(findings[i], findings[j]);
        if (likeness > best) std::tie(best, kept, moved) = std::tuple(likeness, j, i);
      }
    }
    if (best < least_likeness) break;
    if (is_simpler(findings[moved], findings[kept])) std::swap(findings[moved], findings[kept]);
    std::ranges::move(unfolded({findings[moved]}), std::back_inserter(findings[kept].alike));
    findings.erase(findings.begin() + static_cast<std::ptrdiff_t>(moved));
  }
  return findings;
}

std::vector<Finding> unfolded(std::vector<Finding> findings) {
  for (std::size_t i = 0; i < findings.size(); ++i) {
    std::ranges::move(std::exchange(findings[i].alike, {}), std::back_inserter(findings));
  }
  return findings;
}

}  // namespace arden::fuzz
