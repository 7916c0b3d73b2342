// What one batch of cases is made from: some of the allowed features, and a few letters.
//
// Leaving features out of a batch makes the rest meet more often (Groce et al., "Swarm Testing"), and a tiny alphabet
// makes the parts of a pattern overlap, which is where optimizers go wrong.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "fuzz/base/random.h"
#include "fuzz/model/feature.h"

namespace arden::fuzz::patterns {

class Swarm {
 public:
  Swarm(Features allowed, Random& source);
  // Around the letters of a case that exists already.
  Swarm(Features allowed, Random& source, std::u32string_view known_letters);

  Features allowed() const { return allowed_; }
  bool uses(Feature feature) const { return used_.has(feature); }
  // Puts these features to use, if they are all allowed.
  bool adopt(Features features);
  // Whether an input may hold this letter.
  bool permits(char32_t letter) const;

  const std::u32string& letters() const { return letters_; }
  char32_t letter() { return random.pick(letters_); }
  std::u32string word(std::size_t length);
  // Adds letters, for patterns that need many.
  void widen(std::size_t more_letters);

  // Any permitted letter, with a bias to the awkward ones.
  char32_t any_letter();
  // All of ASCII, and every awkward letter beyond it, permitted or not.
  static std::u32string landmarks();
  // A letter that an optimizer might take for this one: another case, a neighbour, or one with the same low bits.
  char32_t lookalike(char32_t original);
  // Another case of this letter, or the letter itself.
  char32_t any_case(char32_t original);

  // The bytes of a letter that patterns do not use, or bytes that are not UTF-8.
  std::string stranger() { return random.pick(strangers_); }
  // A cut, overlong or out-of-range sequence, or a byte that UTF-8 never has.
  std::string invalid_bytes();
  // A letter or a stranger.
  std::string piece();

  // A count or a length from 1 to `most`: as likely in one octave as in the next, and often on a threshold.
  std::size_t scale(std::size_t most);

  // Whether the next leaf takes a flag. In most batches all leaves agree.
  bool flag(Feature feature);

  Random& random;

 private:
  std::u32string draw_letters();
  std::u32string letters_of_one_width(std::size_t count);
  std::string draw_stranger();
  char32_t draw_wide_letter();

  Features allowed_;
  Features used_;
  std::u32string letters_;
  std::vector<std::string> strangers_;
};

}  // namespace arden::fuzz::patterns
