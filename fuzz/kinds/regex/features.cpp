#include "fuzz/kinds/regex/features.h"

#include <algorithm>
#include <variant>

#include "syntax/utf8.h"

namespace arden::fuzz::patterns {
namespace {

class TreeFeatures {
 public:
  Features of(const syntax::Pattern& pattern) {
    walk(pattern);
    if (!flags_set_.common_with(flags_unset_).empty()) found_.add(Feature::scoped_flags);
    found_.add(flags_set_);
    return found_;
  }

 private:
  void walk(const syntax::Pattern& pattern) {
    syntax::visit(pattern, [&](const auto& node) { this->note(node); });
  }

  void note_flag(Feature flag, bool set) { (set ? flags_set_ : flags_unset_).add(flag); }

  void note_mode(auto mode) {
    if (mode != decltype(mode)::usual) found_.add(Feature::mode_flags);
  }

  void note_around(Feature feature, const syntax::Pattern& body) {
    found_.add(feature);
    walk(body);
  }

  void note(const syntax::LineBreak& /*node*/) { found_.add(Feature::line_break); }
  void note(const syntax::Grapheme& /*node*/) { found_.add(Feature::grapheme); }
  void note(const syntax::BranchReset& node) { note_around(Feature::branch_reset, node.body); }
  void note(const syntax::Atomic& node) {
    note_around(node.possessive ? Feature::possessive_repeat : Feature::atomic_group, node.body);
  }
  void note(const syntax::LookAround& node) {
    note_around(node.behind ? Feature::look_behind : Feature::look_ahead, node.body);
  }

  void note(const syntax::ClassOperation& node) {
    if (node.negated) found_.add(Feature::negated_class);
    for (const syntax::Pattern& operand : node.operands) note_around(Feature::class_operation, operand);
  }

  void note(const syntax::Backreference& node) {
    found_.add(Feature::backreference);
    note_flag(Feature::fold_case, node.fold_case);
    note_mode(node.folding);
  }

  void note(const syntax::EmptyWord& /*node*/) { found_.add(Feature::empty_alternative); }
  void note(const syntax::Capture& node) { walk(node.body); }

  void note(const syntax::Literal& node) {
    found_.add(features_of_letter(node.code_point));
    note_flag(Feature::fold_case, node.fold_case);
    note_mode(node.folding);
  }

  void note(const syntax::Dot& node) {
    found_.add(Feature::dot);
    note_flag(Feature::dot_all, node.matches_newline);
    note_mode(node.line_ends);
  }

  void note(const syntax::CharClass& node) {
    if (!is_bare(node)) found_.add(Feature::bracket_class);
    if (node.negated) found_.add(Feature::negated_class);
    note_flag(Feature::fold_case, node.fold_case);
    note_mode(node.folding);
    for (const syntax::ClassItem& item : node.items) std::visit([&](const auto& each) { this->note(each); }, item);
  }

  void note(const syntax::CodePointRange& range) {
    found_.add(features_of_letter(range.first));
    found_.add(features_of_letter(range.last));
  }

  void note(const syntax::NamedClass& named) {
    using enum syntax::NamedClass::Family;
    found_.add(named.family == perl    ? Feature::perl_class
               : named.family == posix ? Feature::posix_class
                                       : Feature::unicode_class);
    note_mode(named.repertoire);
    if (named.negated && named.family == syntax::NamedClass::Family::posix) found_.add(Feature::negated_class);
  }

  void note(const syntax::Assertion& node) {
    using enum syntax::Assertion::Kind;
    note_mode(node.line_ends);
    note_mode(node.repertoire);
    if (node.kind >= search_start) {
      found_.add(node.kind == search_start ? Feature::search_anchor : Feature::word_edge);
    } else if (node.kind == word_boundary || node.kind == not_word_boundary) {
      found_.add(node.kind == word_boundary ? Feature::word_boundary : Feature::not_word_boundary);
    } else if (node.kind == line_start || node.kind == line_end) {
      note_flag(Feature::multiline, true);
    } else if (node.escaped || node.kind == last_line_end) {
      found_.add(Feature::escaped_anchor);
    } else {
      found_.add(node.kind == text_start ? Feature::start_anchor : Feature::end_anchor);
      note_flag(Feature::multiline, false);
    }
  }

