// Spots a while program in a claim. `while [b] do p od` parses, as a product of four actions and a test.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace arden::syntax {

struct MisreadKeywords {
  std::size_t offset = 0;          // of the first
  std::vector<std::string> words;  // in the order of the text, each once
  // The claim that was meant, as a plain KAT claim and with braces. Both are empty if that is not clear.
  std::string meant;
  std::string with_braces;
};

// `claim` must parse. A name such as `do` or `if` counts only where it stands as it would in a program.
std::optional<MisreadKeywords> misread_keywords(std::string_view claim);

}  // namespace arden::syntax
