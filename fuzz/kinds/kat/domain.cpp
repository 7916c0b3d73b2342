// The harness's view of KAT: it connects the parts in this folder, and keeps their cases to the allowed features.
#include "fuzz/kinds/kat/domain.h"

#include <algorithm>
#include <array>

#include "fuzz/kinds/kat/assumptions.h"
#include "fuzz/kinds/kat/features.h"
#include "fuzz/kinds/kat/known_answers.h"
#include "fuzz/kinds/kat/laws.h"
#include "fuzz/kinds/kat/oracle.h"
#include "fuzz/kinds/kat/problems.h"
#include "fuzz/kinds/kat/shrink.h"
#include "fuzz/kinds/kat/spelling.h"
#include "fuzz/kinds/kat/uniform.h"
#include "syntax/kat/parser.h"

namespace arden::fuzz::kat {
namespace {

// Mutation feeds on its own results, which would otherwise grow without end.
constexpr std::size_t max_mutated_nodes = 5000;
constexpr int max_attempts = 20;

// One of each kind for the enumeration, where it adds `assumption_size` to the size of a case.
constexpr std::array enumerated_assumptions = {"[a] <= [b]", "[a] p [!b] = 0", "p = p [a]",  "[a] p = p [a]",
                                               "p q = 0",    "p = q",          "[a] p = [a]"};
constexpr std::size_t assumption_size = 2;

bool fits(const Expr& problem, Features allowed) {
  const syntax::KatProblem written = problem_of(problem);
  return !has_refused_assumption(written) && features_of(written).within(allowed);
}

// Claims without tests, stars or assumptions fit any features, and are never rare.
Expr fitting_true_problem(Features allowed, Random& random) {
  for (;;) {
    Expr problem = true_problem(allowed, random);
    if (fits(problem, allowed)) return problem;
  }
}

Expr neighbour(Expr problem, Features allowed, Random& random) {
  const Vocabulary words = Vocabulary::around(problem, allowed, random);
  Expr& claim = problem.parts.front();
  const std::size_t choice = random.below(10);
  if (choice < 3) return near_miss(std::move(problem), allowed, random);
  if (choice < 6) {
    apply_law(claim, words, random);
  } else if (choice == 6) {  // Makes the claim true again, whatever it was.
    const std::size_t side = random.below(2);
    claim.parts[1 - side] = claim.parts[side];
    apply_law(claim, words, random);
  } else if (choice == 7) {
    Assumed assumed;
    add_assumed(assumed, words, allowed, random);
    if (assumed.assumptions.empty()) return problem;
    const Op op = random.pick({Op::sum, Op::product});
    for (const std::size_t side : {0, 1}) {
      claim.parts[side] = join(op, {assumed.consequences.front().parts[side], claim.parts[side]});
    }
    problem.parts.insert(problem.parts.end(), assumed.assumptions.begin(), assumed.assumptions.end());
  } else if (choice == 8) {  // One subtree grows or is replaced, in all its copies.
    const Expr& old = *random.pick(places_in(problem));
    const Expr drawn = old.is_term() ? words.term(random.between(1, 3), random) : words.condition(random);
    const Op op = old.is_term() ? random.pick({Op::sum, Op::product}) : random.pick({Op::conjunction, Op::disjunction});
    return replaced(problem, {{old, random.one_in(2) ? drawn : join(op, {old, drawn})}});
  } else {
    return random.one_in(4) ? widened(problem, many_tests(random), random) : flattened(problem);
  }
  return problem;
}

// Every claim whose sides have this many nodes together.
bool each_claim(std::size_t nodes, const std::function<bool(const Expr&)>& visit) {
  for (std::size_t first = 1; first < nodes; ++first) {
    const UniformTerms lefts({.size = first, .actions = 2, .tests = 2});
    const UniformTerms rights({.size = nodes - first, .actions = 2, .tests = 2});
    const bool finished = lefts.visit_all([&](const Expr& left) {
      return rights.visit_all([&](const Expr& right) {
        return visit(join(Op::equal, {left, right})) && visit(join(Op::at_most, {left, right}));
      });
    });
    if (!finished) return false;
  }
  return true;
}

class KatDomain final : public Domain {
 public:
  std::vector<Case> generate(Kind /*kind*/, Allowed allowed, Random& random) const override {
    const Expr problem = fitting_true_problem(allowed, random);
    std::vector<Case> cases;
    if (const Expr same = disguised(problem, allowed, random); random.percent(35) && fits(same, allowed)) {
      cases.push_back(spelled(same, random));
    }
    for (int misses = 0, attempt = 0; misses < 2 && attempt < max_attempts; ++attempt) {
      Expr miss = near_miss(problem, allowed, random);
      while (random.one_in(2)) miss = near_miss(std::move(miss), allowed, random);
      if (miss == problem) continue;
      miss = disguised(std::move(miss), allowed, random);
      // Now and then, an assumption that just misses the forms: an engine must refuse it, not drop it.
      const bool may_be_refused = kat_features.within(allowed) && random.one_in(60);
      if (!may_be_refused && !fits(miss, allowed)) continue;
      cases.push_back(spelled(miss, random));
      ++misses;
    }
    if (cases.empty()) cases.push_back(case_of(problem));
    random.shuffle(cases);
    return cases;
  }

