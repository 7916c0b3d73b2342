#include "optimized/regex/needles/spelled_out.h"

#include <algorithm>

namespace arden::regex::find {
namespace {

using Spellings = std::optional<std::vector<Needle>>;

constexpr std::size_t max_spelled_product = 32;
constexpr std::size_t max_spelled_needles = 200'000;
constexpr std::size_t max_spelled_bytes = 128;
constexpr int max_spelled_depth = 12;

class Speller {
 public:
  Speller(const Source& source, Places& places) : source_(source), places_(places), of_sets_(source.sets.size()) {}

  Spellings spell(const Term& term, int depth) {
    if (term.kind == Term::Kind::set) return of_set(term.number);
    if (term.kind == Term::Kind::look || depth == max_spelled_depth) return std::nullopt;
    if (term.kind == Term::Kind::repeat) return of_repeat(term, depth + 1);
    if (term.kind == Term::Kind::choice) return of_choice(term, depth + 1);
    Spellings whole = std::vector<Needle>(1);
    for (const Term& part : term.parts) {
      if (!(part.kind == Term::Kind::set ? append(*whole, of_set(part.number))
                                         : append(*whole, spell(part, depth + 1))))
        return std::nullopt;
    }
    return whole;
  }

 private:
  static bool append(std::vector<Needle>& firsts, const Spellings& seconds) {
    if (!seconds) return false;
    if (firsts.size() > 1 && seconds->size() > 1 && firsts.size() * seconds->size() > max_spelled_product) return false;
    if (seconds->size() == 1) {
      for (Needle& first : firsts) first += seconds->front();
    } else {
      std::vector<Needle> joined;
      for (const Needle& first : firsts) {
        for (const Needle& second : *seconds) joined.push_back(first + second);
      }
      firsts = std::move(joined);
    }
    return std::ranges::all_of(firsts, [](const Needle& needle) { return needle.size() <= max_spelled_bytes; });
  }

  const Spellings& of_set(std::size_t number) {
    Spellings& known = of_sets_[number];
    if (known) return known;
    const CharSet& set = source_.sets[number];
    known = wide_spellings(set, 8);
    if (known && set.ascii.any()) known->emplace_back(1, places_.of(bytes_of(set.ascii)));
    return known;
  }

  Spellings of_choice(const Term& term, int depth) {
    std::vector<Needle> whole;
    for (const Term& part : term.parts) {
      Spellings more = spell(part, depth);
      if (!more || whole.size() + more->size() > max_spelled_needles) return std::nullopt;
      std::ranges::move(*more, std::back_inserter(whole));
    }
    return whole;
  }

  Spellings of_repeat(const Term& term, int depth) {
    if (term.max > max_spelled_bytes || term.max - term.min > 1 || term.body().nullable) return std::nullopt;
    Spellings body = spell(term.body(), depth);
    if (!body) return std::nullopt;
    std::vector<Needle> whole(1);
    for (std::uint32_t round = 0; round < term.max; ++round) {
      if (round == term.min) body->emplace(term.lazy ? body->begin() : body->end());
      if (!append(whole, body)) return std::nullopt;
    }
    return whole;
  }

  const Source& source_;
  Places& places_;
  std::vector<Spellings> of_sets_;
};

}  // namespace

std::optional<Needles> spelled_out(const Source& source) {
  if (source.root.nullable || !source.conditions.empty()) return std::nullopt;
  Needles needles;
  Spellings all = Speller(source, needles.places).spell(source.root, 0);
  if (!all || all->empty() || needles.places.is_full()) return std::nullopt;
  needles.all = std::move(*all);
  return needles;
}

}  // namespace arden::regex::find
