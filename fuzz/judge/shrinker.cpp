#include "fuzz/judge/shrinker.h"

#include <algorithm>
#include <ranges>
#include <unordered_set>

#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

// Returns whether any move was taken. Moves that have just failed mostly fail again, so after a success the walk goes
// on from the same place in the list. It ends with a whole pass that takes nothing.
bool shrink_one(Case current, const CaseVisitor& take, Deadline deadline) {
  std::unordered_set<std::size_t> tried;
  bool any_taken = false;
  current.expect.reset();
  current.note.clear();
  for (std::size_t first = 0; !has_passed(deadline);) {
    std::size_t place = 0;
    bool taken = false;
    domain_of(current.kind).visit_smaller(Case(current), [&](const Case& smaller) {
      taken = place++ >= first && tried.insert(std::hash<std::string>()(to_json(smaller))).second && take(smaller);
      if (taken) current = smaller;
      return !taken && !has_passed(deadline);
    });
    if (!taken && first == 0) break;
    first = taken ? place - 1 : 0;
    any_taken |= taken;
  }
  return any_taken;
}

// A cache goes wrong only while the calls share its key, so a text that they share must change in all of them.
Finding with_shared_texts(Finding model, const Case& smaller) {
  for (Case& earlier : model.after) {
    for (const syntax::Field& field : fields_of(earlier.kind)) {
      const auto* text = std::get_if<syntax::Field::Text>(&field.member);
      if (text != nullptr && earlier.**text == model.question.**text) earlier.** text = smaller.**text;
    }
  }
  return model;
}

Experiment in(Laboratory& laboratory) {
  return [&laboratory](const Finding& model, const Case& question) {
    return laboratory.failure_like(model, question, Laboratory::Sought::same_symptom);
  };
}

// The culprit is mostly recent, so ever longer tails of the history are tried.
std::optional<Finding> with_earlier_cases(Finding model, const History& history, const Experiment& afresh) {
  for (std::size_t count = 1; count / 4 < history.size(); count *= 4) {
    model.after.clear();
    for (const auto& earlier : history | std::views::drop(history.size() - std::min(count, history.size()))) {
      model.after.push_back(*earlier);
    }
    if (std::optional<Finding> failure = afresh(model, model.question)) return failure;
  }
  return std::nullopt;
}

// Drops runs of earlier cases, from halves down to single ones.
Finding with_less_history(Finding best, const Experiment& afresh, Deadline deadline) {
  for (std::size_t run = (best.after.size() + 1) / 2; run > 0; run = run == 1 ? 0 : (run + 1) / 2) {
    for (std::size_t start = 0; start < best.after.size() && !has_passed(deadline);) {
      Finding model = best;
      const auto first = model.after.begin() + static_cast<std::ptrdiff_t>(start);
      model.after.erase(first, first + static_cast<std::ptrdiff_t>(std::min(run, model.after.size() - start)));
      const std::optional<Finding> failure = afresh(model, model.question);
      best = failure.value_or(best);
      start += failure ? 0 : run;
    }
  }
  return best;
}

}  // namespace

// A smaller earlier case may let the question shrink further, and the other way round.
Finding take_moves(Finding best, const Experiment& experiment, Deadline deadline) {
  const auto attempt = [&](const Finding& model, const Case& question) {
    std::optional<Finding> failure = experiment(model, question);
    if (!failure) return false;
    best = *std::move(failure);
    return true;
  };
  const auto as_question = [&](const Case& smaller) {
    if (best.after.empty()) return attempt(best, smaller);
    const Finding together = with_shared_texts(best, smaller);
    return (together.after != best.after && attempt(together, smaller)) || attempt(best, smaller);
  };
  for (bool again = true; again;) {
    shrink_one(best.question, as_question, deadline);
    again = false;
    for (std::size_t i = 0; i < best.after.size(); ++i) {
      const auto as_earlier = [&](const Case& smaller) {
        Finding model = best;
        model.after[i] = smaller;
        return attempt(model, model.question);
      };
      again |= shrink_one(best.after[i], as_earlier, deadline);
    }
  }
  best.minimal = !has_passed(deadline);
  return best;
}

Finding shrink(Finding finding, const EngineEntry& entry, const History& history, Deadline deadline) {
  Laboratory new_instances(entry, Laboratory::Instances::one_each);
  const Experiment afresh = in(new_instances);
  Finding unrecorded = finding;
  unrecorded.question.expect.reset();
  std::optional<Finding> first = afresh(finding, unrecorded.question);
  if (!first && finding.question.expect) first = afresh(finding, finding.question);
  if (!first) first = with_earlier_cases(unrecorded, history, afresh);
  if (!first) {
    finding.reason += not_repeated;
    return finding;
  }
  first = with_less_history(*first, afresh, deadline);

  // Starting a process for every attempt is slow, so one instance serves them all. If its state turns out to have
  // misled the search, the search starts again without it.
  Laboratory one_instance(entry, Laboratory::Instances::one);
  const Finding shrunk = take_moves(*first, in(one_instance), deadline);
  const std::optional<Finding> confirmed = afresh(shrunk, shrunk.question);
  return confirmed ? shrunk : take_moves(*first, afresh, deadline);
}

}  // namespace arden::fuzz
