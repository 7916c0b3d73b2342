// Public. Matchers on UTF-8, in linear time and bounded memory: Regex says yes or no, RegexFinder says where and with
// which groups, and RegexSet says which of many patterns.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "arden/flavor.h"
#include "arden/span.h"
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

struct FinderOptions {
  // All of re2 and rust is taken. A pattern of another flavor is `unsupported` unless it means the same to automata.
  Flavor flavor = Flavor::re2;
  // Whether a match must be the whole of the text.
  bool whole = false;
  // The size of the lazy DFA's cache, for each thread.
  std::size_t cache_bytes = std::size_t{8} << 20;
};

// The groups of a match, of which number 0 is the whole. It is a view, which lasts until its scanner is used again.
class Groups {
 public:
  std::size_t size() const { return size_; }
  // Nothing for a group that took no part.
  std::optional<Span> operator[](std::size_t group) const {
    if (slots_[2 * group] == ~std::size_t{0}) return std::nullopt;
    return Span{slots_[2 * group], slots_[2 * group + 1]};
  }
  Match copy() const;

 private:
  friend class RegexScanner;
  Groups(const std::size_t* slots, std::size_t size) : slots_(slots), size_(size) {}

  const std::size_t* slots_;
  std::size_t size_;
};

// Goes through the matches in one text after another, for one thread at a time. Once its caches have grown to suit the
// texts, it allocates nothing.
class RegexScanner {
 public:
  RegexScanner(RegexScanner&& other) noexcept;
  RegexScanner& operator=(RegexScanner&& other) noexcept;
  ~RegexScanner();

  // Begins on a text, which must outlive the search. Assertions see what is before `start`.
  void search(std::string_view text, std::size_t start = 0);
  std::optional<Span> next() {
    if (ready_.empty() && !refill()) return std::nullopt;
    const Span match = ready_.front();
    ready_ = ready_.subspan(1);
    return match;
  }
  std::optional<Groups> next_groups() {
    const std::size_t* const slots = next_slots();
    return slots != nullptr ? std::optional(Groups(slots, groups_)) : std::nullopt;
  }

  // Whether any part of a text matches. This ends the search that was under way.
  bool has_match(std::string_view text);

 private:
  friend class RegexFinder;
  struct State;
  explicit RegexScanner(std::unique_ptr<State> state);
  bool refill();
  const std::size_t* next_slots();

  std::unique_ptr<State> state_;
  std::span<const Span> ready_;
  std::size_t groups_;
};

// A compiled pattern that finds leftmost-first matches. Copies are cheap, and any number of threads may use one at
// once. Offsets count bytes. A start inside a character stands for the next, and one past the end finds nothing.
class RegexFinder {
 public:
  static Result<RegexFinder> compile(std::string_view pattern, const FinderOptions& options = {});

  // One for each group, the whole match being the first. It is empty for a group without a name.
  const std::vector<std::string>& group_names() const;

  bool has_match(std::string_view text) const;
  std::optional<Span> find(std::string_view text, std::size_t start = 0) const;
  std::optional<Match> find_groups(std::string_view text, std::size_t start = 0) const;
  std::vector<Match> find_all(std::string_view text, std::size_t start = 0) const;
  // The quickest way through many matches or many texts.
  RegexScanner scanner() const;

 private:
  friend class RegexScanner;
  struct State;
  explicit RegexFinder(std::shared_ptr<const State> state);

  std::shared_ptr<const State> state_;
};

// Many patterns, searched together. Copies are cheap, and any number of threads may use one at once.
class RegexSet {
 public:
  // An error's `text` is the number of the pattern at fault.
  static Result<RegexSet> compile(std::span<const std::string> patterns, const FinderOptions& options = {});

  // The numbers of the patterns that match somewhere in the text, ascending.
  std::vector<std::size_t> matching(std::string_view text) const;
  // The same in place of what `numbers` held, so that its room is used again.
  void matching(std::string_view text, std::vector<std::size_t>& numbers) const;

 private:
  struct State;
  explicit RegexSet(std::shared_ptr<const State> state);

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
