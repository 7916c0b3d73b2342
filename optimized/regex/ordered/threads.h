// The subset construction with the threads of a state in order of preference, which gives leftmost-first matches.
//
// Two things are added to it. A state knows how many of its threads come from its oldest start, so most matches need no
// search for where they began. And it can carry *doomed* vertices: those that an earlier search of the same text
// followed beyond its match, to no avail. A thread that meets one is dropped, so no search repeats that work, and
// listing all the matches of `.*x|a` takes linear time. This is Reps's memo for maximal munch (TOPLAS 20, 1998), kept
// in the state rather than in a table as long as the text.
#pragma once

#include <cstdint>
#include <vector>

#include "optimized/regex/program/program.h"

namespace arden::regex::find {

// What happens as a character is read.
namespace event {
inline constexpr std::uint32_t emits = 1;     // The last match ends before it, and the next search has taken it.
inline constexpr std::uint32_t begins = 2;    // The oldest thread now starts at it.
inline constexpr std::uint32_t matches = 4;   // A match ends before it, though a better one may follow.
inline constexpr std::uint32_t oldest = 8;    // That match starts where the oldest thread did,
inline constexpr std::uint32_t empty = 16;    // or where it ends.
inline constexpr std::uint32_t carries = 32;  // There were doomed vertices before it.
inline constexpr std::uint32_t idles = 64;    // No thread is left after it, but the search goes on.
inline constexpr std::uint32_t ends = 128;    // The search is over,
inline constexpr std::uint32_t found = 256;   // and has a match.
// From this bit on, the branch whose match it is: see `Source::branch_groups`.
inline constexpr int branch_shift = 22;
}  // namespace event

enum class Phase : std::uint8_t {
  seeking,  // A new thread starts at each position.
  waiting,  // The same after one more character.
  matched,
  spent,  // No new thread starts, and there is no match yet.
};

struct Threads {
  Beside before = Beside::other;
  Phase phase = Phase::seeking;
  std::uint32_t doomed = 0;  // So many of the vertices come first, and ascend.
  std::uint32_t oldest = 0;  // So many come next.
  std::vector<VertexId> vertices;

  bool operator==(const Threads&) const = default;
};

// A character, or with `edge_of_text` the lack of one.
inline constexpr char32_t edge_of_text = stray_byte + 1;

class Stepper {
 public:
  // Reading backward, no thread is preferred, so that the earliest start is found.
  Stepper(const Source& source, const Graph& graph, Form form);

  Threads first(Beside before) const;
  // Returns the events.
  std::uint32_t step(const Threads& from, char32_t character, Threads& to);
  // Where the next search starts, given the state and the character at the end of the last match.
  void after_match(const Threads& from, char32_t character, bool dooms, Phase phase, Threads& to);

  // For each neighbour, one that no condition tells from it when it comes before the position.
  std::array<Beside, all_besides.size()> before_as{};

 private:
  std::uint32_t plain_step(const Threads& from, char32_t character, Threads& to);
  std::uint32_t close(const Threads& from, Beside after);
  bool follow(VertexId id, Beside before, Beside after);
  std::size_t advance(std::size_t first, std::size_t last, char32_t character, Threads& to);
  Beside beside(char32_t character) const;
  void forget_visits();

  const Source& source_;
  const Graph& graph_;
  bool is_backward_;
  std::vector<std::uint32_t> visits_;
  std::uint32_t round_ = 0;
  std::vector<VertexId> pending_;
  std::vector<VertexId> readers_;
  std::uint32_t branch_ = 0;  // of the last match
  // Where the readers of each sort end. The rest come from a thread that starts here.
  std::size_t doomed_until_ = 0;
  std::size_t oldest_until_ = 0;
  std::size_t old_until_ = 0;
  Threads restarted_;
  Threads continued_;
};

}  // namespace arden::regex::find
