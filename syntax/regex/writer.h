// A pattern's text so far, with the grammar and the flags that hold at its end. Errors leave by ParseFailure.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "syntax/regex/escapes.h"
#include "syntax/regex/grammar.h"
#include "syntax/regex/printer.h"

namespace arden::syntax {

class PatternWriter {
 public:
  PatternWriter(const Grammar& rules, const Chooser& chooser)
      : grammar(rules), flags(rules.flags.initial), chooser_(chooser) {}

  const Grammar& grammar;
  FlagSet flags;
  std::string text;
  std::uint32_t group_count = 0;
  bool after_number = false;  // A digit would be read as more of a backreference.

  bool under(FlagSet wanted) const { return (flags & wanted) != 0; }
  // Whether the construct means the same in every version that has it.
  bool offers(Construct construct) const {
    return grammar.has(construct) && grammar.constructs[construct] != Support::changed;
  }

  std::size_t choose(std::size_t count) const { return chooser_ && count > 1 ? chooser_(count) % count : 0; }
  // True for one choice in `count`, and never the plainest.
  bool one_in(std::size_t count) const { return choose(count) == count - 1; }
  // Refuses `what` if there are no spellings.
  std::string pick(std::vector<std::string> spellings, std::string_view what) const;

  [[noreturn]] void refuse(std::string_view what) const;
  void require(Construct construct) const;

  void write_character(char32_t code_point, Setting setting);
  // A CharClass or a ClassOperation. The flags must be those that it needs.
  void write_class(const Pattern& pattern);

 private:
  bool is_special(char32_t code_point, Setting setting) const;
  std::vector<std::string> escapes_for(char32_t code_point, Setting setting) const;
  std::string spelling_of(const NamedClass& named) const;
  void write_items(const CharClass& set, bool may_be_bare);
  void write_nested(const Pattern& pattern);
  void write_extended(const Pattern& pattern, bool is_operand);

  const Chooser& chooser_;
};

}  // namespace arden::syntax
