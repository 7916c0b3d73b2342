#include "optimized/regex/set/set_scanner.h"

#include <algorithm>

namespace arden::regex::find {
namespace {

constexpr std::size_t cache_bytes_of_member = 8 << 10;

}  // namespace

SetScanner::SetScanner(const PatternSet& set)
    : set_(set), standings_(set.members.size()), dfas_(2 * set.members.size()) {}

void SetScanner::note(std::size_t needle, std::size_t start) {
  for (const PatternSet::Use use : set_.uses[needle]) {
    Standing& standing = standings_[use.member];
    if (standing.seen == 0) touched_.push_back(use.member);
    standing.seen |= use.clue;
    if (use.clue == 1 && start >= standing.resume)
      occurrences_.push_back({use.member, start, start + set_.sieve->anchor(needle)});
  }
}

Sighting SetScanner::sight(const Program& program, std::unique_ptr<OrderedDfa>& dfa, Bytes text, std::size_t first,
                           std::size_t last) {
  const Tuning& tuning = set_.tuning;
  if (cached_bytes_ > tuning.cache_bytes + (tuning.tiny_blocks ? 0 : cache_bytes_of_member * standings_.size())) {
    std::ranges::fill(dfas_, nullptr);
    cached_bytes_ = 0;
  }
  if (!dfa) {
    dfa = std::make_unique<OrderedDfa>(program, program.forward, Form::forward,
                                       DfaOptions{tuning.cache_bytes, span_loops(tuning.vectors), tuning.tiny_blocks});
  } else {
    cached_bytes_ -= dfa->bytes();
  }
  const Sighting sighting = sight_match(*dfa, text, first, last);
  cached_bytes_ += dfa->bytes();
  return sighting;
}

bool SetScanner::has_match(std::uint32_t number, Bytes text, std::size_t first, std::size_t last) {
  const PatternSet::Member& member = set_.members[number];
  const Sighting sighting = sight(*member.program, dfas_[2 * number], text, first, last);
  standings_[number].resume = sighting.has_match ? text.size() + 1 : sighting.at;
  if (!sighting.has_match || !member.gap || member.gap->covers(member.program->source, text, sighting.at))
    return sighting.has_match;
  return sight(*member.with_gap, dfas_[2 * number + 1], text, 0, text.size()).has_match;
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
