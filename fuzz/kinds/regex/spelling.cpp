#include "fuzz/kinds/regex/spelling.h"

#include <fmt/core.h>

#include <cctype>
#include <charconv>
#include <cstdint>
#include <utility>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/trees.h"
#include "reference/regex/text.h"
#include "syntax/regex/printer.h"

namespace arden::fuzz::patterns {
namespace {

class Speller {
 public:
  explicit Speller(Random& random) : random_(random), rarity_(random.pick<std::size_t>({2, 4, 8})) {}

  std::string spell(const Pattern& pattern) {
    write(pattern);
    return std::move(text_);
  }

 private:
  bool fancy() { return random_.one_in(rarity_); }

  // A flag set this way holds up to the end of the group, across any | on the way.
  void set_flag(char letter, bool wanted) {
    if ((flags_.find(letter) != std::string::npos) == wanted) return;
    text_ += fmt::format("(?{}{})", wanted ? "" : "-", letter);
    std::erase(flags_, letter);
    if (wanted) flags_ += letter;
  }

  void write_group(std::string_view opening, const Pattern& body) {
    const std::string outer_flags = flags_;
    text_ += opening;
    if (opening == "(?" && fancy()) {
      const std::size_t on = random_.below(5);
      std::string letters = "imsU";
      random_.shuffle(letters);
      flags_ = letters.substr(0, on);
      text_ += on == letters.size() ? letters : letters.insert(on, "-");
    }
    if (opening == "(?") text_ += ':';
    write(body);
    text_ += ')';
    flags_ = outer_flags;
  }

  void write_grouped_if(bool needed, const Pattern& body) {
    needed || random_.one_in(4 * rarity_) ? write_group("(?", body) : write(body);
  }

  void write(const Pattern& pattern) {
    syntax::visit(pattern, [&](const auto& node) { this->write_node(node); });
  }

  void write_node(const syntax::BeyondRe2 auto& node) { syntax::refuse_beyond_re2({node}); }
  void write_node(const syntax::EmptyWord& /*node*/) {}

  void write_node(const syntax::Literal& node) {
    set_flag('i', node.fold_case);
    if (reference::regex::is_character(node.code_point) && random_.one_in(4 * rarity_)) {
      text_ += "\\Q" + utf8_of(node.code_point) + "\\E";
    } else {
      write_character(node.code_point, R"(\.+*?()|[{^$)");
    }
  }

  void write_node(const syntax::Dot& node) {
    set_flag('s', node.matches_newline);
    text_ += '.';
  }

  void write_node(const syntax::Assertion& node) {
    const std::string printed = syntax::to_text(Pattern::of(node));
    if (printed.front() == '\\') {
      text_ += printed;
    } else {
      set_flag('m', printed.size() > 1);
      text_ += printed.back();
    }
  }

  void write_node(const syntax::CharClass& node) {
    set_flag('i', node.fold_case);
    if (!is_bare(node)) text_ += node.negated ? "[^" : "[";
    for (const syntax::ClassItem& item : node.items) {
      const auto* range = std::get_if<syntax::CodePointRange>(&item);
      const bool lone = range != nullptr && range->first == range->last;
      if (lone && ((range->first == ']' && &item == &node.items.front()) ||
                   (range->first == '-' && &item == &node.items.back()))) {
        text_ += static_cast<char>(range->first);
      } else {
        std::visit([&](const auto& each) { this->write_item(each); }, item);
      }
    }
    if (!is_bare(node)) text_ += ']';
  }

  void write_node(const syntax::Concatenation& node) {
    for (std::size_t i = 0; i < node.parts.size(); ++i) {
      const Pattern& part = node.parts[i];
      const std::size_t quoted =
          part.is<syntax::Literal>() && random_.one_in(2 * rarity_) ? write_quoted(node.parts, i) : 0;
      if (quoted > 0) {
        i += quoted - 1;
      } else if (is_harmless_brace(node.parts, i) && !random_.one_in(4)) {
        set_flag('i', folds_case(part));
        text_ += '{';
      } else {
        write_grouped_if(
            part.is<syntax::Alternation>() || part.is<syntax::Concatenation>() || part.is<syntax::EmptyWord>(), part);
      }
    }
  }

  // A { that no digit follows cannot open a count, and needs no backslash.
  static bool is_harmless_brace(const Patterns& parts, std::size_t place) {
    const auto* brace = parts[place].as<syntax::Literal>();
    const auto* next = place + 1 < parts.size() ? parts[place + 1].as<syntax::Literal>() : nullptr;
    return brace != nullptr && brace->code_point == '{' && next != nullptr &&
           (next->code_point < '0' || next->code_point > '9');
  }