  Case mutate(const Case& question, Allowed allowed, Random& random) const override {
    if (const Result<syntax::KatProblem> written = syntax::parse_problem(question.claim, question.assume)) {
      const Expr problem = expr_of(*written);
      for (int attempt = 0; attempt < max_attempts && node_count(problem) <= max_mutated_nodes; ++attempt) {
        const Expr next = neighbour(problem, allowed, random);
        if (next == problem || node_count(next) > max_mutated_nodes || !fits(next, allowed)) continue;
        Case mutated = spelled(next, random);
        if (syntax::parse_problem(mutated.claim, mutated.assume)) return mutated;  // It may nest too deeply.
      }
    }
    return generate(kinds::kat, allowed, random).front();
  }

  bool enumerate(Kind /*kind*/, Allowed allowed, std::size_t size, const CaseVisitor& visit) const override {
    const auto offer = [&](const Expr& problem) { return !fits(problem, allowed) || visit(case_of(problem)); };
    if (!each_claim(size + 1, [&](const Expr& claim) { return offer(wrap(Op::problem, claim)); })) return false;
    return size <= assumption_size || std::ranges::all_of(enumerated_assumptions, [&](const char* text) {
             const Expr assumption = claim_from(text);
             return each_claim(size + 1 - assumption_size,
                               [&](const Expr& claim) { return offer(join(Op::problem, {claim, assumption})); });
           });
  }

  std::string describe_bound(Kind /*kind*/, std::size_t size) const override {
    std::string bound = "claims of up to " + std::to_string(size + 1) + " nodes over p, q, a, b";
    if (size <= assumption_size) return bound;
    return bound + ", and of up to " + std::to_string(size + 1 - assumption_size) + " under each of " +
           std::to_string(enumerated_assumptions.size()) + " assumptions";
  }

  std::optional<LawInstance> instantiate_law(Kind /*kind*/, Allowed allowed, Random& random) const override {
    for (;;) {
      const KnownAnswer known = known_answer(allowed, random);
      const Expr* other = std::get_if<Expr>(&known.answer);
      if (!fits(known.problem, allowed) || (other && !fits(*other, allowed))) continue;
      LawInstance instance{.law = known.law, .expected = case_of(known.problem)};
      if (other) {
        instance.same_as = case_of(*other);
      } else {
        instance.expected.expect = std::get<bool>(known.answer);
      }
      return instance;
    }
  }

  void visit_smaller(const Case& question, const CaseVisitor& visit) const override {
    kat::visit_smaller(question, visit);
  }

  Features features_of(const Case& question) const override {
    const Result<syntax::KatProblem> written = syntax::parse_problem(question.claim, question.assume);
    return written ? kat::features_of(*written) : Features{};
  }

  Ruling ask_reference(const Case& question, reference::Steps budget) const override {
    return {kat::ask_reference(question, budget), Basis::proved};
  }

  reference::Check examine(const Case& question, const Answer& answer, reference::Steps budget) const override {
    return kat::examine(question, answer, budget);
  }
};

}  // namespace
}  // namespace arden::fuzz::kat

namespace arden::fuzz {

const Domain& kat_domain() {
  static const kat::KatDomain domain;
  return domain;
}

}  // namespace arden::fuzz
