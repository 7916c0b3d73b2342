// A failure is shrunk twice. The first time it keeps its symptom, and may not take on a known cause that it lacked, so
// that a new fault cannot slip into an old one. The second time it may fail in any way, but only within the traits that
// it was found to need, so that one fault that shows in several ways ends as one case.
#include "fuzz/judge/investigator.h"

#include <algorithm>

#include "fuzz/judge/generalisation.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

using Sought = Laboratory::Sought;

// Generalising decides what later failures cost, so it gets this much even if shrinking has used up the time.
constexpr std::chrono::seconds least_time_to_generalise{3};
constexpr std::size_t most_solved = 512;

Traits traits_in(const Finding& failure) { return domain_of(failure.question.kind).traits_of(failure.question); }

Case without_record(Case question) {
  question.expect.reset();
  question.note.clear();
  return question;
}

// Whether the cause of `root` is enough to account for that of `shrunk`. What another kind shows more does not count.
bool lies_within(const Finding& root, const Finding& shrunk) {
  Traits needs = root.cause->needs;
  const bool has_body = std::ranges::any_of(needs, [](const Trait& each) { return each.rank > Trait::Rank::view; });
  if (has_body && root.question.kind != shrunk.question.kind) {
    std::erase_if(needs, [](const Trait& each) { return each.rank == Trait::Rank::view; });
  }
  return (has_body || needs.size() > 1) && std::ranges::includes(shrunk.cause->needs, needs);
}

}  // namespace

Investigator::Investigator(const EngineEntry& entry, std::shared_ptr<CauseBook> book)
    : laboratory_(entry, Laboratory::Instances::one), book_(std::move(book)), findings_(book_->findings()) {}

std::vector<const Finding*> Investigator::precedents() {
  std::vector<const Finding*> all;
  for (const Finding& finding : *findings_) all.push_back(&finding);
  for (const Solved& each : solved_) {
    if (!has_cause_of(each.finding, each.shrunk)) all.push_back(&each.shrunk);
  }
  return all;
}

Experiment Investigator::avoiding_other_causes(const Finding& failure, const Traits& own, Sought sought) {
  std::vector<const Finding*> others = precedents();
  std::erase_if(others, [&](const Finding* earlier) {
    if (!failure.cause || !earlier->cause) return holds_cause_of(*earlier, failure, own);
    return lies_within(*earlier, failure) || has_cause_of(*earlier, failure);
  });
  return [this, others, sought](const Finding& model, const Case& question) {
    std::optional<Finding> other = laboratory_.failure_like(model, question, sought);
    if (!other || others.empty()) return other;
    const Traits traits = traits_in(*other);
    const auto is_held = [&](const Finding* earlier) { return holds_cause_of(*earlier, *other, traits); };
    return std::ranges::any_of(others, is_held) ? std::nullopt : other;
  };
}

// A failure that is left when one of the cause's most telling traits is taken out.
std::optional<Finding> Investigator::without_cause(const Finding& failure, const Cause& cause) {
  constexpr std::size_t most_traits = 3, most_looks = 6;
  const Domain& domain = domain_of(failure.question.kind);
  std::vector<Trait> telling = most_telling_first(cause.needs);
  telling.resize(std::min(telling.size(), most_traits));
  for (const Trait& trait : telling) {
    std::optional<Finding> rest;
    std::size_t looks = 0;
    domain.visit_without(failure.question, trait, [&](const Case& other) {
      if (domain.traits_of(other).contains(trait)) return ++looks < most_looks;
      rest = laboratory_.failure_like(failure, other, Sought::same_sort);
      return false;
    });
    if (rest && !traits_in(*rest).contains(trait)) return rest;
  }
  return std::nullopt;
}

Investigator::Suspect Investigator::screen(Finding failure) {
  constexpr std::size_t most_removals = 4;
  findings_ = book_->findings();
  const std::vector<const Finding*> earlier = precedents();
  for (std::size_t removals = 0; !earlier.empty(); ++removals) {
    const Traits traits = traits_in(failure);
    const auto held =
        std::ranges::find_if(earlier, [&](const Finding* each) { return holds_cause_of(*each, failure, traits); });
    if (held == earlier.end()) break;
    std::optional<Finding> rest = removals < most_removals ? without_cause(failure, *(*held)->cause) : std::nullopt;
    if (!rest) return {std::move(failure), true};
    failure = *std::move(rest);
  }
  const auto is_about_state = [&](const Finding* each) {
    return is_in_state(*each->cause) && are_of_one_sort(*each, failure);
  };
  // Such a cause is removed by asking another instance.
  const bool needs_state =
      std::ranges::any_of(earlier, is_about_state) && !Laboratory(laboratory_.entry(), Laboratory::Instances::one_each)
                                                           .failure_like(failure, failure.question, Sought::same_sort);
  return {std::move(failure), needs_state};
}

std::optional<Finding> Investigator::finding_for(const Finding& shrunk) {
  const auto fits = [&](const Finding& earlier) {
    return shrunk.cause
               ? has_cause_of(earlier, shrunk)
               : earlier.question == shrunk.question && earlier.after.empty() && have_one_symptom(earlier, shrunk);
  };
  if (const auto earlier = std::ranges::find_if(*findings_, fits); earlier != findings_->end()) return *earlier;
  const auto solved = std::ranges::find_if(solved_, fits, &Solved::shrunk);
  return solved == solved_.end() ? std::nullopt : std::optional(solved->finding);
}

