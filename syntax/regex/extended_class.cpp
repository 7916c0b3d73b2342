// Perl's (?[ ... ]). From tightest to loosest: !, then &, then + | - and ^, which group to the left.
#include "syntax/regex/brackets.h"
#include "syntax/regex/escapes.h"

namespace arden::syntax {
namespace {

class ExtendedClassReader {
 public:
  explicit ExtendedClassReader(PatternScanner& scanner) : scanner_(scanner) {}

  Pattern expression(std::size_t depth, std::string_view closer) {
    Pattern result = chain("+|-^", depth);
    if (!scanner_.take(closer)) expected("an operator or " + std::string(closer));
    return result;
  }

 private:
  static ClassOperation::Kind kind_of(char32_t sign) {
    using enum ClassOperation::Kind;
    if (sign == '&') return intersect;
    if (sign == '-') return subtract;
    return sign == '^' ? symmetric_difference : unite;
  }

  Pattern chain(std::string_view signs, std::size_t depth) {
    const auto next = [&] { return signs == "&" ? factor(depth) : chain("&", depth); };
    ClassOperation operation{.operands = {next()}};
    while (scanner_.skip_between_items(), scanner_.sees_one_of(signs)) {
      const ClassOperation::Kind kind = kind_of(scanner_.raw_character());
      if (operation.operands.size() > 1 && kind != operation.kind) {
        scanner_.limit_nesting(++depth, scanner_.offset() - 1);
        operation = {.operands = {Pattern::of(std::move(operation))}};
      }
      operation.kind = kind;
      operation.operands.push_back(next());
    }
    return operation.operands.size() == 1 ? operation.operands.front() : Pattern::of(std::move(operation));
  }

  Pattern factor(std::size_t depth) {
    scanner_.skip_between_items();
    const std::size_t start = scanner_.offset();
    scanner_.limit_nesting(depth, start);
    if (scanner_.take("(")) return expression(depth + 1, ")");
    if (scanner_.take("!")) {
      const Pattern inner = factor(depth + 1);
      const auto* operation = inner.as<ClassOperation>();
      if (operation == nullptr || operation->negated)
        return Pattern::of(ClassOperation{.operands = {inner}, .negated = true});
      return Pattern::of(ClassOperation{operation->kind, operation->operands, true});
    }
    if (auto named = read_posix_class(scanner_)) return class_under_flags(scanner_, {*named}, false, start);
    if (auto named = read_escaped_class(scanner_)) return class_under_flags(scanner_, {*named}, false, start);
    if (scanner_.sees("[")) return read_bracket_class(scanner_, depth);
    if (!scanner_.sees("\\")) expected("a class or an escape");
    const char32_t member = read_character(scanner_, Setting::bracket);
    return class_under_flags(scanner_, {CodePointRange{member, member}}, false, start);
  }

  [[noreturn]] void expected(const std::string& what) {
    const std::size_t start = scanner_.offset();
    if (!scanner_.at_end()) scanner_.raw_character();
    scanner_.fail_from(start, "expected " + what + " in this extended class");
  }

  PatternScanner& scanner_;
};

}  // namespace

Pattern read_extended_class(PatternScanner& scanner, std::size_t depth) {
  const FlagSet outer = scanner.flags;
  scanner.flags |= flag::verbose | flag::blanks_in_classes;
  Pattern result = ExtendedClassReader(scanner).expression(depth, "])");
  scanner.flags = outer;
  return result;
}

}  // namespace arden::syntax
