// Patterns, and texts over the same few characters, so that most searches find something.
#pragma once

#include <array>
#include <random>
#include <string>
#include <string_view>

#include "arden/flavor.h"

namespace arden::props {

class RandomSearch {
 public:
  RandomSearch(unsigned seed, Flavor flavor) : random_(seed), flavor_(flavor) {}

  std::size_t below(std::size_t bound) { return random_() % bound; }

  std::string pattern() {
    const std::string flags =
        below(4) == 0 ? pick({"(?i)", "(?m)", "(?s)", flavor_ == Flavor::rust ? "(?Rm)" : "(?ims)"}) : "";
    switch (below(10)) {
      case 0:
        return flags + pick({"", "", "\\b"}) + set() + pick({"+", "{2,}", "{3}", "{2,5}", "{1,70}", ""}) +
               pick({"", "", "\\b"});
      case 1:
        return flags + words();
      case 2:
        return flags + "(" + term(0) + ")|" + term(0) + "|(" + term(1) + ")";
      case 3:
        return flags + leaf() + "((?:" + set() + "|" + word() + ")" + count() + ")" + term(0);
      case 4:
        return flags + pick({"", "(?m)"}) + pick({"", "", "^"}) + term(below(3)) + "$";
      default:
        return flags + term(1 + below(4));
    }
  }

  // Runs of one piece carry a text over the blocks of 64 bytes.
  std::string text() {
    std::string text;
    const bool has_strays = below(4) == 0;
    for (std::size_t pieces = below(below(4) == 0 ? 120 : 12); pieces > 0; --pieces) {
      const std::string piece =
          has_strays && below(6) == 0
              ? pick({"\x80", "\xD1", "\xE4\xB8", "\xED\xA0\x80", "\xC0\x80", "\xF0\x9F", "\xE0\x80\x80"})
          : below(5) == 0 ? pick({"A", "K", "\u212A", "Я", "\r", "\r\n", "_", "٣", "\U0001F600", "\U00010400", "ö"})
                          : character();
      for (std::size_t copies = below(20) == 0 ? below(80) : 1; copies > 0; --copies) text += piece;
    }
    return text;
  }

 private:
  std::string pick(std::initializer_list<const char*> choices) { return choices.begin()[below(choices.size())]; }
  std::string character() {
    return pick({"a", "a", "a", "a", "b", "b", "b", "c", "k", " ", " ", ",", "\n", "1", "я", "я", "中"});
  }
  std::string set() {
    return pick({".", "[ab]", "[^a]", "[^,]", "\\w", "\\w", "\\W", "\\d", "\\s", "\\S", "\\pL", "[a-c]", "[aя]",
                 "[а-я]", "[^я]", "a"});
  }

  std::string word() {
    std::string word;
    for (std::size_t size = 1 + below(5); size > 0; --size) word += below(12) == 0 ? set() : character();
    return word;
  }

  std::string words() {
    std::string words = word();
    for (std::size_t more = below(below(4) == 0 ? 20 : 3); more > 0; --more) words += "|" + word();
    return words;
  }

  std::string leaf() {
    if (below(7) > 0) return below(3) == 0 ? word() : below(2) == 0 ? set() : character();
    if (flavor_ == Flavor::rust && below(3) == 0)
      return pick({"\\b{start}", "\\b{end}", "\\b{start-half}", "\\b{end-half}", "(?-u:\\b)", "[\\w--a]", "[a-c~~[bk]]",
                   "[\\pL&&[^я]]"});
    return pick({"^", "$", "\\b", "\\b", "\\B", "(?:)"});
  }

  std::string count() {
    return pick({"*", "*", "+", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"}) + (below(4) == 0 ? "?" : "");
  }

  std::string term(std::size_t depth) {
    if (depth == 0) return below(3) == 0 ? set() + count() : leaf();
    const std::string first = term(below(depth));
    switch (below(7)) {
      case 0:
        return "(" + first + ")";
      case 1:
        return pick({"(", "(?:"}) + term(depth - 1) + ")" + count();
      case 2:
      case 3:
        return pick({"(", "(?:"}) + first + "|" + term(depth - 1) + (below(3) == 0 ? "|" + term(0) : "") + ")";
      case 4:
        return "(" + first + ")" + term(depth - 1);
      default:
        return first + term(depth - 1);
    }
  }

  std::mt19937 random_;
  Flavor flavor_;
};

}  // namespace arden::props
