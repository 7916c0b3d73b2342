#include "fuzz/kinds/kat/families.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <string>

namespace arden::fuzz::kat {
namespace {

using Lines = std::vector<std::string>;

// The pattern for each i from 1 to n, with i for {0} and i + 1 for {1}.
Lines numbered(std::size_t n, std::string_view pattern) {
  Lines lines;
  for (std::size_t i = 1; i <= n; ++i) lines.push_back(fmt::format(fmt::runtime(pattern), i, i + 1));
  return lines;
}

std::string listed(const Lines& lines, std::string_view separator) {
  return fmt::to_string(fmt::join(lines, separator));
}

std::string series(std::size_t n, std::string_view pattern, std::string_view separator) {
  return listed(numbered(n, pattern), separator);
}

std::string power(std::string_view factor, std::size_t n) { return n == 0 ? "1" : series(n, factor, " "); }

Lines shuffled(Lines lines, Random& random) {
  random.shuffle(lines);
  return lines;
}

// Each subset of the guards leads to another set of derivatives.
Expr fan_out(std::size_t n, Random& /*random*/) {
  return problem_from(series(n, "[t{0}] a p{0}", " + ") + " = " + series(n, "[t{0}] a (p{0} + p{0} [t{0}])", " + "));
}

Expr commuting_tests(std::size_t n, Random& random) {
  const std::string tests = series(n, "[t{0}]", " ");
  const char* spelling = random.pick({"[t{0}] p = p [t{0}]", "[t{0}] p [!t{0}] + [!t{0}] p [t{0}] = 0"});
  return problem_from(fmt::format("{0} p* = p* {0}", tests), numbered(n, spelling));
}

Expr implication_chain(std::size_t n, Random& random) {
  const char* claim =
      random.pick({"[t1] <= [t{0}]", "p [t1 & !t{0}] = 0", "([t1] p)* [!t{0}] = ([t1] p)* [!t1 & !t{0}]"});
  return problem_from(fmt::format(fmt::runtime(claim), n), shuffled(numbered(n - 1, "[t{0}] <= [t{1}]"), random));
}

Expr triple_chain(std::size_t n, Random& random) {
  const std::size_t steps = std::max<std::size_t>(n - 1, 1);
  const std::string action = steps < 20 && random.one_in(3) ? "p" : "p{0}";
  return problem_from(fmt::format("[t1] {} [!t{}] = 0", power(action, steps), steps + 1),
                      shuffled(numbered(steps, "[t{0}] " + action + " <= " + action + " [t{1}]"), random));
}

Expr idle_actions(std::size_t n, Random& random) {
  const std::string action = random.pick({"p", "p{0}"});
  const std::string tests = series(n, "t{0}", action == "p" ? " | " : " & ");
  return problem_from(fmt::format("[{0}] {1} q = [{0}] q", tests, action == "p" ? "p p" : power(action, n)),
                      numbered(n, "[t{0}] " + action + " = [t{0}]"));
}

// Only one atom gets to the last branch.
Expr else_if_chain(std::size_t n, Random& random) {
  const std::string any = listed(shuffled(numbered(n, "t{0}"), random), " | ");
  return problem_from(
      fmt::format("{0} q {1} = [{2}] p + [!({2})] q", series(n, "[t{0}] p + [!t{0}] (", ""), std::string(n, ')'), any));
}

// A run of ifs without else. One side splits each way past a statement by the test before it, so a near miss may
// differ only after that earlier statement has acted.
Expr optional_statements(std::size_t n, Random& random) {
  const std::size_t length = std::max<std::size_t>(n, 3) - 1;
  const Lines sides =
      shuffled({series(length, "([t{1}] p{1} + [!t{1}])", " ") + " q*",
                series(length, "([t{1}] p{1} + [!t{1} & t{0}] + [!t{1} & !t{0}])", " ") + " (1 + q q*)"},
               random);
  return problem_from(listed(sides, " = "));
}

// A BDD of the guard is exponential if the tests are ordered as they first appear, or by name.
Expr scattered_pairs(std::size_t n, Random& random) {
  const std::size_t pairs = (n + 1) / 2;
  const std::string first = fmt::format("[{}] q", series(pairs, "a{0}", " & "));
  const std::string none = listed(shuffled(numbered(pairs, "(!a{0} | !b{0})"), random), " & ");
  return problem_from(
      fmt::format("{0} + [{1}] p = {0} + [!({2})] p", first, series(pairs, "a{0} & b{0}", " | "), none));
}

std::string odd_among(const Lines& tests) {
  if (tests.size() == 1) return tests.front();
  const auto middle = tests.begin() + tests.size() / 2;
  return fmt::format("({0} & !{1} | !{0} & {1})", odd_among({tests.begin(), middle}), odd_among({middle, tests.end()}));
}

// Small as a BDD and hard for a SAT solver.
Expr parity(std::size_t n, Random& random) {
  const Lines tests = numbered(n, "t{0}");
  return problem_from(fmt::format("[{}] p = [{}] p", odd_among(tests), odd_among(shuffled(tests, random))));
}

// The assumptions make p count in binary, so a near miss may take 2^n actions to show.
Expr counter(std::size_t n, Random& /*random*/) {
  Lines assumptions;
  std::string carry = "1";
  for (const std::string& bit : numbered(n, "t{0}")) {
    assumptions.push_back(fmt::format("[{0} & !({1}) | !{0} & {1}] p = p [{0}]", bit, carry));
    carry += " & " + bit;
  }
  const std::string start = series(n, "!t{0}", " & ");
  const std::string run = power("p", (std::size_t{1} << n) - 1);
  return problem_from(fmt::format("[{0}] ([!({1})] p)* [{1}] = [{0}] {2}", start, carry, run), assumptions);
}

Expr long_unrolling(std::size_t n, Random& random) {
  const std::string body = random.pick({"p", "p", "([a] p)", "(p + q)", "(p [a] q)"});
  const std::string fewer = series(n - 1, "(1 + " + body + " ", "") + "1" + std::string(n - 1, ')');
  const char* claim = random.pick({"{0}* = {1} ({2})*", "{0}* = {1} + {2} {0}*", "{0}* {2} = {2} {0}*"});
  return problem_from(fmt::format(fmt::runtime(claim), body, fewer, power(body, n)));
}

// Every number from n (n - 1) on is a sum of n's and (n + 1)'s, and the one before it is not.
Expr coin_sums(std::size_t n, Random& /*random*/) {
  const std::string sums = fmt::format("({} + {})*", power("p", n), power("p", n + 1));
  return problem_from(fmt::format("{0} + {1} p* = {0}", sums, power("p", n * (n - 1))));
}

// 2^n sets of derivatives
Expr from_the_end(std::size_t n, Random& random) {
  const char* claim =
      random.pick({"(p + q)* p {0} = (q* p)* q* p {0}", "(p + q)* (p {0} + q {0}) = {0} (p + q)* (p + q)"});
  return problem_from(fmt::format(fmt::runtime(claim), power("(p + q)", n)));
}

// Each loop can be entered only from the one around it, and the way out of the innermost passes a guard.
Expr nested_loops(std::size_t n, Random& random) {
  const std::string opening = series(n, random.pick({"(p{0} ", "(p{0} ", "(p "}), "");
  const std::string closing = series(n, random.pick({")*", ")*", " q)*"}), "");
  return problem_from(fmt::format("{0} [a] {1} r = {0} [a & (b | !b)] {1} r", opening, closing));
}

Expr many_actions(std::size_t n, Random& random) {
  const std::string mixed = listed(shuffled(numbered(n, "p{0}"), random), " + ");
  if (n <= 20 && random.one_in(2)) return problem_from(fmt::format("({})* = ({})*", mixed, series(n, "p{0}*", " ")));
  return problem_from(fmt::format("({}) [a] q = {}", mixed, series(n, "p{0} [a] q", " + ")));
}

// The equations form a random tree.
Expr unified_actions(std::size_t n, Random& random) {
  const Lines actions = shuffled(numbered(n + 1, "p{0}"), random);
  Lines equations;
  for (std::size_t i = 1; i <= n; ++i) {
    equations.push_back(listed(shuffled({actions[i], actions[random.below(i)]}, random), " = "));
  }
  return problem_from(listed(actions, " + ") + " = p1", shuffled(equations, random));
}

}  // namespace

const std::vector<Family>& families() {
  static const std::vector<Family> all = {
      {"fan-out", true, 100, fan_out},
      {"commuting tests", true, 100, commuting_tests},
      {"implication chain", true, 100, implication_chain},
      {"triple chain", true, 100, triple_chain},
      {"idle actions", true, 100, idle_actions},
      {"else-if chain", true, 100, else_if_chain},
      {"optional statements", true, 40, optional_statements},
      {"scattered pairs", true, 100, scattered_pairs},
      {"parity", true, 12, parity},
      {"counter", true, 5, counter},
      {"long unrolling", false, 140, long_unrolling},
      {"coin sums", false, 10, coin_sums},
      {"from the end", false, 6, from_the_end},
      {"nested loops", false, 34, nested_loops},
      {"many actions", false, 270, many_actions},
      {"unified actions", false, 70, unified_actions},
  };
  return all;
}

Expr family_problem(std::size_t tests, Random& random) {
  for (;;) {
    const Family family = random.pick(families());
    if (family.scales_tests && tests <= family.most) return family.make(tests, random);
    if (family.scales_tests || tests > 8) continue;
    const std::size_t number = random.one_in(2) ? random.near_power_of_two(family.most) : random.below(family.most);
    return family.make(std::max<std::size_t>(number, 1), random);
  }
}

}  // namespace arden::fuzz::kat
