#include "optimized/regex/set/pattern_set.h"

#include <algorithm>
#include <unordered_map>

namespace arden::regex::find {
namespace {

constexpr std::size_t max_clues_of_member = 4;
// A needle that many patterns have is likely to be common in their texts. This is the rate that each adds.
constexpr double rate_of_sharing = 2e-5;
// A further clue that is commoner than this costs more to look for than it saves.
constexpr double max_rate_of_further_clue = 4e-3;

using NeedleNumbers = std::unordered_map<Needle, std::size_t>;

Result<PatternSet::Member> member_for(std::string_view pattern, Flavor flavor, Scope scope) {
  Result<Source> source = read_source(pattern, flavor, scope);
  if (!source) return tl::unexpected(std::move(source.error()));
  trim_for_existence(*source);
  Source core = *source;
  PatternSet::Member member{.gap = take_gap(core)};
  const auto compile = [](Source& from, std::unique_ptr<const Program>& to) {
    return Program::of(std::move(from)).map([&](std::unique_ptr<const Program> program) { to = std::move(program); });
  };
  Result<void> compiled = compile(core, member.program);
  if (compiled && member.gap) compiled = compile(*source, member.with_gap);
  return compiled.map([&] { return std::move(member); });
}

std::vector<Clue> sieved_clues(const Source& source, const Shares& shares) {
  std::vector<Clue> clues = clues_of(source, Spelling::lower_case, shares).all;
  std::erase_if(clues, [](const Clue& clue) {
    return std::ranges::min_element(clue.needles, {}, &Needle::size)->size() < Sieve::shortest_needle;
  });
  return clues;
}

// Leaves the clues that are worth looking for, the best first.
void rank_clues(std::vector<std::vector<Clue>>& of_members, bool keeps_common_ones) {
  NeedleNumbers sharing;
  for (const std::vector<Clue>& clues : of_members) {
    for (const Clue& clue : clues) {
      for (const Needle& needle : clue.needles) ++sharing[needle];
    }
  }
  for (std::vector<Clue>& clues : of_members) {
    for (Clue& clue : clues) {
      for (const Needle& needle : clue.needles) clue.rate += rate_of_sharing * static_cast<double>(sharing[needle] - 1);
    }
    std::ranges::sort(clues, {}, &Clue::rate);
    while (clues.size() > max_clues_of_member ||
           (clues.size() > 1 && clues.back().rate > max_rate_of_further_clue && !keeps_common_ones))
      clues.pop_back();
  }
}

void build_sieve(PatternSet& set, const std::vector<std::vector<Clue>>& of_members, const Shares& shares) {
  std::vector<Needle> needles;
  NeedleNumbers numbers;
  for (std::uint32_t member = 0; member < of_members.size(); ++member) {
    const std::vector<Clue>& clues = of_members[member];
    set.members[member].clues = (1U << clues.size()) - 1;
    if (clues.empty()) set.without_clues.push_back(member);
    for (std::size_t rank = 0; rank < clues.size(); ++rank) {
      for (const Needle& needle : clues[rank].needles) {
        const auto [known, is_new] = numbers.try_emplace(needle, needles.size());
        if (is_new) needles.push_back(needle);
        set.uses.resize(needles.size());
        set.uses[known->second].push_back({member, static_cast<std::uint8_t>(1U << rank)});
      }
    }
  }
  if (!needles.empty()) set.sieve.emplace(needles, shares);
  for (std::size_t number = 0; number < of_members.size(); ++number) {
    if (of_members[number].empty()) continue;
    PatternSet::Member& member = set.members[number];
    member.lead = of_members[number].front().lead;
    for (const Needle& needle : of_members[number].front().needles)
      member.anchor = std::max<std::size_t>(member.anchor, set.sieve->anchor(numbers[needle]));
  }
}

}  // namespace

Result<std::unique_ptr<const PatternSet>> PatternSet::compile(std::span<const std::string> patterns, Flavor flavor,
                                                              const Tuning& tuning, Scope scope) {
  auto set = std::make_unique<PatternSet>();
  set->tuning = tuning;
  const Shares shares = Sample{}.shares();
  std::vector<std::vector<Clue>> clues;
  for (const std::string& pattern : patterns) {
    Result<Member> member = member_for(pattern, flavor, scope);
    if (!member) {
      member.error().text = set->members.size();
      return tl::unexpected(std::move(member.error()));
    }
    clues.push_back(tuning.finder == "none" ? std::vector<Clue>{} : sieved_clues(member->program->source, shares));
    set->members.push_back(std::move(*member));
  }
  rank_clues(clues, tuning.tiny_blocks);
  build_sieve(*set, clues, shares);
  return set;
}

}  // namespace arden::regex::find
