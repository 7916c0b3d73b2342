#include "optimized/hoare/prover.h"

#include <algorithm>
#include <string_view>

namespace arden::optimized::hoare {
namespace {

struct Attempt {
  std::string_view command;
  int percent;  // of the time for one obligation
};

// Where one of Z3's procedures is lost, another often answers at once. The first costs least to set up, and the
// second, Z3's older arithmetic, is often the faster on long chains of values.
constexpr std::string_view by_new_arithmetic = "(check-sat)";
constexpr std::string_view by_old_arithmetic = "(check-sat-using (using-params smt :arith.solver 2))";
constexpr Attempt attempts[] = {{by_new_arithmetic, 5},
                                {by_old_arithmetic, 15},
                                {"(check-sat-using default)", 15},
                                {by_new_arithmetic, 35},
                                {by_old_arithmetic, 30}};

}  // namespace

void Prover::begin_program() {
  deadline_ = Clock::now() + options_.time_limit;
  declarations_.clear();
  unsent_.clear();
  // Without a reset, an answer could depend on the programs that came before.
  if (process_ && process_->run("(reset)(push)", deadline_) != "") process_.reset();
}

std::chrono::milliseconds Prover::time_left() const {
  return std::max(std::chrono::milliseconds(0), std::chrono::ceil<std::chrono::milliseconds>(deadline_ - Clock::now()));
}

void Prover::declare(const std::string& commands) {
  declarations_ += commands;
  unsent_ += commands;
}

// Between queries one scope is open, which keeps the last model at hand.
void Prover::prepare() {
  const bool fresh = !process_;
  if (fresh) process_.emplace(options_.z3_program);
  if (!fresh && unsent_.empty()) return;
  const auto reply = process_->run((fresh ? declarations_ : "(pop)" + unsent_) + "(push)", deadline_);
  unsent_.clear();
  if (reply == "") return;
  process_.reset();
  if (time_left().count() > 0) give_up("cannot run " + options_.z3_program + ": is Debian's package z3 installed?");
}

Satisfiable Prover::check(const std::string& commands, Effort effort) {
  for (const Attempt& attempt : attempts) {
    if (time_left().count() > 0) prepare();
    if (!process_ || time_left().count() == 0) break;
    const auto deadline = std::min(deadline_, Clock::now() + options_.obligation_time_limit * attempt.percent / 100);
    const auto reply = process_->run("(pop)(push)" + commands + std::string(attempt.command), deadline);
    // Z3 goes on after an error, so an answer counts only if it is all that was printed.
    if (reply == "sat\n") return Satisfiable::yes;
    if (reply == "unsat\n") return Satisfiable::no;
    if (reply != "unknown\n") process_.reset();
    if (effort == Effort::aside) break;
  }
  return Satisfiable::unknown;
}

std::optional<mpz_class> Prover::value_of(const std::string& term) {
  if (!process_) return std::nullopt;
  const auto deadline = std::min(deadline_, Clock::now() + options_.obligation_time_limit);
  std::optional<std::string> reply = process_->run("(eval " + term + " :completion true)", deadline);
  if (!reply) process_.reset();
  std::string digits = reply.value_or("");
  std::erase_if(digits, [](char c) { return c == '(' || c == ')' || c == ' ' || c == '\n'; });  // as in (- 3)
  mpz_class value;
  return value.set_str(digits, 10) == 0 ? std::optional(value) : std::nullopt;
}

}  // namespace arden::optimized::hoare