Finding Investigator::with_cause(Finding shrunk, Deadline deadline) {
  const Experiment experiment = avoiding_other_causes(shrunk, traits_in(shrunk), Sought::same_sort);
  shrunk.cause = generalise(shrunk, experiment, std::max(deadline, deadline_in(least_time_to_generalise)));
  return shrunk;
}

// A case that holds two earlier causes has neighbours that fail for either, and so seems to need neither.
std::optional<Finding> Investigator::finding_among_several(const Finding& shrunk, Deadline deadline) {
  const Traits traits = traits_in(shrunk);
  std::vector<const Finding*> held = precedents();
  std::erase_if(held, [&](const Finding* earlier) { return !holds_cause_of(*earlier, shrunk, traits); });
  if (held.size() != 2) return std::nullopt;
  for (const auto& [removed, kept] : {std::pair(held[0], held[1]), std::pair(held[1], held[0])}) {
    Cause apart = *removed->cause;
    std::erase_if(apart.needs, [&](const Trait& trait) { return kept->cause->needs.contains(trait); });
    const std::optional<Finding> rest = without_cause(shrunk, apart);
    if (std::optional<Finding> finding = rest ? finding_for(with_cause(*rest, deadline)) : std::nullopt) return finding;
  }
  return std::nullopt;
}

// A cause that lacks part of an earlier one, which the case holds by chance, may have been worn down by neighbours that
// fail for that reason instead. It is worked out again without those that have the earlier one's symptom.
Finding Investigator::with_own_cause(Finding shrunk, Deadline deadline) {
  const Traits traits = traits_in(shrunk);
  std::vector<const Finding*> held = precedents();
  std::erase_if(held, [&](const Finding* earlier) {
    return !holds_cause_of(*earlier, shrunk, traits) || holds_cause_of(*earlier, shrunk, shrunk.cause->needs) ||
           have_one_symptom(*earlier, shrunk);
  });
  if (held.empty()) return shrunk;
  shrunk.cause.reset();
  const Experiment lenient = avoiding_other_causes(shrunk, traits, Sought::same_sort);
  const Experiment strict = [&](const Finding& model, const Case& question) {
    const std::optional<Finding> other = lenient(model, question);
    const auto explains = [&](const Finding* earlier) {
      return have_one_symptom(*earlier, *other) && holds_cause_of(*earlier, *other, traits_in(*other));
    };
    return other && std::ranges::none_of(held, explains) ? other : std::nullopt;
  };
  shrunk.cause = generalise(shrunk, strict, std::max(deadline, deadline_in(least_time_to_generalise)));
  return shrunk;
}

std::optional<Finding> Investigator::root_of(const Finding& shrunk, Deadline deadline) {
  if (!is_wrong_answer(shrunk.fault) || !shrunk.minimal) return std::nullopt;
  const Experiment experiment = avoiding_other_causes(shrunk, shrunk.cause->needs, Sought::same_sort);
  Finding start = shrunk;
  start.cause.reset();
  for (const Case& view : domain_of(shrunk.question.kind).fuller_views(shrunk.question)) {
    start = experiment(shrunk, view).value_or(start);
  }
  const Finding smallest = take_moves(start, experiment, deadline);
  if (!smallest.minimal || smallest.question == start.question) return std::nullopt;
  const auto seen =
      std::ranges::find(solved_, smallest.question, [](const Solved& each) { return each.shrunk.question; });
  const Finding root = seen != solved_.end() ? seen->shrunk : with_cause(smallest, deadline);
  return lies_within(root, shrunk) ? std::optional(root) : std::nullopt;
}

Finding Investigator::explain_afresh(const Finding& failure, const History& history, Deadline deadline) {
  laboratory_.forget_state();
  Finding finding = shrink(failure, laboratory_.entry(), history, deadline);
  if (finding.after.empty() && !finding.reason.ends_with(not_repeated)) return with_cause(finding, deadline);
  finding.cause = cause_in_state(finding);
  return finding;
}

std::optional<Finding> Investigator::explain(const Suspect& suspect, const History& history, Deadline deadline) {
  const Finding& failure = suspect.failure;
  const auto entered = [&](Finding finding) {
    book_->add(finding);
    finding.count = 1;
    return finding;
  };
  findings_ = book_->findings();
  const auto again = laboratory_.failure_like(failure, without_record(failure.question), Sought::same_symptom);
  if (!again) return entered(explain_afresh(failure, history, deadline));
  Finding shrunk = take_moves(*again, avoiding_other_causes(*again, traits_in(*again), Sought::same_symptom), deadline);
  if (const std::optional<Finding> earlier = finding_for(shrunk)) return entered(*earlier);
  if (suspect.is_familiar && !shrunk.minimal) return std::nullopt;

  shrunk = with_cause(shrunk, deadline);
  findings_ = book_->findings();
  std::optional<Finding> finding = finding_for(shrunk);
  if (!finding) finding = finding_among_several(shrunk, deadline);
  if (!finding) shrunk = with_own_cause(shrunk, deadline);
  const Finding root = finding ? shrunk : root_of(shrunk, deadline).value_or(shrunk);
  if (!finding) finding = finding_for(root);
  if (!finding) {
    // The laboratory's instance has state, and its patience may be short.
    Laboratory new_instance(laboratory_.entry(), Laboratory::Instances::one_each);
    const bool repeats = new_instance.failure_like(root, root.question, Sought::same_symptom).has_value();
    if (!repeats && !is_hang(failure.reason)) return entered(explain_afresh(failure, history, deadline));
    finding = repeats ? root : failure;
    finding->cause = root.cause;
  }
  if (solved_.size() < most_solved && shrunk.minimal) solved_.push_back({shrunk, *finding});
  return entered(*finding);
}

}  // namespace arden::fuzz
