// How the time of the reference's search grows from 100 kB of input to 1 MB, on patterns that make plain backtracking
// quadratic or worse. Each time is the least of three, in seconds of CPU.
#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <limits>
#include <string>

#include "arden/reference.h"

namespace {

using arden::Flavor;

struct Workload {
  Flavor flavor;
  std::string_view pattern;
  std::string_view unit;  // of the input
  bool all = false;
};

double seconds_to_search(const Workload& work, std::size_t bytes) {
  std::string text;
  while (text.size() < bytes) text += work.unit;
  double least = std::numeric_limits<double>::infinity();
  for (int run = 0; run < 3; ++run) {
    const std::clock_t before = std::clock();
    if (!arden::reference::find(work.pattern, text, {.flavor = work.flavor, .all = work.all})) break;
    least = std::min(least, static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC);
  }
  return least;
}

}  // namespace

int main() {
  const Workload workloads[] = {
      {Flavor::pcre, "((a)|(b))*", "ab"},
      {Flavor::pcre, "(a+)+(b)", "a"},
      {Flavor::python, R"((\w+)@(\w+)\.com)", "write to someone@example.com or "},
      {Flavor::python, R"((\w+)@(\w+)\.com)", "write to someone@example.com or ", true},
      {Flavor::java, "(?=(a)*$)(?>a+)b", "a"},
      {Flavor::js, "(?<=^(a*))a", "a", true},
      {Flavor::ruby, "(?<=a|bc)(.*?)x", "abc"},
      {Flavor::rust, "(a*)*b|(a)", "a", true},
      {Flavor::posix, "(a|ab|b)*(b*)", "ab"},
  };
  fmt::print("{:<7} {:<20} {:<6} {:>7} {:>7} {:>6}\n", "flavor", "pattern", "finds", "100 kB", "1 MB", "ratio");
  bool all_decided = true;
  for (const Workload& work : workloads) {
    const double small = seconds_to_search(work, 100'000);
    const double large = seconds_to_search(work, 1'000'000);
    all_decided = all_decided && large < std::numeric_limits<double>::infinity();
    fmt::print("{:<7} {:<20} {:<6} {:>7.3f} {:>7.3f} {:>6.1f}\n", name_of(work.flavor), work.pattern,
               work.all ? "all" : "first", small, large, large / small);
  }
  return all_decided ? 0 : 1;
}
