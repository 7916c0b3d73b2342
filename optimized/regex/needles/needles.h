// Short strings of bytes that matches must contain, and the sets of bytes that make them up.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "optimized/regex/kernels/vectors.h"
#include "optimized/regex/program/characters.h"

namespace arden::regex::find {

// Each place of a needle allows a set of bytes, as in (?i)abc or \d\d:\d\d. Up to 255 it is that byte alone.
using Place = char16_t;
using Needle = std::u16string;

class Places {
 public:
  // Past some thousands of sets, it gives the place that allows every byte.
  Place of(const ByteSet& set);
  bool is_full() const { return sets_.size() > 4096; }

  ByteSet members(Place place) const { return place < 256 ? ByteSet{}.set(place) : sets_[place - 256].members; }
  bool allows(Place place, std::uint8_t byte) const {
    return place < 256 ? place == byte : sets_[place - 256].members[byte];
  }
  template <class Take>
  void for_each_member(Place place, Take take) const {
    const unsigned free = ~mask(place) & 0xFFU;
    for (unsigned bits = free;; bits = (bits - 1) & free) {
      if (allows(place, value(place) | bits)) take(value(place) | bits);
      if (bits == 0) return;
    }
  }
  // The bits on which the members agree, and their values.
  std::uint8_t mask(Place place) const { return place < 256 ? 0xFF : sets_[place - 256].mask; }
  std::uint8_t value(Place place) const { return place < 256 ? place : sets_[place - 256].value; }
  // Whether no other byte has those bits.
  bool is_described(Place place) const { return place < 256 || sets_[place - 256].is_described; }

 private:
  struct Set {
    ByteSet members;
    std::uint8_t mask;
    std::uint8_t value;
    bool is_described;
  };

  std::vector<Set> sets_;
  std::unordered_map<ByteSet, Place> known_;
};

struct Needles {
  std::vector<Needle> all;  // None is empty.
  Places places;
};

ByteSet bytes_of(const AsciiSet& ascii);
// The bytes that members can start with, and the bytes that they can have anywhere. Either may have more.
ByteSet first_bytes(const CharSet& set);
ByteSet all_bytes(const CharSet& set);
// The members beyond ASCII, one by one, unless there are more than `most`.
std::optional<std::vector<Needle>> wide_spellings(const CharSet& set, std::size_t most);

}  // namespace arden::regex::find
