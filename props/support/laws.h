// Laws, checked by RapidCheck on values that it can shrink.
//
//   for_all(200, [] {
//     const std::string pattern = any::pattern();
//     EXPECT_EQ(..., ...);
//   });
//
// A law draws its values from `any`, and uses GoogleTest's assertions. If it fails, the message has the simplest
// values on which it still does. The seed is fixed unless RC_PARAMS names another.
#pragma once

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arden/witness.h"
#include "props/support/grammar.h"

namespace arden::props {

struct Counterexample {
  std::vector<std::string> values;  // as they were drawn, in order
  std::string report;
};

std::optional<Counterexample> refute(int times, const std::function<void()>& law);
void for_all(int times, const std::function<void()>& law);

// Each shrinks towards the least, the first or the shortest.
namespace any {

std::size_t between(std::size_t least, std::size_t most);
inline std::size_t below(std::size_t bound) { return between(0, bound - 1); }
inline bool one_in(std::size_t times) { return below(times) == times - 1; }

template <class Range>
auto element(const Range& range) {
  return *std::next(std::begin(range), static_cast<std::ptrdiff_t>(below(std::size(range))));
}

template <class Value>
Value element(std::initializer_list<Value> values) {
  return values.begin()[below(values.size())];
}

// Up to `most` of the pieces, in a row.
std::string text(const std::vector<std::string>& pieces, std::size_t most);
// The grammar must outlive the law.
Derivation derivation(const Grammar& grammar, char symbol, std::size_t most_steps);

// Any bytes, with a good share of invisible and wide characters.
std::string bytes();
// The text with one to three bytes added, dropped or changed.
std::string damaged(std::string text);

// In RE2's syntax, and an input made of the characters that such patterns tell apart.
std::string pattern(std::size_t most_steps = 8);
std::string input();

// Over the tests a and b and the actions p and q.
std::string kat_term(std::size_t most_steps = 7);
std::string kat_condition();
GuardedString guarded_string();

std::string sentence();

}  // namespace any
}  // namespace arden::props
