#include "optimized/rewrites/align.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "optimized/rewrites/contrast.h"

namespace arden::rewrites {
namespace {

constexpr std::uint64_t steps_for_a_part = 3'000'000;
constexpr std::uint64_t steps_for_an_ending = 30'000'000;
constexpr std::size_t longest_run = 40;
constexpr std::size_t runs_tried = 4;
constexpr std::size_t most_failures = 60;

// If it was the limit on the whole that was reached, the next step spent there throws again.
bool proves_alike(TermId left, TermId right, std::uint64_t steps, Terms& terms, Work& work) {
  // Where the longest match wins, a part without groups counts only by where it can end.
  const auto what = terms.habits().longest_wins ? Contrast::What::success : Contrast::What::first_result;
  try {
    Work attempt(work, steps);
    return !find_contrast(left, right, {Contrast::Where::as_part, what}, terms, attempt);
  } catch (const GivenUp&) {
    return false;
  }
}

class Aligner {
 public:
  Aligner(bool has_longest_groups, Terms& terms, Work& work)
      : has_longest_groups_(has_longest_groups), terms_(terms), work_(work) {}

  TermId align(TermId left, TermId right) {
    if (left == right) return left;
    if (const auto known = results_.find({left, right}); known != results_.end()) return known->second;
    const Work::Level level(work_);
    const bool by_items = terms_[left].kind == Term::Kind::sequence || terms_[right].kind == Term::Kind::sequence;
    const TermId closer = by_items ? align_items(left, right) : align_parts(left, right);
    return results_[{left, right}] = interchangeable(left, closer) ? left : closer;
  }

 private:
  // The outline must be kept too: the rules for empty rounds and for unsetting groups are read off it.
  bool interchangeable(TermId left, TermId right) {
    if (left == right) return true;
    if (terms_[left].outline != terms_[right].outline || failures_ >= most_failures) return false;
    if (has_longest_groups_ && !terms_[left].outline.tags.empty()) return false;
    const auto [known, is_new] = verdicts_.try_emplace({left, right});
    if (!is_new) return known->second;
    const TermId rest = terms_.variable(Variable::goes_on);
    known->second =
        proves_alike(terms_.sequence({left, rest}), terms_.sequence({right, rest}), steps_for_a_part, terms_, work_);
    failures_ += known->second ? 0 : 1;
    return known->second;
  }

  // In a loop where no choice is made twice, it matters which choices a part is made of.
  bool depends_on_form(const Term& term) const {
    return term.kind == Term::Kind::repeat && term.max == endless && terms_[term.body()].outline.least == 0 &&
           terms_.habits().idle_round == IdleRound::no_choice_twice;
  }

  TermId align_parts(TermId left, TermId right) {
    const Term& model = terms_[left];
    Term term = terms_[right];
    if (term.kind != model.kind || term.parts.size() != model.parts.size()) return right;
    if (term.kind == Term::Kind::behind || depends_on_form(term)) return right;
    for (std::size_t i = 0; i < term.parts.size(); ++i) term.parts[i] = align(model.parts[i], term.parts[i]);
    return terms_.make(std::move(term));
  }

  // From the end, since it is a common end that the search on the whole can share.
  TermId align_items(TermId left, TermId right) {
    const std::vector<TermId> all_left = terms_.items_of(left);
    const std::vector<TermId> all_right = terms_.items_of(right);
    std::span<const TermId> lefts = all_left;
    std::span<const TermId> rights = all_right;
    std::vector<TermId> done;
    while (!lefts.empty() && !rights.empty()) {
      const auto [from_left, from_right] = matching_runs(lefts, rights);
      if (from_left + from_right > 0) {
        done.push_back(terms_.sequence(lefts.last(from_left)));
        lefts = lefts.first(lefts.size() - from_left);
        rights = rights.first(rights.size() - from_right);
        continue;
      }
      const auto [skip_left, skip_right] = way_past(lefts, rights);
      const bool are_single = skip_left == 1 && skip_right == 1;
      done.push_back(are_single ? align(lefts.back(), rights.back()) : terms_.sequence(rights.last(skip_right)));
      lefts = lefts.first(lefts.size() - skip_left);
      rights = rights.first(rights.size() - skip_right);
    }
    done.push_back(terms_.sequence(rights));
    std::ranges::reverse(done);
    return terms_.sequence(done);
  }

  // The lengths of the shortest last runs that can stand for each other, or two zeros.
  std::pair<std::size_t, std::size_t> matching_runs(std::span<const TermId> lefts, std::span<const TermId> rights) {
    if (align(lefts.back(), rights.back()) == lefts.back()) return {1, 1};
    const std::vector<Outline> left_runs = outlines_of_last(lefts);
    const std::vector<Outline> right_runs = outlines_of_last(rights);
    std::size_t tried = 0;
    for (std::size_t sum = 1; sum + 1 < left_runs.size() + right_runs.size(); ++sum) {
      for (std::size_t i = 0; i <= sum && i < left_runs.size(); ++i) {
        const std::size_t j = sum - i;
        if (j >= right_runs.size() || (i == 1 && j == 1) || left_runs[i] != right_runs[j]) continue;
        if (has_longest_groups_ && left_runs[i].least != left_runs[i].most) continue;
        if (interchangeable(terms_.sequence(lefts.last(i)), terms_.sequence(rights.last(j)))) return {i, j};
        if (++tried == runs_tried) return {};
      }
    }
    return {};
  }

  std::vector<Outline> outlines_of_last(std::span<const TermId> items) {
    work_.spend(longest_run * longest_run / 4);
    std::vector<Outline> runs = {Outline{}};
    while (runs.size() <= std::min(items.size(), longest_run)) {
      runs.push_back(terms_[items[items.size() - runs.size()]].outline.followed_by(runs.back()));
    }
    return runs;
  }

  // How many items to pass over on each side so that the last ones are equal again.
  static std::pair<std::size_t, std::size_t> way_past(std::span<const TermId> lefts, std::span<const TermId> rights) {
    for (std::size_t sum = 1; sum <= 6; ++sum) {
      for (std::size_t i = 0; i <= sum; ++i) {
        const std::size_t j = sum - i;
        if (i < lefts.size() && j < rights.size() && lefts[lefts.size() - 1 - i] == rights[rights.size() - 1 - j]) {
          return {i, j};
        }
      }
    }
    return {1, 1};
  }

  // In POSIX each item of a sequence is as long as can be, so a group can tell how a run of varying length is divided.
  bool has_longest_groups_;
  Terms& terms_;
  Work& work_;
  absl::flat_hash_map<std::pair<TermId, TermId>, TermId> results_;
  absl::flat_hash_map<std::pair<TermId, TermId>, bool> verdicts_;
  std::size_t failures_ = 0;
};

}  // namespace

TermId aligned(TermId left, TermId right, Terms& terms, Work& work) {
  const bool has_groups = !terms[left].outline.tags.empty() || !terms[right].outline.tags.empty();
  return Aligner(terms.habits().longest_wins && has_groups, terms, work).align(left, right);
}

bool end_alike(TermId left, TermId right, Terms& terms, Work& work) {
  if (left == right) return true;
  const std::vector<TermId> lefts = terms.items_of(left);
  const std::vector<TermId> rights = terms.items_of(right);
  const auto [left_rest, right_rest] = std::ranges::mismatch(lefts, rights);
  if (left_rest == lefts.begin()) return false;
  return proves_alike(terms.sequence(std::span(left_rest, lefts.end())),
                      terms.sequence(std::span(right_rest, rights.end())), steps_for_an_ending, terms, work);
}

}  // namespace arden::rewrites
