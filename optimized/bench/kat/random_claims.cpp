// The experiments of Almeida, Broda and Moreira on random problems, with the reference beside the solver.
//
// Times are from a tree to its verdict. The reference lists atoms, so it gets a fixed time for each row and may do only
// the first problems of it.
#include <fmt/format.h>

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "fuzz/kinds/kat/problems.h"
#include "fuzz/kinds/kat/uniform.h"
#include "optimized/bench/kat/bench.h"
#include "optimized/kat/solver.h"
#include "reference/budget.h"
#include "reference/kat/decide.h"

namespace arden::bench {
namespace {

using fuzz::kat::Dimensions;
using syntax::KatProblem;

constexpr double reference_milliseconds = 1500;

struct Solved {
  bool equal = false;
  std::size_t pairs = 0;
};

struct Method {
  std::string_view name;
  std::function<std::optional<Solved>(const KatProblem&)> solve;
  bool is_reference = false;
};

std::optional<Solved> by_solver(const KatProblem& problem) {
  const auto decision = optimized::kat::decide(problem, {.options = {.time_limit = std::chrono::seconds(10)}});
  return decision ? std::optional(Solved{decision->verdict.holds, decision->pairs}) : std::nullopt;
}

template <auto Decide>
std::optional<Solved> by_reference(const KatProblem& problem) {
  try {
    const reference::Budget budget(reference::patient_budget);
    const std::optional<reference::kat::TermComparison> verdict = Decide(reference::kat::normalize(problem).value());
    return verdict ? std::optional(Solved{verdict->equal(), verdict->pairs}) : std::nullopt;
  } catch (const reference::OutOfBudget&) {
    return std::nullopt;
  }
}

void print_columns(std::string_view title, const std::vector<Method>& methods) {
  fmt::print("\n{}\n{:<27}", title, "");
  for (const Method& method : methods) fmt::print(" |{:>7} {:<28}", "", method.name);
  fmt::print("\n{:>7}{:>6}{:>5}  {:<7}", "actions", "tests", "size", "");
  for (std::size_t i = 0; i < methods.size(); ++i)
    fmt::print(" |{:>8}{:>8}{:>9}{:>11}", "decided", "|H|", "equal", "us each");
  fmt::print("\n");
}

// The first method must decide every problem, and the others must agree with it.
void print_comparison(KatRun& run, Dimensions dimensions, std::string_view label,
                      const std::vector<KatProblem>& problems, const std::vector<Method>& methods) {
  fmt::print("{:>7}{:>6}{:>5}  {:<7}", dimensions.actions, dimensions.tests, dimensions.size, label);
  std::vector<std::optional<bool>> verdicts(problems.size());
  for (const Method& method : methods) {
    double decided = 0;
    double pairs = 0;
    double equal = 0;
    const Stopwatch watch;
    for (std::size_t i = 0; i < problems.size(); ++i) {
      if (method.is_reference && watch.wall() > reference_milliseconds) break;
      const std::optional<Solved> solved = method.solve(problems[i]);
      run.faults += (solved ? verdicts[i] == !solved->equal : !method.is_reference) ? 1 : 0;
      if (!solved) continue;
      verdicts[i] = solved->equal;
      decided += 1;
      pairs += static_cast<double>(solved->pairs);
      equal += solved->equal ? 1 : 0;
    }
    if (decided == 0) {
      fmt::print(" |{:>8}{:>28}", 0, "");
    } else {
      fmt::print(" |{:>8}{:>8.2f}{:>8.2f}%{:>11.1f}", decided, pairs / decided, 100 * equal / decided,
                 1000 * watch.cpu() / decided);
    }
  }
  fmt::print("\n");
}

}  // namespace

void run_table1(KatRun& run) {
  const std::vector<Method> methods = {{"solver", by_solver},
                                       {"reference: equiv", by_reference<reference::kat::decide_by_reduction>, true}};
  print_columns("Uniformly random terms against themselves and the next, and pairs made equal by laws", methods);
  fuzz::Random random(fuzz::Seed{1});
  for (const auto& [actions, tests] : {std::pair<std::size_t, std::size_t>{5, 5}, {10, 10}, {15, 15}, {15, 100}}) {
    for (const std::size_t size : {50, 100}) {
      const Dimensions dimensions{.size = size, .actions = actions, .tests = tests};
      const fuzz::kat::UniformTerms uniform(dimensions);
      std::vector<KatProblem> itself;
      std::vector<KatProblem> next;
      std::vector<KatProblem> by_laws;
      for (syntax::Term term = uniform.draw(random); itself.size() < run.count; term = next.back().claim.right) {
        itself.push_back({{.left = term, .right = term}});
        next.push_back({{.left = term, .right = uniform.draw(random)}});
        // This generator counts leaves, which are about half of the nodes.
        by_laws.push_back({fuzz::kat::random_equal_pair({size / 2, actions, tests}, random)});
      }
      print_comparison(run, dimensions, "itself", itself, methods);
      print_comparison(run, dimensions, "next", next, methods);
      print_comparison(run, dimensions, "laws", by_laws, methods);
    }
  }
}

void run_reduction(KatRun& run) {
  const std::vector<Method> methods = {
      {"solver", by_solver},
      {"reference: equivA", by_reference<reference::kat::decide_by_equiv_a>, true},
      {"reference: e + u r u", by_reference<reference::kat::decide_by_reduction>, true}};
  print_columns("Random Hoare problems, with all their assumptions and with one left out", methods);
  fuzz::Random random(fuzz::Seed{2});
  for (const Dimensions dimensions :
       {Dimensions{3, 3, 3}, Dimensions{6, 4, 4}, Dimensions{12, 6, 6}, Dimensions{24, 8, 8}}) {
    std::vector<KatProblem> problems;
    while (problems.size() < run.count) problems.push_back(fuzz::kat::random_hoare_problem(dimensions, random));
    print_comparison(run, dimensions, "all", problems, methods);
    for (KatProblem& problem : problems) {
      random.shuffle(problem.assumptions);
      if (!problem.assumptions.empty()) problem.assumptions.pop_back();
    }
    print_comparison(run, dimensions, "but one", problems, methods);
  }
}

}  // namespace arden::bench
