// Reads .kat files: `assume CLAIM` lines, `check CLAIM` lines and # comments. A line goes on while a { is open.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"

namespace arden::syntax {

// Every assumption applies to every check, wherever it stands.
struct KatFile {
  struct Entry {
    std::string claim;
    std::size_t offset = 0;  // of the claim in the file
    std::size_t line = 1;
  };

  std::vector<Entry> assumptions;
  std::vector<Entry> checks;  // at least one

  std::vector<std::string> assumption_texts() const;
  // Turns an error about `check` and the assumptions into one about the file.
  Error placed(Error error, const Entry& check) const;
};

// `text` has been through decode_text. Every claim in the result parses.
Result<KatFile> parse_kat_file(std::string_view text);

}  // namespace arden::syntax
