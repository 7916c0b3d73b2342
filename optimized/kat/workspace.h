// The parts that the searches work with.
#pragma once

#include "optimized/kat/guards/atoms.h"
#include "optimized/kat/steps.h"
#include "optimized/kat/terms.h"

namespace arden::optimized::kat {

struct Workspace {
  const Tuning& tuning;
  Meter& meter;
  Circuit& circuit;
  Terms& terms;
  Atoms& atoms;
  Steps& steps;
};

}  // namespace arden::optimized::kat
