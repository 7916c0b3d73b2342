#include "optimized/hoare/inference/conjectures.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "syntax/text_file.h"

namespace arden::optimized::hoare {
namespace {

struct Gap {
  Satisfiable found = Satisfiable::no;
  PointId point{};  // The model is a state there.
};

// Looks for a state that the facts allow, and from which they or an obligation break.
Gap gap_in(const Inquiry& inquiry, const Facts& facts, const std::vector<Hazard>& hazards) {
  for (const Hazard& hazard : hazards) {
    const Satisfiable found = inquiry.check(conjoin(inquiry.premise(hazard.from, facts), hazard.broken));
    if (found != Satisfiable::no) return {found, hazard.from};
  }
  for (const Passage& passage : inquiry.stretches.passages) {
    if (!facts.contains(passage.to)) continue;
    const Satisfiable found = inquiry.check_escape(passage, inquiry.premise(passage.from, facts), facts.at(passage.to));
    if (found != Satisfiable::no) return {found, passage.from};
  }
  return {};
}

}  // namespace

bool drop_broken(const Inquiry& inquiry, const Passage& passage, const std::string& given, Expressions& goals) {
  const Satisfiable escapes = inquiry.check_escape(passage, given, goals);
  if (escapes == Satisfiable::no) return false;
  if (Evaluator state = inquiry.model(); escapes == Satisfiable::yes && inquiry.advance(passage.from, state)) {
    if (std::erase_if(goals, [&](const auto& goal) { return truth_in(state, goal) == false; }) > 0) return true;
  }
  return std::erase_if(goals, [&](const auto& goal) {
           return inquiry.check_escape(passage, given, {goal}) != Satisfiable::no;
         }) > 0;
}

Facts inductive_part(const Inquiry& inquiry, const Facts& known, Facts conjectures) {
  for (bool dropped = true; std::exchange(dropped, false);) {
    for (const Passage& passage : inquiry.stretches.passages) {
      const auto given = [&] {
        return conjoin(inquiry.premise(passage.from, known), inquiry.formula(conjectures[passage.from]));
      };
      while (drop_broken(inquiry, passage, given(), conjectures[passage.to])) dropped = true;
    }
  }
  return conjectures;
}

void add_news(const Inquiry& inquiry, const Facts& proved, Facts& known) {
  for (const auto& [point, facts] : proved) {
    if (facts.empty()) continue;
    std::string commands = "(assert " + inquiry.formula(known[point]) + ")";
    for (const syntax::Expression& fact : facts) {
      commands += fmt::format("(push)(assert (not {0}))(check-sat)(pop)(assert {0})", inquiry.formula({fact}));
    }
    const std::string reply = inquiry.prover.converse(commands, inquiry.deadline).value_or("");
    const std::vector<std::string_view> answers = syntax::split_lines(reply);
    for (std::size_t i = 0; i < facts.size(); ++i) {
      if (i >= answers.size() || answers[i] != "unsat") known[point].push_back(facts[i]);
    }
  }
}

// Starts from nothing, and closes each gap with the first fact that its state breaks.
Facts needed_part(const Inquiry& inquiry, const Facts& known, const std::vector<Hazard>& hazards) {
  Facts part;
  for (Gap gap = gap_in(inquiry, part, hazards); gap.found != Satisfiable::no; gap = gap_in(inquiry, part, hazards)) {
    if (!known.contains(gap.point) || part[gap.point].size() >= known.at(gap.point).size()) return known;
    const Expressions& all = known.at(gap.point);
    Evaluator state = inquiry.model();
    const auto broken = std::ranges::find_if(
        all, [&](const auto& fact) { return gap.found == Satisfiable::yes && truth_in(state, fact) == false; });
    if (broken == all.end()) {
      part[gap.point] = all;
    } else {
      part[gap.point].push_back(*broken);
    }
  }
  for (bool spared = true; std::exchange(spared, false);) {
    for (auto& [point, facts] : part) {
      for (std::size_t i = facts.size(); i > 0 && inquiry.in_time(); --i) {
        Expressions before = facts;
        facts.erase(facts.begin() + static_cast<std::ptrdiff_t>(i - 1));
        if (gap_in(inquiry, part, hazards).found == Satisfiable::no) {
          spared = true;
        } else {
          facts = std::move(before);
        }
      }
    }
  }
  return part;
}

}  // namespace arden::optimized::hoare
