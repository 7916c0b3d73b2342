#include "fuzz/kinds/kat/shrink.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "fuzz/kinds/kat/features.h"
#include "fuzz/kinds/kat/forms.h"
#include "fuzz/kinds/kat/vocabulary.h"
#include "syntax/kat/parser.h"

namespace arden::fuzz::kat {
namespace {

// Returns false to stop.
using ExprVisitor = std::function<bool(const Expr&)>;

// Runs of half the items, then of a quarter, and so on down to single ones.
bool each_run(std::size_t count, const std::function<bool(std::size_t, std::size_t)>& visit) {
  for (std::size_t length = (count + 1) / 2; length > 0; length = length == 1 ? 0 : (length + 1) / 2) {
    for (std::size_t start = 0; start < count; start += length) {
      if (!visit(start, std::min(start + length, count))) return false;
    }
  }
  return true;
}

Expr without_parts(Expr list, std::size_t start, std::size_t end) {
  list.parts.erase(list.parts.begin() + start, list.parts.begin() + end);
  return join(list.op, std::move(list.parts));
}

Expr with_plain_names(const Expr& problem) {
  Bindings plain;
  for (const Op op : {Op::test, Op::action}) {
    const std::vector<Expr> names = names_in(problem, op);
    const std::vector<Expr> new_names = plain_names(op, names.size());
    for (std::size_t i = 0; i < names.size(); ++i) plain[names[i]] = new_names[i];
  }
  return replaced(problem, plain);
}

// A constant weighs less than a name, and brackets weigh nothing.
std::size_t weight_of(const Expr& tree) {
  std::size_t weight = tree.op == Op::guard ? 0 : tree.is_name() ? 2 : 1;
  for (const Expr& part : tree.parts) weight += weight_of(part);
  return weight;
}

// A candidate must be lighter than the case it came from, or as heavy and lower in this order, so shrinking ends.
auto tie_breakers(const Expr& problem, const Case& question) {
  const std::size_t names = names_in(problem, Op::test).size() + names_in(problem, Op::action).size();
  const bool is_plain = case_of(with_plain_names(problem)) == question;
  return std::tuple(names, problem.parts.front().op, !is_plain, syntax::size_of(question));
}

class SmallerProblems {
 public:
  SmallerProblems(Expr problem, ExprVisitor visit) : problem_(std::move(problem)), visit_(std::move(visit)) {}

  void visit_all() {
    const Expr& claim = problem_.parts.front();
    const bool goes_on = drop_assumptions() && pair_sides(claim.parts[0], claim.parts[1]) && fix_tests() &&
                         simplify_repeats() && simplify_places() && merge_names(Op::action) && merge_names(Op::test);
    if (!goes_on || !visit_(flattened(problem_))) return;
    if (!visit_(with_claim(join(Op::equal, claim.parts))) || !visit_(with_plain_names(problem_))) return;
    visit_(problem_);
  }

 private:
  Expr with_claim(Expr claim) const {
    Expr problem = problem_;
    problem.parts.front() = std::move(claim);
    return problem;
  }

  bool visit_sides(const Expr& left, const Expr& right) const {
    return visit_(with_claim(join(problem_.parts.front().op, {left, right})));
  }

  bool drop_assumptions() const {
    const std::size_t count = problem_.parts.size() - 1;
    if (count > 1 && !visit_(without_parts(problem_, 1, count + 1))) return false;
    return each_run(count, [&](auto start, auto end) { return visit_(without_parts(problem_, start + 1, end + 1)); });
  }

  // Strips a context that the sides share, or the same parts from both.
  bool pair_sides(const Expr& left, const Expr& right) const {
    if (left.op != right.op || left.op == Op::guard || left.parts.size() != right.parts.size()) return true;
    for (std::size_t i = 0; i < left.parts.size(); ++i) {
      if (left.parts[i] == right.parts[i]) continue;
      if (!visit_sides(left.parts[i], right.parts[i]) || !pair_sides(left.parts[i], right.parts[i])) return false;
    }
    return !left.is_list() || each_run(left.parts.size(), [&](auto start, auto end) {
      return visit_sides(without_parts(left, start, end), without_parts(right, start, end));
    });
  }

  bool fix_tests() const {
    const std::vector<Expr> tests = names_in(problem_, Op::test);
    return each_run(tests.size(), [&](std::size_t start, std::size_t end) {
      return std::ranges::all_of(std::array{leaf(Op::truth), leaf(Op::falsity), tests[start]}, [&](const Expr& value) {
        Bindings fixed;
        for (std::size_t i = start; i < end; ++i) fixed[tests[i]] = value;
        return visit_(replaced(problem_, fixed));
      });
    });
  }

