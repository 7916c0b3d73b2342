// Random C functions, and rewrites of them that keep or may break their control flow.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "fuzz/base/random.h"

namespace arden::props {

struct CCondition {
  enum class Kind { leaf, negation, conjunction, disjunction, choice };

  Kind kind = Kind::leaf;
  std::vector<CCondition> operands;
  // Of a leaf. Without a relation it is the truth of `left`.
  std::string left;
  std::string relation;
  std::string right;
  bool is_pure = true;
};

struct CStatement {
  enum class Kind {
    simple,
    block,
    shadow,
    branch,
    while_loop,
    do_loop,
    for_loop,
    selection,
    leave,
    go_on,
    jump,
    label
  };

  Kind kind = Kind::simple;
  std::string text;  // a simple statement, the step of a `for`, or the first value of a variable that shadows
  CCondition condition;
  std::vector<CStatement> parts;
  std::vector<int> numbers;  // the label, or the value for each part of a switch
};

inline constexpr int default_case = 99;
inline constexpr int label_count = 3;

// With `logged_only`, every action is a call that the trace shows and every test is free, so any path can be run.
CStatement random_body(fuzz::Random& random, bool logged_only);

enum class Rewrite { none, sound, with_slip };

// The definition of `int NAME(void)`. A slip may happen to do no harm.
std::string c_text(const CStatement& body, const std::string& name, Rewrite rewrite, fuzz::Random& random);

}  // namespace arden::props
