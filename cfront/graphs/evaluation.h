// Turns expressions into steps: those that are run for their effects, and those that decide where to go.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "cfront/graphs/draft.h"

namespace arden::cfront {

struct Arm {
  Values values;
  Label target{};
  std::string shown;
};

// What a variable may be set to and still be a flag.
enum class Admits { constants, conditions_too };
using Candidates = std::map<const Local*, Admits>;

// The expressions must outlive the draft.
class Evaluation {
 public:
  Evaluation(Meanings& meanings, Candidates flags) : meanings_(meanings), flags_(std::move(flags)) {}
  virtual ~Evaluation() = default;

  Draft& draft() { return draft_; }
  // Those that were taken for flags, but turned up within an action or a test. If there are any, the draft is void.
  const std::set<const Local*>& false_flags() const { return false_flags_; }

 protected:
  bool is_flag(const Local* local) const { return flags_.contains(local); }

  void discard(const Expression& expression);
  void branch(const Expression& condition, Label yes, Label no);
  // Evaluates once, and goes to the first arm that has the value.
  void select(const Expression& expression, std::vector<Arm> arms, Label otherwise);
  void give_back(const Expression& result, std::uint32_t line);

  // Of a statement expression whose value is not used.
  virtual void run_block(const Tree& block) = 0;

 private:
  void act(Symbol action, std::uint32_t line);
  void note_false_flags(const Symbol& symbol);
  void test(const Step& pattern, Interval type, const std::vector<Arm>& arms, Label otherwise);
  void compare(const Expression& comparison, Label yes, Label no);
  void assign(const Expression& assignment);
  void set_flag(const Expression& flag, Wide value, std::uint32_t line);
  void record_in(const Expression& flag, const Expression& outcome);
  std::optional<Wide> constant_after_setting_flags(const Expression& expression) const;

  Meanings& meanings_;
  Candidates flags_;
  std::set<const Local*> false_flags_;
  Draft draft_;
};

}  // namespace arden::cfront
