// Every threshold at which the solver changes its method. No verdict depends on them, and the fuzzer sets them low
// to reach on small claims what otherwise only large ones do.
#pragma once

#include <cstddef>

#include "arden/kat.h"

namespace arden::optimized::kat {

struct Tuning {
  bool samples = true;  // Look among the sample atoms before searching.
  bool sat = true;      // Ask the SAT solver where a decision diagram is over its budget.
  bool sweep = true;    // Try the single pass for claims of the form e = 0.

  std::size_t gate_steps = 100;        // The budget for the diagram of one gate. With 0, no diagram is built.
  std::size_t image_steps = 500'000;   // The budget for all the diagrams of one image.
  std::size_t kept_nodes = 1'000'000;  // The table of diagrams is emptied when it holds more.
  std::size_t idle_gates = 500;        // The SAT solver is replaced when it holds many more gates than a query needs.
  std::size_t local_rounds = 64;       // Rounds of adding only the broken implications, before all are added.
  std::size_t listed_cases = 3;        // Cases of an image that are listed before diagrams are tried.
  std::size_t whole_moves = 4096;      // Moves, beyond a few for each term, after which runs are taken by openings.
  std::size_t moves_of_a_pair = 128;   // More than this from one pair has the same effect,
  std::size_t targets_of_an_action = 16;  // and so have more than this under one action.

  static Tuning of(KatStrategy strategy) {
    constexpr std::size_t unlimited = ~std::size_t{0};
    switch (strategy) {
      case KatStrategy::bdd:
        return {.samples = false, .sat = false, .gate_steps = unlimited, .image_steps = unlimited, .listed_cases = 0};
      case KatStrategy::sat:
        return {.samples = false, .gate_steps = 0, .image_steps = 0};
      default:
        return {};
    }
  }
};

}  // namespace arden::optimized::kat
