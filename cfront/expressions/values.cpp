#include "cfront/expressions/values.h"

#include <algorithm>

namespace arden::cfront {
namespace {

constexpr Wide beyond_every_type = Wide{1} << 100;

Values shifted_within(const Values& values, Wide shift, Interval bounds) {
  Values kept;
  for (const auto [low, high] : values) {
    const Interval part{std::max(low + shift, bounds.low), std::min(high + shift, bounds.high)};
    if (part.size() > 0) kept.push_back(part);
  }
  return kept;
}

}  // namespace

bool holds(const Values& values, Wide value) {
  return std::ranges::any_of(values, [&](Interval it) { return it.low <= value && value <= it.high; });
}

Values satisfying(CXBinaryOperatorKind relation, Wide bound) {
  switch (relation) {
    case CXBinaryOperator_LT:
      return {{-beyond_every_type, bound - 1}};
    case CXBinaryOperator_LE:
      return {{-beyond_every_type, bound}};
    case CXBinaryOperator_GT:
      return {{bound + 1, beyond_every_type}};
    case CXBinaryOperator_GE:
      return {{bound, beyond_every_type}};
    case CXBinaryOperator_EQ:
      return {{bound, bound}};
    default:
      return {{-beyond_every_type, bound - 1}, {bound + 1, beyond_every_type}};
  }
}

CXBinaryOperatorKind mirrored(CXBinaryOperatorKind relation) {
  for (const auto& [first, second] :
       {std::pair(CXBinaryOperator_LT, CXBinaryOperator_GT), std::pair(CXBinaryOperator_LE, CXBinaryOperator_GE)}) {
    if (relation == first || relation == second) return relation == first ? second : first;
  }
  return relation;
}

Wide wrapped(Wide value, Interval type) {
  const Wide remainder = (value - type.low) % type.size();
  return type.low + (remainder < 0 ? remainder + type.size() : remainder);
}

Values before_conversion(const Values& values, Interval from, Interval to) {
  const Values reached = shifted_within(values, 0, to);
  Values sources;
  for (const Wide shift : {-to.size(), Wide{0}, to.size()}) {
    for (const Interval part : shifted_within(reached, shift, from)) sources.push_back(part);
  }
  return sources;
}

std::vector<syntax::flow::Range> ranges_of(const Values& values, Interval type) {
  constexpr Interval stored{syntax::flow::Range{}.low, syntax::flow::Range{}.high};
  const Interval ends = type.size() < stored.size() ? type : stored;
  std::vector<syntax::flow::Range> ranges;
  for (const auto [low, high] : before_conversion(values, ends, type)) {
    ranges.push_back({static_cast<std::int64_t>(low == ends.low ? stored.low : low),
                      static_cast<std::int64_t>(high == ends.high ? stored.high : high)});
  }
  return ranges;
}

}  // namespace arden::cfront
