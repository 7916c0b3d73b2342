// Guards as clauses for CaDiCaL.
//
// Gates are encoded when a query first needs them, and stay for later queries. A solver assigns every variable it
// holds before it answers yes, so it is replaced when most of them have nothing to do with the query.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "optimized/kat/guards/circuit.h"
#include "optimized/kat/tuning.h"

namespace arden::optimized::kat {

class Sat {
 public:
  Sat(Circuit& circuit, Meter& meter, const Tuning& tuning);
  ~Sat();

  // Whether the guard, which is no constant, can hold. If it can, then `settings` make it hold.
  bool solve(Guard guard, const std::vector<bool>& preferred, std::vector<Setting>& settings);

 private:
  struct Backend;

  int literal_of(Guard guard) const;
  void find_cone(Guard guard);
  void restart();
  void encode(std::uint32_t number, const std::vector<bool>& preferred);

  Circuit& circuit_;
  Meter& meter_;
  const Tuning& tuning_;
  std::unique_ptr<Backend> backend_;
  std::vector<int> variables_;          // by gate; 0 if the solver does not hold it
  std::vector<std::uint32_t> encoded_;  // the gates that it holds
  std::vector<std::uint32_t> cone_;     // the gates under the query, inputs first
  std::vector<bool> in_cone_;
};

}  // namespace arden::optimized::kat
