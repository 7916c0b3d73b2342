#include "syntax/regex/brackets.h"

#include <algorithm>
#include <utility>

#include "syntax/display.h"
#include "syntax/parse_failure.h"
#include "syntax/regex/blocks.h"
#include "syntax/regex/class_names.h"
#include "syntax/regex/escapes.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

bool is_posix_name(std::string_view name, const BracketRules& rules) {
  if (rules.posix_extras && name.starts_with('^')) name.remove_prefix(1);
  if (!rules.posix_extras && (name == "word" || name == "ascii")) return false;
  const auto names = class_names(NamedClass::Family::posix);
  return std::ranges::find(names, name) != names.end();
}

// What stands inside [:...:], [. ... .] or [=...=], if the flavor sees one of them here.
std::optional<std::string_view> marked_text(PatternScanner& scanner) {
  if (!scanner.sees("[") || !is_among(scanner.peek(1), ":.=") || !scanner.grammar.has(Construct::posix_class)) {
    return std::nullopt;
  }
  using enum BracketRules::Posix;
  const BracketRules& rules = scanner.grammar.brackets;
  const auto mark = static_cast<char>(scanner.peek(1));
  if (mark != ':' && !rules.reserves_collation) return std::nullopt;
  const std::size_t close = scanner.next_closer(mark, scanner.offset() + 2);
  if (close == std::string_view::npos) {
    if (!rules.escapes) fail_at(scanner.offset(), 2, std::string("missing ") + mark + "] to close this name");
    return std::nullopt;
  }
  const std::string_view inside = scanner.rest().substr(2, close - scanner.offset() - 2);
  const auto is_wordy = [](char c) { return is_ascii_letter(c) || is_ascii_digit(c) || is_among(c, "^_-"); };
  if (rules.posix == known && !is_posix_name(inside, rules)) return std::nullopt;
  if (rules.posix == word && !std::ranges::all_of(inside, is_wordy)) return std::nullopt;
  if (rules.posix == word && mark == ':' && inside.size() < 3) return std::nullopt;
  for (std::size_t i = 0; rules.posix == unbracketed && i < inside.size(); ++i) {
    const std::string_view here = inside.substr(i);
    if (here.starts_with(']') || here.starts_with(std::string{'[', mark})) return std::nullopt;
    if (here.starts_with("\\]") || here.starts_with("\\\\")) ++i;
  }
  return inside;
}

class BracketReader {
 public:
  BracketReader(PatternScanner& scanner, std::size_t depth)
      : scanner_(scanner), grammar_(scanner.grammar), depth_(depth), start_(scanner.offset()) {}

  Pattern read() {
    scanner_.take("[");
    const bool blank_first = grammar_.blanks.in_classes && scanner_.skip_verbose();
    if (blank_first && scanner_.sees("^") && grammar_.brackets.leaders_start_ranges) {
      scanner_.fail_as_outside(start_, "a blank between [ and ^");
    }
    if (!grammar_.blanks.in_classes) scanner_.skip_in_class();
    const bool negated = scanner_.take("^");
    read_leaders();
    while (scanner_.skip_in_class(), !scanner_.take("]")) {
      if (scanner_.at_end()) fail_at(start_, 1, "missing ] to close this class");
      if (grammar_.brackets.fickle) refuse_fickle();
      if (!read_operator()) read_member();
    }
    if (!operation_ && pieces_.empty()) return class_under_flags(scanner_, std::move(items_), negated, start_);
    if (operation_) {
      operation_->operands.push_back(operand());
    } else {
      flush_items();
      operation_ = ClassOperation{.operands = std::move(pieces_)};
    }
    if (negated && scanner_.under(flag::bytes)) class_under_flags(scanner_, {}, true, start_);
    const bool could_void = negated || operation_->kind != ClassOperation::Kind::unite;
    if (could_void && grammar_.has(Construct::void_class)) scanner_.require(Construct::void_class, start_);
    operation_->negated = negated;
    return Pattern::of(*std::move(operation_));
  }

 private:
  // A leading ] stands for itself.
  void read_leaders() {
    scanner_.skip_in_class();
    if (grammar_.brackets.leaders_start_ranges) {
      if (scanner_.sees("]") && !grammar_.has(Construct::empty_class)) read_member();
    } else if (scanner_.take("]")) {
      add(']');
    } else {
      for (; scanner_.take("-"); scanner_.skip_in_class()) add('-');
    }
  }

