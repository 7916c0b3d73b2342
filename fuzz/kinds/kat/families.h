// True problems that scale with one number, each hard for an engine in a way of its own.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "fuzz/base/random.h"
#include "fuzz/kinds/kat/expr.h"

namespace arden::fuzz::kat {

struct Family {
  std::string_view name;
  bool scales_tests;  // The number is about that of the tests. Otherwise it is a length or a number of actions.
  std::size_t most;
  Expr (*make)(std::size_t number, Random& random);
};

const std::vector<Family>& families();

// With about this many tests. If that is 8 or fewer, it may be long or have many actions instead.
Expr family_problem(std::size_t tests, Random& random);

}  // namespace arden::fuzz::kat
