// Patterns that give an optimizer something to do.
//
// They are made as text, since much that a rewriter sees is lost in a tree: a needless group, a class of one, an
// escape.
#pragma once

#include <string>

#include "arden/flavor.h"
#include "fuzz/kinds/regex/swarm.h"

namespace arden::fuzz::rewriting {

// Nothing here checks that the flavor can read the text, or that it keeps to the swarm's features.
class Material {
 public:
  // Many rules fire only on the very shape that a textbook would print, so some patterns have nothing else in them.
  enum class Style { varied, textbook };

  Material(Flavor flavor, patterns::Swarm& swarm, Style style = Style::varied)
      : flavor_(flavor), swarm_(swarm), random_(swarm.random), is_textbook_(style == Style::textbook) {}

  std::string pattern();
  // With the flags that the swarm uses, if any.
  std::string flags();
  // The text with something before, after or around it.
  std::string in_context(const std::string& text);

  // One character, by a literal, an escape or a class.
  std::string character();
  std::string letter();
  std::string quantifier();
  std::string assertion();
  std::string opening();

 private:
  bool uses(Feature feature) const { return swarm_.uses(feature); }
  bool stays_plain() { return is_textbook_ && random_.percent(80); }
  std::size_t large_count();
  std::string short_class();
  std::string spelled(char32_t code_point, bool in_class);
  std::string plain_group(const std::string& body) const;
  std::string group(const std::string& body);
  std::string perhaps_quantifier() { return random_.one_in(3) ? "" : quantifier(); }
  std::string word();
  std::string atom();
  std::string piece();
  std::string relative_of(const std::string& atom);
  std::string class_item();
  std::string look(const std::string& body);

  std::string neighbouring_repeats();
  std::string nested_repeats();
  std::string shared_ends();
  std::string odd_branches();
  std::string bracket_class();
  std::string class_with_a_name();
  std::string ranges();
  std::string many_parts();
  std::string framed();
  std::string run();
  std::string needless_assertions();
  std::string near_tokens();
  std::string references();
  std::string pieces();
  std::string family();

  Flavor flavor_;
  patterns::Swarm& swarm_;
  Random& random_;
  bool is_textbook_;
  std::size_t names_ = 0;
};

}  // namespace arden::fuzz::rewriting