  void refuse_fickle() {
    const PatternScanner::Place before = scanner_.place();
    if (scanner_.take("\\v-")) scanner_.fail_as_outside(before.offset, "\\v before a -");
    if (scanner_.take("&") && scanner_.skip_verbose())
      scanner_.fail_as_outside(before.offset, "under x, a blank after &");
    scanner_.return_to(before);
  }

  void add(char32_t member) { items_.emplace_back(CodePointRange{member, member}); }

  std::optional<ClassOperation::Kind> operator_here() const {
    using enum ClassOperation::Kind;
    if (scanner_.sees("&&") && grammar_.has(Construct::class_intersection)) return intersect;
    if (scanner_.sees("--") && grammar_.has(Construct::class_difference)) return subtract;
    if (scanner_.sees("~~") && grammar_.has(Construct::class_difference)) return symmetric_difference;
    return std::nullopt;
  }

  bool read_operator() {
    const std::optional<ClassOperation::Kind> kind = operator_here();
    if (!kind) return false;
    if (!operation_) operation_ = ClassOperation{.kind = *kind};
    operation_->operands.push_back(operand());
    if (operation_->kind != *kind) {
      scanner_.limit_nesting(++depth_, scanner_.offset());
      operation_ = ClassOperation{.kind = *kind, .operands = {Pattern::of(*std::move(operation_))}};
    }
    scanner_.move_to(scanner_.offset() + 2);
    if (scanner_.sees("&") && !grammar_.has(Construct::class_difference)) scanner_.fail_as_outside(start_, "&&&");
    return true;
  }

  void flush_items() {
    if (!items_.empty()) pieces_.push_back(class_under_flags(scanner_, std::exchange(items_, {}), false, start_));
  }

  // All that was read since the last operator.
  Pattern operand() {
    flush_items();
    if (pieces_.empty()) scanner_.fail_as_outside(start_, "an operation on classes with an empty side");
    std::vector<Pattern> pieces = std::exchange(pieces_, {});
    return pieces.size() == 1 ? pieces.front() : Pattern::of(ClassOperation{.operands = std::move(pieces)});
  }

  std::optional<NamedClass> named_class(bool posix) {
    if (auto named = posix ? read_posix_class(scanner_) : std::nullopt) return named;
    return grammar_.brackets.escapes ? read_escaped_class(scanner_) : std::nullopt;
  }

  bool sees_nested_class() const { return scanner_.sees("[") && grammar_.has(Construct::nested_class); }

  void read_member() {
    const std::size_t start = scanner_.offset();
    const bool by_escape = scanner_.sees("\\");
    if (const auto ranges = read_block(scanner_)) {
      items_.insert(items_.end(), ranges->begin(), ranges->end());
      read_stray_dash(Construct::dash_after_class, start);
    } else if (std::optional<NamedClass> named = named_class(true)) {
      items_.emplace_back(*std::move(named));
      if (by_escape || !grammar_.has(Construct::class_difference)) read_stray_dash(Construct::dash_after_class, start);
    } else if (sees_nested_class()) {
      flush_items();
      scanner_.limit_nesting(depth_ + 1, start);
      pieces_.push_back(BracketReader(scanner_, depth_ + 1).read());
      if (grammar_.brackets.leaders_start_ranges && sees_range_dash()) {
        scanner_.fail_as_outside(start, "a - after a nested class");
      }
    } else {
      read_range(start);
    }
  }

  // Whether a - comes next, with something after it that could end a range.
  bool sees_range_dash() {
    scanner_.skip_in_class();
    if (!scanner_.sees("-") || operator_here()) return false;
    const PatternScanner::Place before = scanner_.place();
    scanner_.take("-");
    if (grammar_.brackets.fickle && (scanner_.skip_verbose() ? scanner_.sees_one_of("[]") : scanner_.sees("\\v"))) {
      scanner_.fail_as_outside(before.offset, "a - before \\v, or before a blank and a bracket,");
    }
    scanner_.skip_in_class();
    const bool ends =
        scanner_.at_end() || scanner_.sees("]") || (scanner_.sees("-") && grammar_.has(Construct::class_difference));
    scanner_.return_to(before);
    return !ends;
  }

  void read_stray_dash(Construct construct, std::size_t start) {
    if (!sees_range_dash()) return;
    scanner_.require(construct, start);
    if (construct == Construct::dash_after_class && grammar_.has(Construct::dash_before_class)) {
      scanner_.take("-");
      add('-');
    }
  }

