#include "fuzz/engines/outside/adapter/dialect.h"

#include <fmt/core.h>

#include "fuzz/engines/outside/adapter/characters.h"
#include "fuzz/engines/outside/adapter/survey.h"

namespace arden::fuzz::outside {
namespace {

enum class Tightness { alternation, concatenation, repeat, atom };

Tightness tightness_of(const syntax::Pattern& pattern) {
  if (pattern.is<syntax::Alternation>()) return Tightness::alternation;
  if (pattern.is<syntax::Concatenation>()) return Tightness::concatenation;
  // Most libraries refuse to repeat a bare assertion.
  const auto* atomic = pattern.as<syntax::Atomic>();
  const bool is_repeat = pattern.is<syntax::Repeat>() || (atomic != nullptr && atomic->possessive);
  return is_repeat || pattern.is<syntax::Assertion>() || pattern.is<syntax::LookAround>() ? Tightness::repeat
                                                                                          : Tightness::atom;
}

std::string repeat_suffix(const syntax::Repeat& repeat) {
  if (!repeat.counted) return repeat.max ? "?" : repeat.min == 0 ? "*" : "+";
  if (repeat.max == repeat.min) return fmt::format("{{{}}}", repeat.min);
  return fmt::format("{{{},{}}}", repeat.min, repeat.max ? std::to_string(*repeat.max) : "");
}

class DialectPrinter {
 public:
  explicit DialectPrinter(const Dialect& dialect) : dialect_(dialect) {}

  std::string print(const syntax::Pattern& pattern, syntax::Scope scope) {
    flags_ = flags_to_set(pattern);
    const std::string front = flags_.empty() ? "" : "(?" + flags_ + ")";
    if (scope == syntax::Scope::search) return front + text_of(pattern, Tightness::alternation);
    return fmt::format("{}{}{}{}", front, dialect_.escaped_start, text_of(pattern, Tightness::concatenation),
                       dialect_.escaped_end);
  }

 private:
  // A flag is set around the largest part that needs it throughout, so it never has to be cleared.
  std::string flags_to_set(const syntax::Pattern& pattern) const {
    std::string letters;
    if (dialect_.grammar != Dialect::Grammar::perl) return letters;
    const Survey survey = survey_of(pattern);
    for (const auto& [letter, use] :
         {std::pair('i', survey.fold_case), std::pair('m', survey.multiline), std::pair('s', survey.dot_all)}) {
      if (use.is_set_throughout() && flags_.find(letter) == std::string::npos) letters += letter;
    }
    return letters;
  }

  std::string grouped(const std::string& text, const std::string& flags = "") const {
    return (dialect_.grammar == Dialect::Grammar::posix ? "(" : "(?" + flags + ":") + text + ")";
  }

  std::string text_of(const syntax::Pattern& pattern, Tightness needed) {
    const std::string added = flags_to_set(pattern);
    flags_ += added;
    const std::string text = visit(pattern, [&](const auto& node) { return this->node_text(node); });
    flags_.resize(flags_.size() - added.size());
    return !added.empty() || tightness_of(pattern) < needed ? grouped(text, added) : text;
  }

  // As a branch or the body of a group, the empty word needs no group of its own.
  std::string branch_text(const syntax::Pattern& pattern, Tightness needed) {
    return pattern.is<syntax::EmptyWord>() ? "" : text_of(pattern, needed);
  }

  std::string node_text(const syntax::BeyondRe2 auto& node) const { syntax::refuse_beyond_re2({node}); }
  std::string node_text(const syntax::EmptyWord& /*node*/) const { return grouped(""); }
  std::string node_text(const syntax::Literal& node) const { return literal_in_dialect(node, dialect_); }
  std::string node_text(const syntax::CharClass& node) const { return class_in_dialect(node, dialect_); }
  std::string node_text(const syntax::Dot& node) const {
    return std::string(node.matches_newline ? dialect_.dot_all : dialect_.dot);
  }

  std::string node_text(const syntax::Assertion& node) const {
    using enum syntax::Assertion::Kind;
    switch (node.kind) {
      case text_start:
        return std::string(node.escaped ? dialect_.escaped_start : dialect_.text_start);
      case text_end:
        return std::string(node.escaped ? dialect_.escaped_end : dialect_.text_end);
      case line_start:
        return std::string(dialect_.line_start);
      case line_end:
        return std::string(dialect_.line_end);
      case last_line_end:
        return "\\Z";
      default:
        return node.kind == word_boundary ? "\\b" : "\\B";
    }
  }

  std::string node_text(const syntax::Concatenation& node) {
    std::string text;
    for (const syntax::Pattern& part : node.parts) text += text_of(part, Tightness::repeat);
    return text;
  }

  std::string node_text(const syntax::Alternation& node) {
    std::string text;
    for (const syntax::Pattern& choice : node.choices) text += branch_text(choice, Tightness::concatenation) + "|";
    text.pop_back();
    return text;
  }

  std::string node_text(const syntax::Repeat& node) {
    if (node.max == 0U && !dialect_.zero_counts) return grouped("");
    const bool lazy = node.lazy && dialect_.grammar != Dialect::Grammar::posix;
    return text_of(node.body, Tightness::atom) + repeat_suffix(node) + (lazy ? "?" : "");
  }

  std::string node_text(const syntax::Capture& node) {
    return "(" + branch_text(node.body, Tightness::alternation) + ")";
  }

  std::string node_text(const syntax::Atomic& node) {
    if (node.possessive) return node_text(*node.body.as<syntax::Repeat>()) + "+";
    return "(?>" + branch_text(node.body, Tightness::alternation) + ")";
  }

  std::string node_text(const syntax::LookAround& node) {
    return fmt::format("(?{}{}{})", node.behind ? "<" : "", node.negated ? '!' : '=',
                       branch_text(node.body, Tightness::alternation));
  }

  // A digit may follow.
  std::string node_text(const syntax::Backreference& node) const {
    return dialect_.grammar == Dialect::Grammar::perl ? fmt::format("\\g{{{}}}", node.groups.front())
                                                      : grouped(fmt::format("\\{}", node.groups.front()));
  }

  const Dialect& dialect_;
  std::string flags_;  // those in force
};

}  // namespace

std::string in_dialect(const syntax::Pattern& pattern, syntax::Scope scope, const Dialect& dialect) {
  return DialectPrinter(dialect).print(pattern, scope);
}

}  // namespace arden::fuzz::outside
