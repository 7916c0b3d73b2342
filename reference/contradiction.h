#pragma once

#include <stdexcept>

namespace arden::reference {

// Two of the reference's methods gave different answers.
class Contradiction : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

}  // namespace arden::reference