  void note(const syntax::Concatenation& node) {
    for (const syntax::Pattern& part : node.parts) walk(part);
  }

  void note(const syntax::Alternation& node) {
    found_.add(Feature::alternation);
    for (const syntax::Pattern& each : node.choices) walk(each);
  }

  void note(const syntax::Repeat& node) {
    found_.add(node.counted ? Feature::counted_repeat : Feature::repeat);
    if (node.lazy) found_.add(Feature::lazy_repeat);
    walk(node.body);
  }

  Features found_;
  Features flags_set_;
  Features flags_unset_;
};

bool is_one_of(char c, std::string_view choices) { return choices.find(c) != std::string_view::npos; }

// `rest` follows a backslash.
bool is_plain_escape(std::string_view rest) {
  if (rest.starts_with('p') || rest.starts_with('P'))
    return rest.substr(1).starts_with('{') && !rest.substr(1).starts_with("{^");
  return !rest.empty() && is_one_of(rest.front(), R"(\.+*?()|[]{}^$-nrtdDsSwWAzbB)");
}

// `rest` follows "(?".
Features features_of_group(std::string_view rest, bool opens_pattern) {
  const std::size_t flags = std::min(rest.find_first_not_of("ims"), rest.size());
  if (rest.substr(flags).starts_with(':')) return flags == 0 ? Features{} : Features{Feature::scoped_flags};
  if (rest.substr(flags).starts_with(')') && flags > 0 && opens_pattern) return {};
  return {Feature::escape_syntax};
}

}  // namespace

bool is_bare(const syntax::CharClass& set) {
  const auto* only = set.items.size() == 1 ? std::get_if<syntax::NamedClass>(&set.items.front()) : nullptr;
  return only != nullptr && only->family != syntax::NamedClass::Family::posix && !set.negated;
}

Features features_of_letter(char32_t letter) {
  if (letter >= 0x80) return {Feature::non_ascii};
  if (letter == '\n') return {Feature::newline};
  if (letter == 0) return {Feature::nul_byte};
  return letter < ' ' || letter == 0x7F ? Features{Feature::control_character} : Features{};
}

Features features_of_input(std::string_view input) {
  Features features;
  for (const char byte : input) features.add(features_of_letter(static_cast<unsigned char>(byte)));
  if (features.has(Feature::non_ascii) && !syntax::is_utf8(input)) features.add(Feature::invalid_utf8);
  if (input.size() > max_short_input) features.add(Feature::long_input);
  return features;
}

Features features_of_tree(const syntax::Pattern& pattern) { return TreeFeatures().of(pattern); }

Features features_of_spelling(std::string_view text) {
  Features features;
  bool in_class = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.front() == '\\') {
      if (!is_plain_escape(rest.substr(1))) features.add(Feature::escape_syntax);
      const bool has_braces = rest.size() > 2 && is_one_of(rest[1], "pPx") && rest[2] == '{';
      at += has_braces ? 2 : 1;
    } else if (in_class && rest.starts_with("[:")) {
      at += std::min(rest.find(']'), rest.size());
    } else if (in_class) {
      in_class = rest.front() != ']';
    } else if (rest.front() == '[') {
      in_class = true;
      if (rest.starts_with("[]") || rest.starts_with("[^]")) features.add(Feature::escape_syntax);
    } else if (rest.front() == '{' && (rest.size() == 1 || !is_one_of(rest[1], "0123456789"))) {
      features.add(Feature::escape_syntax);
    } else if (rest.starts_with("(?")) {
      features.add(features_of_group(rest.substr(2), at == 0));
    }
  }
  return features;
}

}  // namespace arden::fuzz::patterns
