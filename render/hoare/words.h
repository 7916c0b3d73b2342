// How both forms name the parts of a program.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "arden/hoare.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::render {

struct ObligationWords {
  const char* name;
  const char* failure;
};

inline ObligationWords words_for(const Obligation& obligation) {
  constexpr ObligationWords words[] = {{"assertion", "this may not hold"},
                                       {"invariant on entry", "this may not hold when the loop starts"},
                                       {"invariant kept", "this may not hold after a turn of the loop"},
                                       {"postcondition", "this may not hold at the end"},
                                       {"division by zero", "a divisor may be 0"}};
  return words[static_cast<int>(obligation.kind)];
}

// As in x, a[3] or 7 / 0.
inline std::string place_named_by(const Binding& binding) {
  if (binding.variable == "/" || binding.variable == "%")
    return fmt::format("{} {} 0", binding.index, binding.variable);
  return binding.index.empty() ? binding.variable : fmt::format("{}[{}]", binding.variable, binding.index);
}

// A program's text, with a quick way from an offset to its line.
class ProgramSource {
 public:
  ProgramSource(std::string_view text, std::string_view name) : text_(text), name_(name) {
    for (const std::string_view line : syntax::split_lines(text)) starts_.push_back(line.data() - text.data());
  }

  std::size_t line(std::size_t offset) const { return std::ranges::upper_bound(starts_, offset) - starts_.begin(); }
  std::size_t column(std::size_t offset) const { return syntax::place_of(text_, offset).column; }

  std::string marked(TextRange range, std::string message) const {
    return syntax::full_message({.message = std::move(message), .offset = range.offset, .length = range.length}, text_,
                                name_);
  }

  std::string excerpt(TextRange range) const {
    const std::string_view whole = text_.substr(range.offset, range.length);
    const std::string_view start = whole.substr(0, std::min<std::size_t>(whole.find('\n'), 60));
    return syntax::printable(start) + (start.size() < whole.size() ? " ..." : "");
  }

 private:
  std::string_view text_;
  std::string_view name_;
  std::vector<std::size_t> starts_;
};

}  // namespace arden::render