  // Puts a run of literals between \Q and \E, and returns their number.
  std::size_t write_quoted(const Patterns& parts, std::size_t first) {
    std::string run;
    std::size_t end = first;
    for (; end < parts.size(); ++end) {
      const auto* letter = parts[end].as<syntax::Literal>();
      if (letter == nullptr || letter->fold_case != folds_case(parts[first])) break;
      if (!reference::regex::is_character(letter->code_point) || (letter->code_point == 'E' && run.ends_with('\\')))
        break;
      run += utf8_of(letter->code_point);
    }
    set_flag('i', folds_case(parts[first]));
    text_ += "\\Q" + run + "\\E";
    return end - first;
  }

  void write_node(const syntax::Alternation& node) {
    for (const Pattern& each : node.choices) {
      if (&each != &node.choices.front()) text_ += '|';
      write_grouped_if(each.is<syntax::Alternation>(), each);
    }
  }

  void write_node(const syntax::Repeat& node) {
    if (random_.one_in(3 * rarity_)) set_flag('U', random_.one_in(2));
    const Pattern& body = node.body;
    write_grouped_if(
        !body.is<syntax::Capture>() && (!syntax::children_of(body).empty() || body.is<syntax::EmptyWord>()), body);
    const bool ungreedy = flags_.find('U') != std::string::npos;
    if (node.counted && node.max == node.min && fancy()) {
      text_ += fmt::format("{{{0},{0}}}", node.min);
    } else {
      text_ += syntax::to_text(Pattern::of(syntax::Repeat{literal('a'), node.min, node.max, node.counted})).substr(1);
    }
    if (node.lazy != ungreedy) text_ += '?';
  }

  void write_node(const syntax::Capture& node) {
    write_group(fancy() ? fmt::format("(?{}<g{}>", random_.one_in(4) ? "" : "P", ++named_groups_) : "(", node.body);
  }

  void write_item(const syntax::CodePointRange& range) {
    constexpr std::string_view special = R"(\[]^-)";
    write_character(range.first, special);
    if (range.first == range.last && !random_.one_in(4 * rarity_)) return;
    text_ += '-';
    write_character(range.last, special);
  }

  void write_item(const syntax::NamedClass& named) {
    if (named.family == syntax::NamedClass::Family::unicode && fancy()) {
      text_ += named.name.size() == 1 && random_.one_in(2)
                   ? fmt::format("\\{}{}", named.negated ? 'P' : 'p', named.name)
                   : fmt::format("\\{}{{^{}}}", named.negated ? 'p' : 'P', named.name);
      return;
    }
    const std::string printed = syntax::to_text(Pattern::of(syntax::CharClass{.items = {named}}));
    text_ += printed.front() == '[' ? printed.substr(1, printed.size() - 2) : printed;
  }

  void write_character(char32_t letter, std::string_view special) {
    const std::uint32_t code = letter;
    const std::size_t control = std::u32string_view(U"\a\f\n\r\t\v").find(letter);
    if (control != std::string::npos && random_.one_in(2)) {
      text_ += {'\\', "afnrtv"[control]};
    } else if (fancy() || !reference::regex::is_character(letter)) {
      text_ += code < 0x200 && random_.one_in(3)   ? fmt::format("\\{:03o}", code)
               : code < 0x100 && random_.one_in(2) ? fmt::format("\\x{:02x}", code)
                                                   : fmt::format("\\x{{{:0{}X}}}", code, random_.between(1, 6));
    } else {
      const bool may_escape = code < 0x80 && std::ispunct(static_cast<int>(code)) != 0;
      if (may_escape && (special.find(static_cast<char>(code)) != std::string_view::npos || fancy())) text_ += '\\';
      text_ += utf8_of(letter);
    }
  }

  Random& random_;
  std::size_t rarity_;
  std::string flags_;
  std::string text_;
  int named_groups_ = 0;
};

}  // namespace

std::string plain_spelling(const Pattern& pattern) {
  std::string text = syntax::to_text(pattern);
  for (std::size_t at = text.find('\\'); at != std::string::npos; at = text.find('\\', at)) {
    std::uint32_t code = 0;
    const char* end =
        text.compare(at, 3, "\\x{") == 0 ? std::from_chars(&text[at + 3], &text.back(), code, 16).ptr : nullptr;
    if (end != nullptr && reference::regex::is_character(code)) {
      text.replace(at, end + 1 - &text[at], utf8_of(code));
      ++at;
    } else {
      at += 2;
    }
  }
  return text;
}

Result<std::string> plain_spelling(const Pattern& pattern, Flavor flavor) {
  const Result<std::string> text = syntax::print_pattern(pattern, flavor);
  return text && flavor == Flavor::re2 ? plain_spelling(pattern) : text;
}

std::string random_spelling(const Pattern& pattern, Random& random) { return Speller(random).spell(pattern); }

}  // namespace arden::fuzz::patterns
