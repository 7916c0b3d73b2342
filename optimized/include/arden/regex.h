// Public. A matcher for RE2's syntax on UTF-8 that answers yes or no, in linear time and bounded memory.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "arden/error.h"
#include "arden/witness.h"

namespace arden {

struct RegexOptions {
  // Whether any part of a text may match, rather than only the whole of it.
  bool search = false;
  // Build the fast tables at once. Otherwise they are built when enough text has been seen to pay for them.
  bool prepare = false;
  // The size of the lazy DFA's cache, for each thread and each stream.
  std::size_t cache_bytes = std::size_t{8} << 20;
};

// One text that arrives in pieces, which may be cut anywhere. For one thread at a time.
class RegexStream {
 public:
  RegexStream(RegexStream&& other) noexcept;
  RegexStream& operator=(RegexStream&& other) noexcept;
  ~RegexStream();

  void feed(std::string_view piece);
  // The answer if the text ends here. More may still be fed.
  bool matches();
  // True only if no further piece can change the answer.
  bool settled() const;

 private:
  friend class Regex;
  struct State;
  explicit RegexStream(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

// A compiled pattern. Copies are cheap, and any number of threads may use one at once.
class Regex {
 public:
  static Result<Regex> compile(std::string_view pattern, const RegexOptions& options = {});

  bool matches(std::string_view text) const;
  // Calls `found` with each line that matches, in order and without its '\n'. A final '\n' starts no further line.
  void for_each_matching_line(std::string_view text, const std::function<void(std::string_view)>& found) const;
  RegexStream stream() const;

 private:
  struct State;
  explicit Regex(std::shared_ptr<const State> state);

  std::shared_ptr<const State> state_;
};

struct ComparisonOptions {
  // Past this many steps, of some nanoseconds and at most some bytes each, the error's cause is `exhausted`.
  std::size_t max_steps = 200'000'000;
  bool certificate = false;
};

struct PatternComparison {
  bool holds = false;
  // If not: a text with the fewest characters that shows it, and the side that accepts that text.
  std::string witness;
  Side accepted_by = Side::left;
  // If so, and on request: evidence for `arden verify`. Empty if writing it out would take too many steps.
  std::string certificate;
};

// Whether two patterns match the same whole texts.
Result<PatternComparison> patterns_equivalent(std::string_view left, std::string_view right,
                                              const ComparisonOptions& options = {});
// Whether `right` matches every whole text that `left` does.
Result<PatternComparison> pattern_subset(std::string_view left, std::string_view right,
                                         const ComparisonOptions& options = {});

}  // namespace arden