  void read_range(std::size_t start) {
    const char32_t first = read_character(scanner_, Setting::bracket);
    if (!sees_range_dash()) return add(first);
    scanner_.take("-");
    scanner_.skip_in_class();
    const std::size_t end = scanner_.offset();
    if (grammar_.brackets.leaders_start_ranges && (sees_nested_class() || operator_here())) {
      scanner_.fail_as_outside(start, "a - before a nested class or &&");
    }
    if (std::optional<NamedClass> named = class_as_range_end()) {
      scanner_.require(Construct::dash_before_class, end);
      add(first);
      add('-');
      items_.emplace_back(*std::move(named));
      return;
    }
    const char32_t last = read_character(scanner_, Setting::bracket);
    if (last < first) scanner_.fail_from(start, "this range of characters runs backwards");
    items_.emplace_back(CodePointRange{first, last});
    read_stray_dash(Construct::dash_after_range, start);
  }

  std::optional<NamedClass> class_as_range_end() {
    const std::size_t start = scanner_.offset();
    const bool lenient = grammar_.has(Construct::dash_before_class);
    if (!lenient && grammar_.brackets.escapes && scanner_.sees("\\") && is_among(scanner_.peek(1), "dDsSwWpP")) {
      scanner_.move_to(start + 2);
      scanner_.fail_from(start, "a range cannot end in the class " + std::string(scanner_.since(start)));
    }
    return named_class(grammar_.brackets.reserves_collation);
  }

  PatternScanner& scanner_;
  const Grammar& grammar_;
  std::size_t depth_;
  std::size_t start_;
  std::vector<ClassItem> items_;             // since the last nested class or operator
  std::vector<Pattern> pieces_;              // before those, since the last operator
  std::optional<ClassOperation> operation_;  // before that
};

}  // namespace

Pattern class_under_flags(PatternScanner& scanner, std::vector<ClassItem> items, bool negated, std::size_t start) {
  const auto leaves_ascii = [](const ClassItem& item) {
    const auto* range = std::get_if<CodePointRange>(&item);
    return range != nullptr ? range->last >= 0x80 : std::get<NamedClass>(item).negated;
  };
  if (scanner.under(flag::bytes) && (negated || std::ranges::any_of(items, leaves_ascii))) {
    scanner.fail_as_invalid(start, "under (?-u), a class that goes beyond ASCII", "it could match invalid UTF-8");
  }
  const auto could_void = [&](const ClassItem& item) {
    const auto* named = std::get_if<NamedClass>(&item);
    if (named == nullptr) return negated && std::get<CodePointRange>(item).last == max_code_point;
    return negated ? items.size() > 1 || named->name == "Any" : named->negated && named->name == "Any";
  };
  if (scanner.grammar.has(Construct::void_class) && std::ranges::any_of(items, could_void)) {
    scanner.require(Construct::void_class, start);
  }
  const bool multiline = negated && scanner.grammar.flags.multiline_is_wide && scanner.under(flag::multiline);
  return Pattern::of(
      CharClass{std::move(items), negated, scanner.under(flag::fold_case), folding_under(scanner.flags), multiline});
}

std::optional<NamedClass> read_posix_class(PatternScanner& scanner) {
  const std::size_t start = scanner.offset();
  const bool is_class = scanner.peek(1) == ':';
  const std::optional<std::string_view> inside = marked_text(scanner);
  if (!inside) return std::nullopt;
  scanner.move_to(start + inside->size() + 4);
  if (!is_class) scanner.require(Construct::collating_element, start);
  const bool negated = inside->starts_with('^');
  const std::string name(inside->substr(negated ? 1 : 0));
  if (!is_posix_name(*inside, scanner.grammar.brackets)) {
    scanner.fail_from(start, "unknown POSIX class " + in_quotes(name.substr(0, 40)));
  }
  return NamedClass{NamedClass::Family::posix, name, negated, classes_under(scanner.flags)};
}

Pattern read_bracket_class(PatternScanner& scanner, std::size_t depth) {
  if (scanner.grammar.brackets.posix == BracketRules::Posix::unbracketed && marked_text(scanner)) {
    fail_at(scanner.offset(), 2, "a POSIX class belongs inside brackets, as in [[:alpha:]]");
  }
  return BracketReader(scanner, depth).read();
}

}  // namespace arden::syntax
