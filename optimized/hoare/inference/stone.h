// Works out one stepping stone from the assertions and stones just before it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "optimized/hoare/inference/inquiry.h"
#include "optimized/hoare/inference/shape.h"

namespace arden::optimized::hoare {

struct Stone {
  Expressions conjectures;  // those that hold
  Expressions facts;        // these, and the shape
  // States that span the shape. Taken through the next `if`s, they mostly span the next one, which spares Z3 a search
  // for each bound.
  std::vector<std::map<std::string, mpz_class>> witnesses;
};

// `ways` are all the passages to the stone, and the frame's terms are variables. Nothing if Z3 was unsure.
std::optional<Stone> lay_stone(const Inquiry& inquiry, const std::vector<const Passage*>& ways,
                               const std::map<PointId, Stone>& earlier, const Frame& frame, Expressions conjectures);

}  // namespace arden::optimized::hoare
