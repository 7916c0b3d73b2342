#include "fuzz/kinds/hoare/bare_loops.h"

#include <fmt/core.h>

#include <string_view>

#include "syntax/hoare/parser.h"

namespace arden::fuzz::hoare {
namespace {

// One turn of a loop over i from 0 to n, and what then holds of x, which starts as {0}. {1} and {2} are above 0.
struct Turn {
  Features needs;
  std::string_view body;
  std::string_view outcome;
};

const Turn bare_turns[] = {
    {{}, "x := x + {1}", "x = {0} + {1} * n"},
    {{}, "x := x - {1}; y := y + {1}", "x + y = {0}"},
    {{}, "j := 0; while j < {2} do x := x + {1}; j := j + 1 od", "x = {0} + {1} * {2} * n"},
    {{}, "x := x + i", "x >= {0}"},
    {{}, "x := x + {1}; {{ x = {0} + {1} * (i + 1) & i < n }} skip", "x = {0} + {1} * n"},
    {{Feature::program_branch}, "if i < m then x := x + {1} else y := y + {1} fi", "x + y = {0} + {1} * n"},
    {{Feature::program_branch}, "if x < {0} + {2} then x := x + 1 fi", "x <= {0} + {2}"},
    {{Feature::program_division}, "x := x + 2 * {1}", "x % 2 = {0} % 2"},
    {{Feature::program_division}, "y := {2} / (n - i)", "x = {0}"},
};

}  // namespace

syntax::Program right_program_with_bare_loops(Features allowed, Random& random) {
  Turn turn = random.pick(bare_turns);
  while (!turn.needs.within(allowed)) turn = random.pick(bare_turns);
  const std::size_t numbers[] = {random.below(4), random.between(1, 3), random.between(1, 3)};
  const auto filled = [&](std::string_view part) {
    return fmt::format(fmt::runtime(part), numbers[0], numbers[1], numbers[2]);
  };
  const std::string_view then = random.one_in(4) ? "; while i > 0 do i := i - 1 od" : "";
  return syntax::parse_program(
             fmt::format("{{ n >= 0 }} x := {}; y := 0; i := 0; while i < n do {}; i := i + 1 od{} {{ {} }}",
                         numbers[0], filled(turn.body), then, filled(turn.outcome)))
      .value();
}

}  // namespace arden::fuzz::hoare
