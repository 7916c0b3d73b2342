// How the cost of verifying grows with the program. Each family is timed at one size and at ten times that, from text
// to verdict as `arden hoare` does it, in CPU time that includes Z3's.
#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <functional>
#include <limits>
#include <string>

#include "fuzz/kinds/hoare/diagnosis.h"
#include "fuzz/kinds/hoare/families.h"

namespace {

namespace hoare = arden::fuzz::hoare;

double cpu_seconds() {
  double total = 0;
  for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    getrusage(who, &usage);
    for (const timeval time : {usage.ru_utime, usage.ru_stime}) total += time.tv_sec + time.tv_usec / 1e6;
  }
  return total;
}

// The best of three, or infinity if the program is not verified.
double seconds_to_verify(const std::string& program) {
  double best = std::numeric_limits<double>::infinity();
  for (int run = 0; run < 3; ++run) {
    const double start = cpu_seconds();
    const auto diagnosis = hoare::diagnose(program, {}, hoare::Explain::no);
    if (!diagnosis || diagnosis->report.verdict != arden::HoareVerdict::verified) break;
    best = std::min(best, cpu_seconds() - start);
  }
  return best;
}

struct Family {
  std::string name;
  std::size_t size;
  std::function<std::string(std::size_t)> program;
};

}  // namespace

int main() {
  const Family families[] = {
      {"statements, 2 in 5 with an assertion", 500, [](std::size_t n) { return hoare::staged_program(n / 10); }},
      {"x := x + x", 100, [](std::size_t n) { return hoare::repeated_program("x > 0", "x := x + x", n, "x > 0"); }},
      {"ifs that count", 20,
       [](std::size_t n) {
         return hoare::repeated_program("y = 0", "if c@ > 0 then y := y + 1 else y := y + 2 fi", n,
                                        fmt::format("y >= {}", n));
       }},
      {"ifs that keep a maximum", 20,
       [](std::size_t n) { return hoare::repeated_program("true", "if a[@] > m then m := a[@] fi", n, "m >= a[0]"); }},
      {"ifs that write an array", 20,
       [](std::size_t n) {
         return hoare::repeated_program("true", "if c@ > 0 then a[@] := 1 else a[@] := 2 fi", n, "a[0] > 0");
       }},
  };
  const double fixed = seconds_to_verify("{ true } skip { true }");
  fmt::print("Starting up takes {:.3f} s, which the net ratio leaves out.\n\n", fixed);
  fmt::print("{:<38} {:>5} {:>9} {:>9} {:>7} {:>10}\n", "family", "n", "n (s)", "10 n (s)", "ratio", "net ratio");
  bool all_verified = true;
  for (const auto& [name, size, program] : families) {
    const double small = seconds_to_verify(program(size));
    const double large = seconds_to_verify(program(10 * size));
    all_verified = all_verified && small + large < std::numeric_limits<double>::infinity();
    // A difference that is small beside the start-up is only noise.
    const std::string net = small > 1.5 * fixed ? fmt::format("{:.1f}", (large - fixed) / (small - fixed)) : "-";
    fmt::print("{:<38} {:>5} {:>9.3f} {:>9.3f} {:>7.1f} {:>10}\n", name, size, small, large, large / small, net);
  }
  return all_verified ? 0 : 1;
}
