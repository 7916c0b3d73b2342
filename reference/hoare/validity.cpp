// Z3 can overrun its own timeout, so it works on a thread that the caller stops waiting for.
#include <z3++.h>

#include <algorithm>
#include <future>
#include <memory>
#include <thread>
#include <utility>

#include "reference/hoare/formulas.h"

namespace arden::reference::hoare {
namespace {

using Validities = std::vector<std::optional<bool>>;

struct Attempt {
  unsigned arithmetic;  // which of Z3's solvers
  int share;            // A formula gets this fraction of the time that is left.
};

// The older solver heeds timeouts better, and is not the one that the verifier tries first. The newer one is needed
// where products meet recursive functions, as in the factorial.
constexpr Attempt attempts[] = {{2, 20}, {6, 3}, {2, 2}};

constexpr std::size_t scripts_for_a_context = 500;

// A context remembers a recursive definition, so no two scripts may share the name of a function.
std::string with_functions_numbered(const std::string& script, std::size_t number) {
  std::string result;
  for (std::size_t i = 0; i < script.size(); ++i) {
    result += script[i];
    const bool function_follows = (script[i] == ' ' || script[i] == '(') && script.compare(i + 1, 9, "function_") == 0;
    if (function_follows) result += "script" + std::to_string(number) + "_";
  }
  return result;
}

Validities ask_z3(const std::shared_ptr<z3::context>& context, const std::string& script, std::size_t count,
                  std::chrono::steady_clock::time_point deadline) {
  Validities answers(count);
  try {
    const z3::expr_vector negations = context->parse_string(script.c_str());
    for (const auto [arithmetic, share] : attempts) {
      if (std::ranges::count(answers, std::optional<bool>()) == 0) break;
      z3::solver solver(*context, z3::solver::simple());
      solver.set("arith.solver", arithmetic);
      for (std::size_t i = 0; i < count; ++i) {
        const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - std::chrono::steady_clock::now());
        if (answers[i] || left.count() <= 0) continue;
        solver.set("timeout", static_cast<unsigned>(left.count() / share + 1));
        solver.push();
        solver.add(negations[static_cast<int>(i)]);
        if (const z3::check_result result = solver.check(); result != z3::unknown) answers[i] = result == z3::unsat;
        solver.pop();
      }
    }
  } catch (const z3::exception&) {
    return answers;
  }
  return answers;
}

}  // namespace

Validities are_valid(const std::string& declarations, const std::vector<Formula>& formulas,
                     std::chrono::milliseconds limit) {
  if (formulas.empty()) return {};
  std::string script = declarations;
  for (const Formula& formula : formulas) script += list("assert", {list("not", {formula})});

  // Making a context takes longer than most proofs, so one is kept for a while.
  thread_local std::shared_ptr<z3::context> kept;
  thread_local std::size_t scripts = 0;
  script = with_functions_numbered(script, ++scripts);
  const bool may_keep = scripts % scripts_for_a_context != 0;
  const auto context = kept ? std::exchange(kept, nullptr) : std::make_shared<z3::context>();

  std::packaged_task task(ask_z3);
  std::future<Validities> answers = task.get_future();
  std::thread worker(std::move(task), context, script, formulas.size(), std::chrono::steady_clock::now() + limit);
  if (answers.wait_for(2 * limit) == std::future_status::timeout) {
    worker.detach();
    return Validities(formulas.size());
  }
  worker.join();
  Validities result = answers.get();
  if (may_keep && std::ranges::count(result, std::optional<bool>()) == 0) kept = context;
  return result;
}

}  // namespace arden::reference::hoare
