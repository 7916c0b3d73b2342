#include "syntax/regex/printer.h"

#include <fmt/core.h>

#include <cstdint>

#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

// The flag that a leaf is sensitive to, as its letter, and whether it is set there.
struct LeafFlag {
  char letter = 0;
  bool set = false;
};

LeafFlag flag_of(const Pattern& pattern) {
  using enum Assertion::Kind;
  return visit(
      pattern, [](const Literal& leaf) { return LeafFlag{'i', leaf.fold_case}; },
      [](const CharClass& leaf) { return LeafFlag{'i', leaf.fold_case}; },
      [](const Dot& leaf) { return LeafFlag{'s', leaf.matches_newline}; },
      [](const Assertion& leaf) {
        if (leaf.kind == line_start || leaf.kind == line_end) return LeafFlag{'m', true};
        return leaf.escaped || leaf.kind == word_boundary || leaf.kind == not_word_boundary ? LeafFlag{}
                                                                                            : LeafFlag{'m', false};
      },
      [](const auto&) { return LeafFlag{}; });
}

void collect_flags(const Pattern& pattern, std::string& set, std::string& unset) {
  const LeafFlag flag = flag_of(pattern);
  std::string& seen = flag.set ? set : unset;
  if (flag.letter != 0 && seen.find(flag.letter) == std::string::npos) seen += flag.letter;
  for (const Pattern& child : children_of(pattern)) collect_flags(child, set, unset);
}

class PatternPrinter {
 public:
  // A flag that every leaf shares is written once, in front.
  std::string print(const Pattern& pattern) {
    std::string unset;
    collect_flags(pattern, shared_flags_, unset);
    std::erase_if(shared_flags_, [&](char letter) { return unset.find(letter) != std::string::npos; });
    if (!shared_flags_.empty()) text_ = "(?" + shared_flags_ + ")";
    write(pattern, Binding::alternation);
    return std::move(text_);
  }

 private:
  enum class Binding { alternation, concatenation, repeat, atom };

  static Binding binding_of(const Pattern& pattern) {
    if (pattern.is<Alternation>()) return Binding::alternation;
    if (pattern.is<Concatenation>() || pattern.is<EmptyWord>()) return Binding::concatenation;
    return pattern.is<Repeat>() ? Binding::repeat : Binding::atom;
  }

  void write(const Pattern& pattern, Binding needed) {
    const LeafFlag flag = flag_of(pattern);
    const bool own_flag = flag.set && shared_flags_.find(flag.letter) == std::string::npos;
    const bool grouped = own_flag || binding_of(pattern) < needed;
    if (grouped) text_ += own_flag ? std::string{'(', '?', flag.letter, ':'} : "(?:";
    visit(pattern, [&](const auto& node) { this->write_node(node); });
    if (grouped) text_ += ')';
  }

  void write_node(const BeyondRe2 auto& node) { refuse_beyond_re2({node}); }
  void write_node(const EmptyWord& /*node*/) {}
  void write_node(const Literal& node) { write_character(node.code_point, R"(\.+*?()|[]{}^$)"); }
  void write_node(const Dot& /*node*/) { text_ += '.'; }

  void write_node(const Assertion& node) {
    using enum Assertion::Kind;
    if (node.kind == word_boundary || node.kind == not_word_boundary) {
      text_ += node.kind == word_boundary ? "\\b" : "\\B";
    } else if (node.kind == text_start || node.kind == line_start) {
      text_ += node.kind == text_start && node.escaped ? "\\A" : "^";
    } else {
      text_ += node.kind == text_end && node.escaped ? "\\z" : "$";
    }
  }

  void write_node(const CharClass& node) {
    const auto* only = node.items.size() == 1 ? std::get_if<NamedClass>(&node.items.front()) : nullptr;
    const bool bare = only != nullptr && only->family != NamedClass::Family::posix && !node.negated;
    if (!bare) text_ += node.negated ? "[^" : "[";
    for (const ClassItem& item : node.items) std::visit([&](const auto& each) { this->write_item(each); }, item);
    if (!bare) text_ += ']';
  }

  void write_node(const Concatenation& node) {
    for (const Pattern& part : node.parts) write(part, Binding::repeat);
  }

  void write_node(const Alternation& node) {
    for (const Pattern& choice : node.choices) {
      if (&choice != &node.choices.front()) text_ += '|';
      write(choice, Binding::concatenation);
    }
  }

  void write_node(const Repeat& node) {
    write(node.body, Binding::atom);
    if (!node.counted && !node.max && node.min <= 1) {
      text_ += node.min == 0 ? '*' : '+';
    } else if (!node.counted && node.min == 0 && node.max == 1) {
      text_ += '?';
    } else if (node.max == node.min) {
      text_ += fmt::format("{{{}}}", node.min);
    } else {
      text_ += fmt::format("{{{},{}}}", node.min, node.max ? std::to_string(*node.max) : "");
    }
    if (node.lazy) text_ += '?';
  }

  void write_node(const Capture& node) {
    text_ += '(';
    write(node.body, Binding::alternation);
    text_ += ')';
  }

  void write_item(const CodePointRange& range) {
    constexpr std::string_view special = R"(\[]^-)";
    write_character(range.first, special);
    if (range.last == range.first) return;
    text_ += '-';
    write_character(range.last, special);
  }

  void write_item(const NamedClass& named) {
    if (named.family == NamedClass::Family::perl) {
      text_ += {'\\', static_cast<char>(named.negated ? named.name[0] - 'a' + 'A' : named.name[0])};
    } else if (named.family == NamedClass::Family::posix) {
      text_ += fmt::format("[:{}{}:]", named.negated ? "^" : "", named.name);
    } else {
      text_ += fmt::format("\\{}{{{}}}", named.negated ? 'P' : 'p', named.name);
    }
  }

  void write_character(char32_t code_point, std::string_view special) {
    if (const std::size_t control = std::u32string_view(U"\n\r\t").find(code_point); control != std::string::npos) {
      text_ += {'\\', "nrt"[control]};
    } else if (is_invisible(code_point)) {
      text_ += fmt::format("\\x{{{:X}}}", static_cast<std::uint32_t>(code_point));
    } else {
      if (code_point < 0x80 && special.find(static_cast<char>(code_point)) != std::string_view::npos) text_ += '\\';
      append_utf8(text_, code_point);
    }
  }

  std::string shared_flags_;
  std::string text_;
};

}  // namespace

std::string to_text(const Pattern& pattern) { return PatternPrinter().print(pattern); }

}  // namespace arden::syntax
