// Notes for a user who may not have asked what they meant to. Each is a line for standard error, or empty.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace arden::render {

// If the pattern is written as /abc/i.
std::string note_on_slashes(std::string_view pattern);

// If a text that was given on the command line names a file. `remedy` is what goes before the name to read it.
std::string note_on_file_named(const std::string& text, std::string_view remedy);

using MatchCounter = std::function<std::size_t(std::string_view)>;

// Watches a file go by, byte for byte, for what an editor hides: CR LF, a byte-order mark, UTF-16 or UTF-32.
class SavedTextWatch {
 public:
  void see(std::string_view piece);
  // A note if decoding would give more matches, or might where there was none. `count_matches` is put to a sample.
  std::string note(bool matched, const MatchCounter& count_matches) const;

 private:
  std::string cause_;
  std::string sample_;  // the piece that showed the cause
  std::size_t bytes_seen_ = 0;
};

// The watch's note on a file that is in memory.
std::string note_on_saved_text(std::string_view bytes, bool matched, const MatchCounter& count_matches);

}  // namespace arden::render
