// What match, equiv, subset and draw say.
#pragma once

#include <string>
#include <string_view>

#include "arden/regex.h"
#include "optimized/regex/draw.h"
#include "render/format.h"

namespace arden::render {

std::string match_verdict(bool matches, Format format);

// The lines that match, written out as they are found. A terminal gets escapes in place of control characters.
class MatchingLines {
 public:
  MatchingLines(Format format, bool for_terminal) : format_(format), for_terminal_(for_terminal) {}

  void add(std::string_view line);
  void finish();
  bool any() const { return any_; }
  // What has been written since the last call.
  std::string take_text();

 private:
  Format format_;
  bool for_terminal_;
  bool any_ = false;
  std::string text_;
};

enum class PatternRelation { equiv, subset };

std::string pattern_comparison(const PatternComparison& outcome, PatternRelation relation, Format format);
std::string drawing(const regex::Drawing& drawn, Format format);

}  // namespace arden::render
