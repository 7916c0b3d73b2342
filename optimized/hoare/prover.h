// Asks Z3 whether formulas can hold, within the time limits, and reads its models.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <string>
#include <unordered_map>

#include "arden/hoare.h"
#include "optimized/hoare/z3_process.h"

namespace arden::optimized::hoare {

enum class Satisfiable { yes, no, unknown };

class Prover {
 public:
  explicit Prover(HoareOptions options) : options_(std::move(options)) {}

  // Forgets all that was declared, and starts the clock.
  void begin_program();
  std::size_t program_number() const { return programs_; }
  std::chrono::milliseconds time_left() const;

  void declare(const std::string& commands) { declare(commands, commands); }
  // `meaning` is the same commands without the program's number.
  void declare(const std::string& commands, const std::string& meaning);
  const std::string& declarations() const { return declarations_; }
  const HoareOptions& options() const { return options_; }

  // An aside gets one short attempt: the verdict does not hang on it.
  enum class Effort { obligation, aside };
  // `commands` declare and assert things for this query alone.
  Satisfiable check(const std::string& commands, Effort effort = Effort::obligation);
  // An aside that needs no model.
  bool is_contradiction(const std::string& formula);
  // For a question of inference, of which there are many: two short attempts, and none past `deadline`.
  Satisfiable check_guess(const std::string& commands, Clock::time_point deadline);
  // All that Z3 prints for commands of the same scope as a query's, or nothing if it misses the deadline.
  std::optional<std::string> converse(const std::string& commands, Clock::time_point deadline);

  // The value of an integer term in the model of the last query.
  std::optional<mpz_class> value_of(const std::string& term);

 private:
  void prepare();
  std::optional<Satisfiable> recall(const std::string& commands) const;
  Satisfiable remember(const std::string& commands, Satisfiable answer);
  Satisfiable attempt(const std::string& commands, int percent, Clock::time_point deadline);

  HoareOptions options_;
  Clock::time_point deadline_;
  std::size_t programs_ = 0;
  std::string declarations_;
  std::string meaning_;  // of the declarations
  // An edited program asks most of what it asked before.
  std::unordered_map<std::string, Satisfiable> answers_;
  std::size_t bytes_remembered_ = 0;
  std::optional<Z3Process> process_;
  std::string unsent_;  // what brings the process up to date
};

}  // namespace arden::optimized::hoare
