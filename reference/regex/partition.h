// Sorts the characters into blocks that some patterns cannot tell apart.
//
// Replacing a character of a word by another of its block changes no class and no assertion, so it changes no
// answer. One letter for each block is therefore alphabet enough to settle a question about all words.
#pragma once

#include <map>
#include <vector>

#include "reference/regex/regexp.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::regex {

class Partition {
 public:
  explicit Partition(const std::vector<syntax::Pattern>& patterns);

  // One character of each block: a readable one, if the block has any.
  const Alphabet& alphabet() const { return alphabet_; }

  // The letter of the alphabet that is in the same block as this character.
  Letter representative_of(Letter character) const;

  // Each key starts a run of code points that lasts until the next key, and maps to the letter for all of them.
  // The surrogates are a run of their own, and like the last key they map to stray_byte.
  const std::map<Letter, Letter>& runs() const { return runs_; }

 private:
  Alphabet alphabet_;
  std::map<Letter, Letter> runs_;
};

}  // namespace arden::reference::regex
