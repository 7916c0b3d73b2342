// Narrows down where the next match can start, from where a clue's next needle is.
//
// A match that starts before that occurrence has its own needle there or later, so all that lies between is part of its
// lead. That holds for a prefix, an inner needle and a suffix alike. Walking back never passes `from`, and the
// automaton then only goes forward, so no stretch of text is read more than twice.
#pragma once

#include "optimized/regex/needles/clues.h"
#include "optimized/regex/needles/finder.h"

namespace arden::regex::find {

// No match starts before `first`. It is worth asking again past `last`.
struct Window {
  std::size_t first;
  std::size_t last;
};

class Locator {
 public:
  // With a `tail`, a needle may also be cut off by the end of the text, and is then shorter than that.
  Locator(std::unique_ptr<NeedleFinder> finder, const Lead& lead, std::size_t tail)
      : finder_(std::move(finder)), lead_(lead), tail_(tail) {}
  // For a pattern whose only needle is the end of the text.
  explicit Locator(const Lead& lead) : Locator(nullptr, lead, 1) {}

  double cost() const { return finder_ ? finder_->cost : 0; }
  void restart() {
    if (finder_) finder_->restart();
  }

  // `from` is between characters, and so is `first`.
  std::optional<Window> next(Bytes text, std::size_t from) {
    const std::size_t tail_start = text.size() + 1 - std::min(tail_, text.size() + 1);
    while (finder_ && from + lead_.least < text.size()) {
      const Span needle = finder_->next(text, from + lead_.least);
      if (needle.start == needle.end || needle.start >= tail_start) break;
      const std::size_t last = needle.start - lead_.least;
      const std::size_t first = lead_.earliest_start(text, from, needle.start);
      if (first <= last) return Window{character_start(text, first), last};
      from = last + 1;
    }
    if (tail_ == 0 || from + lead_.least > text.size()) return std::nullopt;
    return Window{character_start(text, lead_.earliest_start(text, from, std::max(from, tail_start))), text.size()};
  }

 private:
  std::unique_ptr<NeedleFinder> finder_;
  Lead lead_;
  std::size_t tail_;
};

}  // namespace arden::regex::find
