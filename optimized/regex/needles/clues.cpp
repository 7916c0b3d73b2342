#include "optimized/regex/needles/clues.h"

#include <algorithm>
#include <cmath>

namespace arden::regex::find {
namespace {

// With more branches than this, only their beginnings are considered.
constexpr std::size_t max_studied_branches = 512;
constexpr std::size_t max_studied_parts = 128;
constexpr int max_clue_depth = 8;
// What one more needle costs a finder, as a rate of occurrences.
constexpr double rate_of_needle = 1e-5;

Lead followed_by(const Lead& first, const Lead& second) {
  return {first.least + second.least, std::min(first.most + second.most, Lead::any_length), first.bytes | second.bytes};
}

Lead either_of(const Lead& one, const Lead& other) {
  return {std::min(one.least, other.least), std::max(one.most, other.most), one.bytes | other.bytes};
}

Lead extent_of(const Term& term, const Source& source) {
  if (term.kind == Term::Kind::set) {
    const CharSet& set = source.sets[term.number];
    if (set.wide.empty()) return {1, 1, all_bytes(set)};
    return {set.ascii.any() ? 1 : encoded_bytes(set.wide.front().first), encoded_bytes(set.wide.back().last),
            all_bytes(set)};
  }
  std::optional<Lead> whole;
  for (const Term& part : term.parts) {
    const Lead lead = extent_of(part, source);
    whole = !whole ? lead : term.kind == Term::Kind::choice ? either_of(*whole, lead) : followed_by(*whole, lead);
  }
  if (term.kind != Term::Kind::repeat) return whole.value_or(Lead{});
  const bool is_bounded = term.max != unbounded && whole->most < Lead::any_length;
  return {whole->least * term.min, is_bounded ? whole->most * term.max : Lead::any_length, whole->bytes};
}

// The bytes that can follow a term, if it is an assertion that holds only before line ends and at the end of the text.
std::optional<ByteSet> line_ends_after(const Term& term, const Source& source) {
  if (term.kind != Term::Kind::look) return std::nullopt;
  const auto may_precede = [&](Beside after) {
    return std::ranges::any_of(all_besides,
                               [&](Beside before) { return source.conditions[term.number].holds(before, after); });
  };
  if (may_precede(Beside::word) || may_precede(Beside::wide_word) || may_precede(Beside::other)) return std::nullopt;
  return ByteSet{}.set('\n', may_precede(Beside::lf)).set('\r', may_precede(Beside::cr));
}

class ClueFinder {
 public:
  ClueFinder(const Source& source, Spelling spelling, const Shares& shares)
      : stems(source, spelling), source_(source), shares_(shares), may_peek_(spelling == Spelling::with_sets) {}

  // The best for each part that a needle can start at, and the last part that it covers.
  std::vector<std::pair<Clue, std::size_t>> for_each_part(std::span<const Term> parts, int depth) {
    const bool ends_match = may_peek_ && depth == 0 && !parts.empty() && parts.size() <= max_studied_parts;
    const ByteSet line_ends = ends_match ? line_ends_after(parts.back(), source_).value_or(ByteSet{}) : ByteSet{};
    parts = parts.first(std::min(parts.size(), max_studied_parts));
    std::vector<Stems> heads;
    heads.reserve(parts.size());
    for (const Term& part : parts) heads.push_back(stems.of(part));
    if (line_ends.any()) heads.back() = {{Needle(1, stems.places.of(line_ends))}};
    std::vector<std::pair<Clue, std::size_t>> clues;
    Lead lead;
    for (std::size_t first = 0; first < parts.size(); ++first) {
      auto& [clue, last] = clues.emplace_back(within(parts[first], depth), first);
      const auto grow = [&](const Stems& head, const Lead& within_part, double handicap) {
        Stems grown = {{.is_whole = true}};
        for (std::size_t next = first, goes_on = 1; next < parts.size() && goes_on != 0; ++next) {
          goes_on = stems.append(grown, next == first ? head : heads[next]) ? 1 : 0;
          if (!consider(clues.back().first, grown, handicap)) continue;
          clues.back().first.lead = within_part;
          clues.back().second = next;
        }
      };
      grow(heads[first], {}, 1);
      // A needle can also start with the last rounds of a repeat, and go on into what follows.
      if (const Term& part = parts[first].without_groups(); part.kind == Term::Kind::repeat && part.min > 0 &&
                                                            part.max > part.min &&
                                                            part.body().kind == Term::Kind::set) {
        Term last_rounds = part;
        last_rounds.max = part.min;
        Lead earlier_rounds = extent_of(part, source_);
        earlier_rounds.least = 0;
        grow(stems.of(last_rounds), earlier_rounds, lead.least != lead.most ? 1 : 2);
      }
      clue.peeks = line_ends.any() && last + 1 == parts.size();
      clue.lead = followed_by(lead, clue.lead);
      // The automaton has to read the lead, and perhaps from several starts.
      clue.rate *= lead.least != lead.most ? 2 : lead.most > 0 ? 1.1 : 1;
      if (first + 1 < parts.size()) lead = followed_by(lead, extent_of(parts[first], source_));
    }
    return clues;
  }

