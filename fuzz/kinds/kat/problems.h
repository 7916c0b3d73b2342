// Problems that are true by construction, and their near misses. Random pairs of terms nearly always differ at once,
// which tests little.
#pragma once

#include "fuzz/kinds/kat/vocabulary.h"

namespace arden::fuzz::kat {

// For benchmarks. Each uses at most the given numbers of actions and tests.

// A term of `size` leaves, equal to what `size / 4 + 1` laws make of it.
syntax::Claim random_equal_pair(Dimensions dimensions, Random& random);
// [b] P [!c] = 0 for a while program of `size` statements, under the assumptions that Gen makes from random
// annotations. It holds, and often fails without any one of them. It needs at least one test.
syntax::KatProblem random_hoare_problem(Dimensions dimensions, Random& random);

// For the fuzzer. These steer by `allowed`, but can overstep it: the caller checks.

Expr true_problem(Features allowed, Random& random);
// With one small change to the claim or the assumptions, which makes a true problem false more often than not.
Expr near_miss(Expr problem, Features allowed, Random& random);
// With the claim rewritten by a few laws, and now and then behind a long run of actions. Done after a near miss, this
// buries the difference; done before, it would add redundant parts in which the change is often lost.
Expr disguised(Expr problem, Features allowed, Random& random);
// With a formula over tests of its own for each test, `tests` in all. No formula is constant, so the answer stays.
Expr widened(const Expr& problem, std::size_t tests, Random& random);

// More than 8 and at most 100, often just past a power of two.
std::size_t many_tests(Random& random);

}  // namespace arden::fuzz::kat