  // What may stand for a subtree: a leaf, one of its parts, or itself with fewer parts.
  bool each_simpler(const Expr& tree, const ExprVisitor& visit) const {
    const Op name = tree.is_term() ? Op::action : Op::test;
    std::vector<Expr> leaves = {join(tree.is_term() ? Op::sum : Op::disjunction, {}),
                                join(tree.is_term() ? Op::product : Op::conjunction, {})};
    if (!tree.parts.empty()) {
      const std::vector<Expr> known = names_in(problem_, name);
      leaves.insert(leaves.end(), known.begin(), known.begin() + std::min<std::size_t>(known.size(), 2));
      leaves.push_back(leaf(name, "fresh"));
    }
    if (!std::ranges::all_of(leaves, visit)) return false;
    if (tree.op == Op::guard) return true;
    if (!std::ranges::all_of(tree.parts, visit)) return false;
    if (tree.op == Op::negation && tree.parts[0].op == Op::negation) return visit(tree.parts[0].parts[0]);
    return tree.parts.size() <= 2 ||
           each_run(tree.parts.size(), [&](auto start, auto end) { return visit(without_parts(tree, start, end)); });
  }

  // Changes every copy of a subtree alike, which keeps the two sides, and the assumptions, in step.
  bool simplify_repeats() {
    const std::vector<Expr*> places = places_in(problem_);
    const auto by_value = [](const Expr* a, const Expr* b) { return *a < *b; };
    std::map<const Expr*, std::size_t, decltype(by_value)> copies(by_value);
    for (const Expr* place : places) ++copies[place];
    return std::ranges::all_of(places, [&](const Expr* place) {
      if (std::exchange(copies[place], 0) < 2) return true;
      if (place->op == Op::negation && place->parts[0].is_name()) {  // Flips the test, since !t often outnumbers t.
        if (!visit_(replaced(problem_, {{*place, place->parts[0]}, {place->parts[0], *place}}))) return false;
      }
      return each_simpler(*place, [&](const Expr& simpler) { return visit_(replaced(problem_, {{*place, simpler}})); });
    });
  }

  bool simplify_places() {
    const std::vector<Expr*> places = places_in(problem_);
    for (std::size_t i = 0; i < places.size(); ++i) {
      const bool goes_on = each_simpler(*places[i], [&](const Expr& simpler) {
        Expr problem = problem_;
        *places_in(problem)[i] = simpler;
        return visit_(problem);
      });
      if (!goes_on) return false;
    }
    return true;
  }

  bool merge_names(Op op) const {
    constexpr std::size_t reach = 8;  // All pairs of hundreds of names would be too many.
    const std::vector<Expr> names = names_in(problem_, op);
    for (std::size_t i = 1; i < names.size(); ++i) {
      for (std::size_t j = i - std::min(i, reach); j < i; ++j) {
        if (!visit_(replaced(problem_, {{names[i], names[j]}}))) return false;
      }
    }
    return true;
  }

  Expr problem_;
  ExprVisitor visit_;
};

// With no tree to work on: drops assumptions, then bytes.
void visit_shorter_texts(const Case& question, const CaseVisitor& visit) {
  for (std::size_t i = 0; i < question.assume.size(); ++i) {
    Case smaller = question;
    smaller.assume.erase(smaller.assume.begin() + i);
    if (!visit(smaller)) return;
  }
  for (std::size_t text = 0; text <= question.assume.size(); ++text) {
    const bool goes_on = each_run(texts_in(question)[text].text->size(), [&](std::size_t start, std::size_t end) {
      Case smaller = question;
      (text == 0 ? smaller.claim : smaller.assume[text - 1]).erase(start, end - start);
      return visit(smaller);
    });
    if (!goes_on) return;
  }
}

}  // namespace

void visit_smaller(const Case& question, const CaseVisitor& visit) {
  const Case bare{.kind = kinds::kat, .claim = question.claim, .assume = question.assume};
  const Result<syntax::KatProblem> written = syntax::parse_problem(bare.claim, bare.assume);
  if (!written) return visit_shorter_texts(bare, visit);

  const Expr problem = expr_of(*written);
  const std::size_t weight = weight_of(problem);
  const auto rank = tie_breakers(problem, bare);
  const bool was_refused = has_refused_assumption(*written);
  std::set<std::size_t> offered;
  SmallerProblems(problem, [&](const Expr& candidate) {
    const std::size_t new_weight = weight_of(candidate);
    if (new_weight > weight) return true;
    const Case smaller = case_of(candidate);
    std::string text = smaller.claim;
    for (const std::string& assumption : smaller.assume) text += ',' + assumption;
    if (!offered.insert(std::hash<std::string>{}(text)).second) return true;
    if (new_weight == weight && tie_breakers(candidate, smaller) >= rank) return true;
    if (!was_refused && !smaller.assume.empty() && has_refused_assumption(problem_of(candidate))) return true;
    return visit(smaller);
  }).visit_all();
}

}  // namespace arden::fuzz::kat
