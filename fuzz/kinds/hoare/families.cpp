#include "fuzz/kinds/hoare/families.h"

#include <fmt/core.h>

namespace arden::fuzz::hoare {

std::string staged_program(std::size_t stages) {
  std::string text = "{ s = 0 & y >= 0 }\n";
  for (std::size_t stage = 0; stage < stages; ++stage) {
    text += fmt::format(R"(x := s + 1; y := y + {0}
{{ x = {1} & y >= 0 }}
if x > y then a[{0}] := x else a[{0}] := y fi
{{ x = {1} & y >= 0 & a[{0}] >= x }}
i := 0;
while i < 2 invariant i <= 2 & x = {1} + i & y >= 0 do x := x + 1; i := i + 1 od;
s := x
{{ s = {2} & y >= 0 }}
)",
                        stage, 3 * stage + 1, 3 * stage + 3);
  }
  return text;
}

std::string repeated_program(const std::string& pre, const std::string& step, std::size_t times,
                             const std::string& post) {
  std::string text = "{ " + pre + " }\n";
  for (std::size_t time = 0; time < times; ++time) {
    for (const char c : step) text += c == '@' ? std::to_string(time) : std::string(1, c);
    text += ";\n";
  }
  return text + "{ " + post + " }\n";
}

}  // namespace arden::fuzz::hoare
