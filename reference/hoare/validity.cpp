// Z3 can overrun its own timeout, so it works on a thread that the caller stops waiting for.
#include <z3++.h>

#include <algorithm>
#include <future>
#include <map>
#include <memory>
#include <thread>
#include <utility>

#include "reference/hoare/formulas.h"

namespace arden::reference::hoare {
namespace {

using Validities = std::vector<std::optional<bool>>;

struct Attempt {
  unsigned arithmetic;  // which of Z3's solvers
  int share;            // A formula gets this fraction of the time.
};

// The older solver heeds timeouts better, and is not the one that the verifier tries first. The newer one is needed
// where products meet recursive functions, as in the factorial.
constexpr Attempt attempts[] = {{2, 20}, {6, 3}, {2, 2}};

constexpr std::size_t scripts_for_a_context = 500;
constexpr std::size_t most_remembered = 4096, longest_remembered = 16'384;

// Making a context or a solver, or setting its time limit, takes longer than most proofs.
class WarmZ3 {
 public:
  z3::context context;

  z3::solver& solver_for(unsigned arithmetic, unsigned milliseconds) {
    auto& [solver, limit] = solvers_[arithmetic];
    if (!solver) solver.emplace(context, z3::solver::simple()).set("arith.solver", arithmetic);
    if (std::exchange(limit, milliseconds) != milliseconds) solver->set("timeout", milliseconds);
    return *solver;
  }

  void drop_solvers() { solvers_.clear(); }

 private:
  std::map<unsigned, std::pair<std::optional<z3::solver>, unsigned>> solvers_;
};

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

// Z3 can be wrong about a model, so one in which the formula is false settles nothing.
std::optional<bool> has_no_model(z3::solver& solver, const z3::expr& formula) {
  solver.push();
  solver.add(formula);
  const z3::check_result result = solver.check();
  const bool is_refuted = result == z3::sat && solver.get_model().eval(formula, true).is_false();
  solver.pop();
  return result == z3::unknown || is_refuted ? std::nullopt : std::optional(result == z3::unsat);
}

Validities ask_z3(const std::shared_ptr<WarmZ3>& warm, const std::string& script, std::size_t count,
                  std::chrono::milliseconds limit, Extent extent) {
  const auto deadline = std::chrono::steady_clock::now() + limit;
  Validities answers(count);
  try {
    const z3::expr_vector negations = warm->context.parse_string(script.c_str());
    for (const auto [arithmetic, share] : attempts) {
      for (std::size_t i = 0; i < count; ++i) {
        if (answers[i] || std::chrono::steady_clock::now() >= deadline) continue;
        z3::solver& solver = warm->solver_for(arithmetic, static_cast<unsigned>(limit.count() / share + 1));
        answers[i] = has_no_model(solver, negations[static_cast<int>(i)]);
        if (!answers[i]) warm->drop_solvers();
        if (answers[i] == false && extent == Extent::to_the_first_invalid) return answers;
      }
    }
  } catch (const z3::exception&) {
    return answers;
  }
  return answers;
}

bool is_settled(const Validities& answers, Extent extent) {
  return std::ranges::count(answers, std::optional<bool>()) == 0 ||
         (extent == Extent::to_the_first_invalid && std::ranges::count(answers, std::optional(false)) > 0);
}

Validities ask_in_time(const std::string& declarations, const std::vector<Formula>& formulas,
                       std::chrono::milliseconds limit, Extent extent) {
  std::string script = declarations;
  for (const Formula& formula : formulas) script += list("assert", {list("not", {formula})});

  thread_local std::shared_ptr<WarmZ3> kept;
  thread_local std::size_t scripts = 0;
  script = with_functions_numbered(script, ++scripts);
  const auto warm = kept ? std::exchange(kept, nullptr) : std::make_shared<WarmZ3>();

  std::packaged_task task(ask_z3);
  std::future<Validities> answers = task.get_future();
  std::thread worker(std::move(task), warm, script, formulas.size(), limit, extent);
  if (answers.wait_for(2 * limit) == std::future_status::timeout) {
    warm->context.interrupt();
    worker.detach();
    return Validities(formulas.size());
  }
  worker.join();
  Validities result = answers.get();
  // A solver keeps what it unfolded of a recursive function, and grows slow.
  if (declarations.find("define-fun-rec") != std::string::npos) warm->drop_solvers();
  if (scripts % scripts_for_a_context != 0 && is_settled(result, extent)) kept = warm;
  return result;
}

}  // namespace

Validities are_valid(const std::string& declarations, const std::vector<Formula>& formulas,
                     std::chrono::milliseconds limit, Extent extent) {
  // Programs that differ in one place share most of their formulas, letter for letter.
  thread_local std::map<std::string, bool> remembered;
  if (remembered.size() > most_remembered) remembered.clear();
  Validities answers(formulas.size());
  std::vector<Formula> open;
  for (std::size_t i = 0; i < formulas.size(); ++i) {
    const auto earlier = remembered.find(formulas[i] + declarations);
    if (earlier != remembered.end()) answers[i] = earlier->second;
    if (earlier == remembered.end()) open.push_back(formulas[i]);
  }
  if (is_settled(answers, extent)) return answers;
  const Validities fresh = ask_in_time(declarations, open, limit, extent);
  for (std::size_t i = 0, next = 0; i < formulas.size(); ++i) {
    if (answers[i]) continue;
    answers[i] = fresh[next++];
    const bool is_short = formulas[i].size() + declarations.size() <= longest_remembered;
    if (answers[i] && is_short) remembered.emplace(formulas[i] + declarations, *answers[i]);
  }
  return answers;
}

}  // namespace arden::reference::hoare
