#include "fuzz/model/finding.h"

#include <utility>

namespace arden::fuzz {

Case raw_case(std::string bytes) {
  static constexpr syntax::Field fields[] = {{"input", &Case::input, syntax::Field::Holds::bytes}};
  static constexpr syntax::Form form{"raw", fields};
  return {.kind = Kind(form), .input = std::move(bytes)};
}

}  // namespace arden::fuzz
