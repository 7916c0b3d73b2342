#include "optimized/regex/set/pattern_set.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "optimized/regex/ordered/walk.h"

namespace arden::regex::find {
namespace {

constexpr std::size_t max_clues_of_member = 4;
// A further clue that is commoner than this costs more to look for than it saves.
constexpr double max_rate_of_further_clue = 1e-3;
constexpr std::size_t cache_bytes_of_member = 8 << 10;

}  // namespace

Result<std::unique_ptr<const PatternSet>> PatternSet::compile(std::span<const std::string> patterns, Flavor flavor,
                                                              const Tuning& tuning) {
  auto set = std::make_unique<PatternSet>();
  set->tuning = tuning;
  const Shares shares = Sample{}.shares();
  std::vector<Needle> needles;
  absl::flat_hash_map<Needle, std::size_t, std::hash<Needle>> numbers;
  for (const std::string& pattern : patterns) {
    const auto number = static_cast<std::uint32_t>(set->members.size());
    Result<std::unique_ptr<const Program>> program = Program::compile(pattern, flavor);
    if (!program) {
      program.error().text = number;
      return tl::unexpected(std::move(program.error()));
    }
    Member& member = set->members.emplace_back(Member{std::move(*program)});
    const Clues clues =
        tuning.finder == "none" ? Clues{} : clues_of(member.program->source, Spelling::lower_case, shares);
    for (const Clue& clue : clues.all) {
      const std::size_t count = std::popcount(member.clues);
      if (count == max_clues_of_member || (count > 0 && clue.rate > max_rate_of_further_clue && !tuning.tiny_blocks))
        break;
      if (std::ranges::min_element(clue.needles, {}, &Needle::size)->size() < Sieve::shortest_needle) continue;
      if (count == 0) member.lead = clue.lead;
      member.clues |= 1U << count;
      for (const Needle& needle : clue.needles) {
        const auto [known, is_new] = numbers.try_emplace(needle, needles.size());
        if (is_new) needles.push_back(needle);
        set->uses.resize(needles.size());
        set->uses[known->second].push_back({number, static_cast<std::uint8_t>(1U << count)});
      }
    }
    if (member.clues == 0) set->without_clues.push_back(number);
  }
  if (!needles.empty()) set->sieve.emplace(needles, shares);
  for (std::size_t needle = 0; needle < needles.size(); ++needle) {
    for (const Use use : set->uses[needle]) {
      std::uint8_t& anchor = set->members[use.member].anchor;
      if (use.clue == 1) anchor = std::max<std::size_t>(anchor, set->sieve->anchor(needle));
    }
  }
  return set;
}

SetScanner::SetScanner(const PatternSet& set) : set_(set), standings_(set.members.size()), dfas_(set.members.size()) {}

void SetScanner::note(std::size_t needle, std::size_t start) {
  for (const PatternSet::Use use : set_.uses[needle]) {
    Standing& standing = standings_[use.member];
    if (standing.seen == 0) touched_.push_back(use.member);
    standing.seen |= use.clue;
    if (use.clue == 1 && start >= standing.resume)
      occurrences_.push_back({use.member, start, start + set_.sieve->anchor(needle)});
  }
}

bool SetScanner::has_match(std::uint32_t member, Bytes text, std::size_t first, std::size_t last) {
  const Tuning& tuning = set_.tuning;
  if (cached_bytes_ > tuning.cache_bytes + cache_bytes_of_member * dfas_.size() * (tuning.tiny_blocks ? 0 : 1)) {
    std::ranges::fill(dfas_, nullptr);
    cached_bytes_ = 0;
  }
  std::unique_ptr<OrderedDfa>& dfa = dfas_[member];
  if (!dfa) {
    const Program& program = *set_.members[member].program;
    dfa = std::make_unique<OrderedDfa>(program, program.forward, Form::forward,
                                       DfaOptions{tuning.cache_bytes, span_loops(tuning.vectors), tuning.tiny_blocks});
  } else {
    cached_bytes_ -= dfa->bytes();
  }
  const Sighting sighting = sight_match(*dfa, text, first, last);
  cached_bytes_ += dfa->bytes();
  standings_[member].resume = sighting.resume;
  return sighting.has_match;
}

void SetScanner::matching(Bytes text, std::vector<std::size_t>& numbers) {
  numbers.clear();
  for (const std::uint32_t member : touched_) standings_[member] = {};
  touched_.clear();
  const std::size_t stretch = set_.tuning.tiny_blocks ? 16 : Sieve::longest_stretch;
  for (std::size_t from = 0; set_.sieve && from < text.size(); from += stretch) {
    const std::size_t until = std::min(from + stretch, text.size());
    occurrences_.clear();
    set_.sieve->scan(text, from, until, [&](std::size_t needle, std::size_t start) { note(needle, start); });
    for (const auto& [number, start, gram] : occurrences_) {
      const PatternSet::Member& member = set_.members[number];
      const Standing standing = standings_[number];
      // Until the whole text has been sifted, the other clues may be still to come.
      if ((until == text.size() && standing.seen != member.clues) || start < standing.resume + member.lead.least)
        continue;
      // A needle that is found later can start earlier, but not by more than its anchor.
      const std::size_t needle = std::max(gram - std::min<std::size_t>(gram, member.anchor), standing.resume);
      const std::size_t first = character_start(text, member.lead.earliest_start(text, standing.resume, needle));
      if (has_match(number, text, first, start - member.lead.least)) numbers.push_back(number);
    }
  }
  for (const std::uint32_t number : set_.without_clues) {
    if (has_match(number, text, 0, text.size())) numbers.push_back(number);
  }
  std::ranges::sort(numbers);
}

}  // namespace arden::regex::find
