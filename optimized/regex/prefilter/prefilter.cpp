#include "optimized/regex/prefilter/prefilter.h"

#include <algorithm>

namespace arden::regex {
namespace {

constexpr double max_useful_rate = 0.02;
// An automaton sees a match once it has read the character after it.
constexpr std::size_t look_ahead_bytes = 4;

}  // namespace

std::unique_ptr<Prefilter> Prefilter::create(const Nfa& nfa, const Tuning& tuning) {
  if (tuning.finder == Finder::none) return nullptr;
  std::optional<RequiredLiterals> required = required_literals(nfa);
  const bool is_free = tuning.finder == Finder::automatic;
  if (!required || (is_free && required->rate > max_useful_rate && !required->are_matches)) return nullptr;
  std::unique_ptr<Prefilter> prefilter;
  for (const PrefilterMethod& method : prefilter_methods) {
    if (!prefilter && (is_free || tuning.finder == method.name)) prefilter = method.make(*required, tuning);
  }
  if (!prefilter) return nullptr;
  prefilter->required_ = std::move(*required);
  prefilter->reach_ = longest_match(nfa);
  prefilter->least_stretch_ = tuning.tiny_blocks ? 1 : 32;
  return prefilter;
}

bool Prefilter::occurs(std::size_t literal, std::size_t anchor, Bytes text, std::size_t at) const {
  const Literal& sets = required_.literals[literal];
  if (at < anchor || at - anchor + sets.size() > text.size()) return false;
  return std::equal(sets.begin(), sets.end(), &text[at - anchor], [&](char16_t set, std::uint8_t byte) {
    return set == byte || (set >= 256 && required_.sets.members[set][byte]);
  });
}

// Once the run has read up to `done`, it has seen every match that starts before `done - margin`. Any later match
// ends after the next occurrence, and so starts within reach of it. A fresh start just before that takes its first
// byte for the start of the text, which does no harm, since no match can begin there.
void Prefilter::feed(Run& run, std::string_view piece) const {
  if (!reach_) return run.feed(piece);
  const std::size_t margin = *reach_ + look_ahead_bytes;
  std::size_t done = std::min(margin, piece.size());
  std::size_t stretch = least_stretch_;
  run.feed(piece.substr(0, done));
  while (done < piece.size() && !run.settled()) {
    const std::size_t place = find(bytes_of(piece), done - margin);
    // Where occurrences crowd, the stretches grow until the automaton's own kernels take over.
    stretch = place > done + *reach_ + 8 * least_stretch_ ? least_stretch_ : 2 * stretch;
    if (place > done + *reach_) {
      run.restart();
      done = place - *reach_;
    }
    const std::size_t end = std::min(std::max(place + margin, done) + stretch, piece.size());
    run.feed(piece.substr(done, end - done));
    done = end;
  }
}

}  // namespace arden::regex
