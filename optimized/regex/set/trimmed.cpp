#include "optimized/regex/set/trimmed.h"

#include <algorithm>

namespace arden::regex::find {
namespace {

constexpr int max_trimmed_depth = 16;

bool is_empty_word(const Term& term) { return term.kind == Term::Kind::sequence && term.parts.empty(); }

void replace_by_body(Term& term) {
  Term body = std::move(term.parts.front());
  term = std::move(body);
}

// Only the fewest rounds are needed at either end.
void trim_end(Term& term, bool at_front, int depth) {
  if (depth == max_trimmed_depth) return;
  if (term.kind == Term::Kind::repeat) term.max = term.min;
  if (term.kind == Term::Kind::repeat && term.min == 0) {
    term = {};
  } else if (term.kind == Term::Kind::group || (term.kind == Term::Kind::repeat && term.min == 1)) {
    replace_by_body(term);
    trim_end(term, at_front, depth + 1);
  } else if (term.kind == Term::Kind::choice) {
    for (Term& part : term.parts) trim_end(part, at_front, depth + 1);
    if (std::ranges::any_of(term.parts, is_empty_word)) term = {};
  } else if (term.kind == Term::Kind::sequence) {
    for (std::size_t i = 0; i < term.parts.size(); ++i) {
      Term& outermost = term.parts[at_front ? i : term.parts.size() - 1 - i];
      trim_end(outermost, at_front, depth + 1);
      if (!is_empty_word(outermost)) break;
    }
    std::vector<Term> flat;
    for (Term& part : term.parts) {
      std::ranges::move(part.kind == Term::Kind::sequence ? std::span(part.parts) : std::span(&part, 1),
                        std::back_inserter(flat));
    }
    term.parts = std::move(flat);
    if (term.parts.size() == 1) replace_by_body(term);
  }
}

}  // namespace

bool Gap::covers(const Source& source, Bytes text, std::size_t end) const {
  const AsciiSet& members = source.sets[set].ascii;
  return end <= most &&
         std::ranges::all_of(text.first(end), [&](std::uint8_t byte) { return byte < first_wide && members[byte]; });
}

void trim_for_existence(Source& source) {
  source.branch_groups.clear();
  trim_end(source.root, true, 0);
  trim_end(source.root, false, 0);
}

std::optional<Gap> take_gap(Source& source) {
  std::vector<Term>& parts = source.root.parts;
  if (source.root.kind != Term::Kind::sequence || parts.size() < 3 || parts[0].kind != Term::Kind::look ||
      source.conditions[parts[0].number] != at_text_start) {
    return std::nullopt;
  }
  const Term& repeat = parts[1].without_groups();
  if (repeat.kind != Term::Kind::repeat || repeat.min > 0 || repeat.body().kind != Term::Kind::set) return std::nullopt;
  const Gap gap{repeat.body().number, repeat.max};
  parts.erase(parts.begin(), parts.begin() + 2);
  source.is_anchored = false;
  trim_for_existence(source);
  return gap;
}

}  // namespace arden::regex::find