  StemFinder stems;

 private:
  Clue best(const Term& term, int depth) {
    Clue best;
    for (auto& [clue, last] : for_each_part(term.without_groups().as_sequence(), depth + 1)) {
      if (clue.rate < best.rate) best = std::move(clue);
    }
    return best;
  }

  Clue within(const Term& term, int depth) {
    if (depth >= max_clue_depth || stems.exhausted()) return {};
    if (term.kind == Term::Kind::group || (term.kind == Term::Kind::repeat && term.min > 0))
      return best(term.body(), depth);
    if (term.kind != Term::Kind::choice || term.parts.size() > max_studied_branches) return {};
    Clue whole{.rate = 0};
    for (const Term& part : term.parts) {
      Clue clue = best(part, depth);
      if (clue.rate >= 1) return {};
      whole.lead = whole.needles.empty() ? clue.lead : either_of(whole.lead, clue.lead);
      whole.rate += clue.rate;
      std::ranges::move(clue.needles, std::back_inserter(whole.needles));
    }
    if (whole.lead.least != whole.lead.most) whole.rate *= 1.5;
    return whole.rate < 1 ? whole : Clue{};
  }

  // Bytes in a row are far from independent, and least of all the first byte of a wide character.
  double weight_of(Place place) {
    if (place >= weights_.size()) weights_.resize(place + 1);
    if (weights_[place] == 0) {
      const double share = share_of(stems.places.members(place), shares_);
      weights_[place] = std::pow(std::min(stems.places.value(place) >= 0xC0 ? 2.5 * share : share, 1.0), 0.8);
    }
    return weights_[place];
  }

  bool consider(Clue& clue, const Stems& candidate, double handicap) {
    double rate = 0;
    for (const Stem& stem : candidate) {
      double own = 1;
      for (const Place place : stem.needle) own *= weight_of(place);
      rate += own + rate_of_needle / std::sqrt(1 + static_cast<double>(candidate.size()) / 16);
    }
    if (rate * handicap >= clue.rate) return false;
    clue = {.rate = rate * handicap};
    for (const Stem& stem : candidate) clue.needles.push_back(stem.needle);
    return true;
  }

  const Source& source_;
  const Shares& shares_;
  bool may_peek_;
  std::vector<double> weights_;
};

}  // namespace

std::optional<Lead> lead_to_the_end(const Source& source) {
  const std::span<const Term> parts = source.root.without_groups().as_sequence();
  if (parts.empty() || line_ends_after(parts.back(), source) != ByteSet{}) return std::nullopt;
  return extent_of(source.root, source);
}

Clues clues_of(const Source& source, Spelling spelling, const Shares& shares) {
  ClueFinder finder(source, spelling, shares);
  auto candidates = finder.for_each_part(source.root.without_groups().as_sequence(), 0);
  Clues clues;
  while (!candidates.empty()) {
    const auto best =
        std::ranges::min_element(candidates, {}, [](const auto& candidate) { return candidate.first.rate; });
    if (best->first.rate >= 1) break;
    std::vector<Needle>& needles = clues.all.emplace_back(std::move(best->first)).needles;
    std::ranges::sort(needles);
    needles.erase(std::unique(needles.begin(), needles.end()), needles.end());
    const auto first = static_cast<std::size_t>(best - candidates.begin());
    for (std::size_t other = 0; other <= best->second; ++other) {
      if (candidates[other].second >= first) candidates[other].first.rate = 1;
    }
  }
  clues.places = std::move(finder.stems.places);
  return clues;
}

}  // namespace arden::regex::find
