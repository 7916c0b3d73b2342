// All the ways from one assertion to the next ones, as formulas over the variables at the first.
#pragma once

#include <string>
#include <vector>

#include "optimized/hoare/definitions.h"
#include "optimized/hoare/encoding.h"
#include "optimized/hoare/smt.h"

namespace arden::optimized::hoare {

// The runs that end at an open point, and what the variables then hold.
struct Passage {
  PointId from;
  PointId to;
  std::string taken;
  Store store;
};

// The runs that break an obligation of the user's.
struct Hazard {
  PointId from;
  Obligation obligation;
  std::string broken;
};

struct Stretches {
  Definitions definitions;  // of the names in the formulas
  std::vector<Passage> passages;
  std::vector<Hazard> hazards;
};

Stretches stretches_of(const syntax::Program& program, const Encoding& encoding);

}  // namespace arden::optimized::hoare
