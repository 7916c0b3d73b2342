// What a case's answer is, apart from any evidence for it.
#pragma once

#include <cstddef>
#include <utility>
#include <variant>
#include <vector>

#include "arden/span.h"

namespace arden::syntax {

using Matches = std::vector<Match>;
using PatternNumbers = std::vector<std::size_t>;  // ascending, from 0

class Value {
 public:
  enum class Shape { yes_or_no, matches, pattern_numbers };

  Value(bool verdict) : content_(verdict) {}
  Value(Matches matches) : content_(std::move(matches)) {}
  Value(PatternNumbers numbers) : content_(std::move(numbers)) {}

  Shape shape() const { return static_cast<Shape>(content_.index()); }
  // Null for another shape.
  const Matches* matches() const { return std::get_if<Matches>(&content_); }
  const PatternNumbers* pattern_numbers() const { return std::get_if<PatternNumbers>(&content_); }

  // A list counts as yes unless it is empty.
  bool is_yes() const {
    if (matches() != nullptr) return !matches()->empty();
    return pattern_numbers() != nullptr ? !pattern_numbers()->empty() : std::get<bool>(content_);
  }

  bool operator==(const Value&) const = default;

 private:
  std::variant<bool, Matches, PatternNumbers> content_;
};

}  // namespace arden::syntax
