// Searches over pairs of subsets, one of each pattern.
#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "optimized/regex/automata/subsets.h"
#include "optimized/regex/compare/compare.h"

namespace arden::regex {
namespace {

using SubsetPair = std::pair<SubsetId, SubsetId>;

class UnionFind {
 public:
  // Whether the two were apart.
  bool join(SubsetPair pair) {
    const std::uint32_t left = root(pair.first);
    const std::uint32_t right = root(pair.second);
    parents_[std::max(left, right)] = std::min(left, right);
    return left != right;
  }

 private:
  std::uint32_t root(SubsetId subset) {
    auto member = static_cast<std::uint32_t>(subset);
    while (parents_.size() <= member) parents_.push_back(parents_.size());
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  std::vector<std::uint32_t> parents_;
};

// Steps a pair on every letter: one side after the other, so that each closure is computed once.
bool step_pair(Subsets& subsets, SubsetPair from, std::vector<SubsetPair>& to, std::size_t max_work) {
  for (const auto side : {&SubsetPair::first, &SubsetPair::second}) {
    for (std::size_t letter = 0; letter < to.size(); ++letter) {
      to[letter].*side = subsets.step(from.*side, static_cast<Letter>(letter));
      if (subsets.work() > max_work) return false;
    }
  }
  return true;
}

std::size_t steps_left(std::size_t max_steps, std::size_t items) {
  return max_steps - std::min(max_steps, items * steps_of_item);
}

}  // namespace

std::optional<PatternComparison> compare_pairs(const Nfa& nfa, Relation relation, std::size_t max_steps) {
  Subsets subsets(nfa);
  UnionFind classes;
  absl::flat_hash_set<SubsetPair> seen;
  std::vector<SubsetPair> pairs;
  std::vector<Arrival> arrivals;
  const auto reach = [&](SubsetPair pair, Arrival arrival) {
    const bool is_new = relation == Relation::equal
                            ? classes.join(pair)
                            : pair.first != SubsetId::dead && pair.first != pair.second && seen.insert(pair).second;
    if (!is_new) return;
    pairs.push_back(pair);
    arrivals.push_back(arrival);
  };

  reach({subsets.start(0), subsets.start(1)}, {});
  std::vector<SubsetPair> successors(nfa.alphabet.size() - 1);
  for (std::uint32_t item = 0; item < pairs.size(); ++item) {
    const bool right = subsets.accepts(pairs[item].second);
    const bool left = subsets.accepts(pairs[item].first);
    if (left != right && (left || relation == Relation::equal)) {
      return refutation(nfa, arrivals, item, left ? Side::left : Side::right);
    }
    if (!step_pair(subsets, pairs[item], successors, steps_left(max_steps, pairs.size()))) return std::nullopt;
    for (std::uint32_t letter = 0; letter < successors.size(); ++letter)
      reach(successors[letter], {item, Letter{letter}});
  }
  return PatternComparison{.holds = true};
}

std::optional<std::vector<syntax::PatternCertificate::Pair>> all_pairs(const Nfa& nfa, std::size_t max_steps) {
  std::vector<std::pair<Range, std::size_t>> ranges;  // each with its letter
  const std::vector<CharSet> members = nfa.alphabet.members();
  for (std::size_t letter = 0; letter < members.size(); ++letter) {
    for (const Range range : members[letter].ranges()) ranges.emplace_back(range, letter);
  }
  std::sort(ranges.begin(), ranges.end(), [](const auto& a, const auto& b) { return a.first.first < b.first.first; });

  Subsets subsets(nfa);
  std::vector<SubsetPair> pairs = {{subsets.start(0), subsets.start(1)}};
  absl::flat_hash_map<SubsetPair, syntax::StateNumber> numbers = {{pairs.front(), {}}};
  std::vector<SubsetPair> successors(members.size());
  std::vector<syntax::PatternCertificate::Pair> written;
  for (std::size_t items = 0; written.size() < pairs.size();
       items += 1 + written.back().edges.size() + ranges.size() / 8) {
    const SubsetPair pair = pairs[written.size()];
    if (!step_pair(subsets, pair, successors, steps_left(max_steps, items))) return std::nullopt;
    written.push_back({subsets.accepts(pair.first), subsets.accepts(pair.second)});
    auto& edges = written.back().edges;
    for (const auto& [range, letter] : ranges) {
      if (successors[letter] == SubsetPair{SubsetId::dead, SubsetId::dead}) continue;
      const auto [known, is_new] =
          numbers.try_emplace(successors[letter], static_cast<syntax::StateNumber>(pairs.size()));
      if (is_new) pairs.push_back(successors[letter]);
      if (edges.empty() || edges.back().to != known->second || edges.back().on.last + 1 != range.first) {
        edges.push_back({range, known->second});
      }
      edges.back().on.last = range.last;
    }
  }
  return written;
}

}  // namespace arden::regex
