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

constexpr std::size_t programs_for_a_process = 1000;
constexpr std::size_t most_bytes_remembered = std::size_t{8} << 20;

}  // namespace

void Prover::begin_program() {
  deadline_ = Clock::now() + options_.time_limit;
  declarations_.clear();
  meaning_.clear();
  unsent_.clear();
  // A reset costs more than most proofs. Leaving the program's scope forgets all but its recursive functions.
  if (++programs_ % programs_for_a_process == 0) process_.reset();
  if (process_) unsent_ = "(pop)(push)";
}

std::chrono::milliseconds Prover::time_left() const {
  return std::max(std::chrono::milliseconds(0), std::chrono::ceil<std::chrono::milliseconds>(deadline_ - Clock::now()));
}

void Prover::declare(const std::string& commands, const std::string& meaning) {
  meaning_ += meaning;
  declarations_ += commands;
  unsent_ += commands;
}

// Between queries two scopes are open: the program's, and the last query's, which keeps its model at hand.
void Prover::prepare() {
  const bool fresh = !process_;
  if (fresh) process_.emplace(options_.z3_program);
  if (!fresh && unsent_.empty()) return;
  const auto reply = process_->run((fresh ? "(push)" + declarations_ : "(pop)" + unsent_) + "(push)", deadline_);
  unsent_.clear();
  if (reply == "") return;
  process_.reset();
  if (time_left().count() > 0) give_up("cannot run " + options_.z3_program + ": is Debian's package z3 installed?");
}

std::optional<std::string> Prover::converse(const std::string& commands, Clock::time_point deadline) {
  deadline = std::min(deadline, deadline_);
  if (Clock::now() >= deadline) return std::nullopt;
  prepare();
  if (!process_) return std::nullopt;
  std::optional<std::string> reply = process_->run("(pop)(push)" + commands, deadline);
  if (!reply || reply->find("(error") != std::string::npos) process_.reset();
  return reply;
}

// Starting Z3 does not count against the attempt's share of the time.
Satisfiable Prover::attempt(const std::string& commands, int percent, Clock::time_point deadline) {
  if (Clock::now() < std::min(deadline, deadline_)) prepare();
  const auto reply =
      converse(commands, std::min(deadline, Clock::now() + options_.obligation_time_limit * percent / 100));
  // Z3 goes on after an error, so an answer counts only if it is all that was printed.
  if (reply == "sat\n") return Satisfiable::yes;
  if (reply == "unsat\n") return Satisfiable::no;
  if (reply && reply != "unknown\n") process_.reset();
  return Satisfiable::unknown;
}

std::optional<Satisfiable> Prover::recall(const std::string& commands) const {
  const auto earlier = answers_.find(meaning_ + commands);
  return earlier == answers_.end() ? std::nullopt : std::optional(earlier->second);
}

Satisfiable Prover::remember(const std::string& commands, Satisfiable answer) {
  if (answer == Satisfiable::unknown) return answer;
  bytes_remembered_ += meaning_.size() + commands.size();
  if (bytes_remembered_ <= most_bytes_remembered) return answers_[meaning_ + commands] = answer;
  answers_.clear();
  bytes_remembered_ = 0;
  return answer;
}

// A yes is asked again, for the sake of its model.
Satisfiable Prover::check(const std::string& commands, Effort effort) {
  if (recall(commands) == Satisfiable::no) return Satisfiable::no;
  for (const auto& [command, percent] : attempts) {
    const Satisfiable answer = attempt(commands + std::string(command), percent, deadline_);
    if (answer != Satisfiable::unknown || effort == Effort::aside) return remember(commands, answer);
  }
  return Satisfiable::unknown;
}

bool Prover::is_contradiction(const std::string& formula) {
  const std::string commands = "(assert " + formula + ")";
  return recall(commands) != Satisfiable::yes && check(commands, Effort::aside) == Satisfiable::no;
}

Satisfiable Prover::check_guess(const std::string& commands, Clock::time_point deadline) {
  if (recall(commands) == Satisfiable::no) return Satisfiable::no;
  const Satisfiable answer = attempt(commands + std::string(by_new_arithmetic), 2, deadline);
  return remember(commands, answer != Satisfiable::unknown
                                ? answer
                                : attempt(commands + std::string(by_old_arithmetic), 4, deadline));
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
