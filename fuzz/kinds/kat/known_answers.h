// Cases whose answers are known without an oracle, at any number of tests.
#pragma once

#include <string>
#include <variant>

#include "fuzz/base/random.h"
#include "fuzz/kinds/kat/expr.h"
#include "fuzz/model/feature.h"

namespace arden::fuzz::kat {

struct KnownAnswer {
  std::string law;
  Expr problem;
  std::variant<bool, Expr> answer;  // the verdict, or a problem with the same one
};

// It steers by `allowed`, but can overstep it: the caller checks.
KnownAnswer known_answer(Features allowed, Random& random);

}  // namespace arden::fuzz::kat
