#include "syntax/kat/parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <iterator>
#include <optional>
#include <utility>

#include "syntax/display.h"
#include "syntax/parse_failure.h"
#include "syntax/text_file.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

bool starts_name(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool continues_name(char c) { return starts_name(c) || (c >= '0' && c <= '9'); }

// The brackets and the star of `(([b] p)* [!b])`, beside those that stand for the braces.
constexpr std::size_t levels_of_a_statement = 3;

Condition opposite_of(const Condition& condition) {
  return condition.is<Not>() ? condition.as<Not>()->operand : negation_of(condition);
}

Term guarded(const Condition& condition, const Term& body) {
  std::vector<Term> factors = {test_of(condition)};
  if (const auto* product = body.as<Product>()) {
    factors.insert(factors.end(), product->terms.begin(), product->terms.end());
  } else if (body != product_of({})) {
    factors.push_back(body);
  }
  return product_of(std::move(factors));
}

// Moves the top of a stack of operands into a list of exactly its size.
template <class Operand>
std::vector<Operand> pop_from(std::vector<Operand>& stack, std::size_t base) {
  const auto first = stack.begin() + static_cast<std::ptrdiff_t>(base);
  std::vector<Operand> operands(std::make_move_iterator(first), std::make_move_iterator(stack.end()));
  stack.erase(first, stack.end());
  return operands;
}

// Most nodes of a tree are names, and most of those are repeats. They share a leaf, which halves the allocations.
template <class Leaf, class Named>
class SharedLeaves {
 public:
  explicit SharedLeaves(std::size_t text_size) : slots_(std::bit_ceil(std::min<std::size_t>(text_size / 16, 2048))) {}

  Leaf named(std::string_view name) {
    std::size_t hash = 0;
    for (const char c : name) hash = 37 * hash + static_cast<unsigned char>(c);
    std::optional<Leaf>& slot = slots_[hash & (slots_.size() - 1)];
    if (!slot || slot->template as<Named>()->name != name) slot = Leaf::of(Named{std::string(name)});
    return *slot;
  }

 private:
  std::vector<std::optional<Leaf>> slots_;
};

class KatParser {
 public:
  explicit KatParser(std::string_view text) : text_(text), actions_(text.size()), tests_(text.size()) {
    if (text.size() > max_kat_bytes) {
      fail_at(max_kat_bytes, 1, fmt::format("the text is past the limit of {} bytes", max_kat_bytes));
    }
    skip_blanks();
  }

  Claim claim() {
    Term left = sum();
    refuse_other_relations();
    const bool at_most = text_.substr(offset_).starts_with("<=");
    if (at_most) ++offset_;
    if (!take('=')) expected("= or <=");
    return {std::move(left), at_most ? Claim::Relation::at_most : Claim::Relation::equal, sum()};
  }

  Term sum() {
    return list<Sum>(terms_, [&] { return product(); }, [&] { return take('+'); });
  }

  Condition disjunction() {
    return list<Or>(conditions_, [&] { return conjunction(); }, [&] { return take('|'); });
  }

  void finish() const {
    if (offset_ < text_.size()) expected("the end");
  }

 private:
  template <class Node, class Operand, class Parse, class More>
  Operand list(std::vector<Operand>& stack, Parse parse, More more) {
    Operand first = parse();
    if (!more()) return first;
    const std::size_t base = stack.size();
    stack.push_back(std::move(first));
    do {
      Operand next = parse();
      stack.push_back(std::move(next));
    } while (more());
    return Operand::of(Node{pop_from(stack, base)});
  }

  Term product() {
    const auto more = [&] { return take(';') || continues_name(next()) || next() == '[' || next() == '('; };
    return list<Product>(terms_, [&] { return starred(); }, more);
  }

  Term starred() {
    const std::size_t deepest_before = std::exchange(deepest_, depth_);
    Term term = primary();
    while (next() == '*') {
      reach(deepest_ + 1);
      take('*');
      term = star_of(std::move(term));
    }
    deepest_ = std::max(deepest_, deepest_before);
    return term;
  }

  Term primary() {
    if (starts_name(next())) {
      const std::string_view name = word();
      std::optional<Term> statement = next() == '[' ? statement_after(name) : std::nullopt;
      return statement ? *std::move(statement) : actions_.named(name);
    }
    if (next() == '(') return enclosed(')', [&] { return sum(); });
    if (next() == '[') return test_of(enclosed(']', [&] { return disjunction(); }));
    if (next() == '!') fail_at(offset_, 1, "a test goes inside brackets, as in [!b]");
    return test_of(number("an action, a [test], 0, 1 or ("));
  }

  // `if` and `while` are keywords only before `[b] {`. Anywhere else they are actions, like all names.
  std::optional<Term> statement_after(std::string_view keyword) {
    if (keyword != "if" && keyword != "while") return std::nullopt;
    const std::size_t bracket = text_.find(']', offset_);
    if (bracket == std::string_view::npos) return std::nullopt;
    const std::size_t start = std::exchange(offset_, bracket);
    const bool has_braces = take(']') && next() == '{';
    offset_ = start;
    if (!has_braces) return std::nullopt;

    reach(depth_ += levels_of_a_statement);
    const Condition condition = enclosed(']', [&] { return disjunction(); });
    const Term taken = guarded(condition, braced());
    Term statement = keyword == "while" ? product_of({star_of(taken), test_of(opposite_of(condition))})
                                        : sum_of({taken, guarded(opposite_of(condition), otherwise())});
    depth_ -= levels_of_a_statement;
    return statement;
  }

  Term braced() {
    return enclosed('}', [&] { return next() == '}' ? product_of({}) : sum(); });
  }

  Term otherwise() {
    const std::size_t start = offset_;
    if (word() != "else") {
      offset_ = start;
      return product_of({});
    }
    if (next() == '{') return braced();
    const std::size_t after_else = offset_;
    std::optional<Term> chained = word() == "if" && next() == '[' ? statement_after("if") : std::nullopt;
    if (!chained) fail_at(after_else, 1, "expected { or `if [b] {` after else");
    return *std::move(chained);
  }

  Condition conjunction() {
    return list<And>(conditions_, [&] { return literal(); }, [&] { return take('&'); });
  }

  Condition literal() {
    if (starts_name(next())) return tests_.named(word());
    if (next() == '(') return enclosed(')', [&] { return disjunction(); });
    if (next() != '!') return number("a test, 0, 1, ! or (");
    reach(++depth_);
    take('!');
    Condition operand = literal();
    --depth_;
    return negation_of(std::move(operand));
  }

  Condition number(std::string_view alternatives) {
    if (!continues_name(next())) expected(alternatives);
    const std::size_t start = offset_;
    const std::string_view digits = word();
    if (digits != "0" && digits != "1") {
      fail_at(start, digits.size(), "the only numbers are 0 and 1, and a name cannot start with a digit");
    }
    return constant(digits == "1");
  }

  template <class Parse>
  auto enclosed(char closing, Parse parse) -> decltype(parse()) {
    const std::size_t start = offset_;
    reach(++depth_);
    take(next());
    auto inside = parse();
    --depth_;
    if (offset_ == text_.size()) fail_at(start, 1, fmt::format("missing {} to close this bracket", closing));
    if (!take(closing)) expected(std::string_view(&closing, 1));
    return inside;
  }

  void refuse_other_relations() const {
    constexpr std::pair<std::string_view, std::string_view> advice[] = {
        {"==", "equality is written =, as in p = q"},
        {"=<", "inclusion is written <=, as in p <= q"},
        {">=", "there is no >=: swap the sides and write <="},
        {"=>", "there is no =>: an implication is written [b] <= [c]"},
        {"!=", "a claim cannot be negated: write =, and a \"no\" shows where the sides differ"}};
    for (const auto& [spelling, message] : advice) {
      if (text_.substr(offset_).starts_with(spelling)) fail_at(offset_, spelling.size(), std::string(message));
    }
  }

  void reach(std::size_t depth) {
    deepest_ = std::max(deepest_, depth);
    if (depth > max_kat_nesting) {
      fail_at(offset_, 1, fmt::format("the term is nested past the limit of {} levels", max_kat_nesting));
    }
  }

  char next() const { return offset_ < text_.size() ? text_[offset_] : '\0'; }

  bool take(char symbol) {
    if (next() != symbol) return false;
    ++offset_;
    skip_blanks();
    return true;
  }

  std::string_view word() {
    const std::size_t start = offset_;
    while (continues_name(next())) ++offset_;
    const std::string_view result = text_.substr(start, offset_ - start);
    skip_blanks();
    return result;
  }

  void skip_blanks() {
    while (next() == ' ') ++offset_;
    if (next() > ' ' && next() <= '~') return;
    while (const std::size_t blank = blank_length(text_.substr(offset_))) offset_ += blank;
  }

  [[noreturn]] void expected(std::string_view what) const {
    if (offset_ == text_.size()) fail_at(offset_, 0, fmt::format("expected {}, but the text ends", what));
    if (next() == '{')
      fail_at(offset_, 1, "braces go after `if [b]`, `else` or `while [b]`; {b} p {c} is [b] p [!c] = 0");
    const auto character = decode_first(text_.substr(offset_));
    const std::string_view found = text_.substr(offset_, character ? character->bytes : 1);
    fail_at(offset_, found.size(), fmt::format("expected {}, but found {}", what, in_quotes(found)));
  }

  std::string_view text_;
  std::size_t offset_ = 0;
  std::size_t depth_ = 0;
  std::size_t deepest_ = 0;  // within the factor being read, since a star after it deepens all of it
  SharedLeaves<Term, Action> actions_;
  SharedLeaves<Condition, TestName> tests_;
  std::vector<Term> terms_;
  std::vector<Condition> conditions_;
};

template <class Value>
Result<Value> parse_all(std::string_view text, Value (KatParser::*rule)()) {
  return catching_failure([&] {
    KatParser parser(text);
    Value value = (parser.*rule)();
    parser.finish();
    return value;
  });
}

}  // namespace

Result<Condition> parse_condition(std::string_view text) { return parse_all(text, &KatParser::disjunction); }
Result<Term> parse_term(std::string_view text) { return parse_all(text, &KatParser::sum); }
Result<Claim> parse_claim(std::string_view text) { return parse_all(text, &KatParser::claim); }

Result<KatProblem> parse_problem(std::string_view claim, std::span<const std::string> assumptions) {
  Result<Claim> goal = parse_claim(claim);
  if (!goal) return tl::unexpected(std::move(goal.error()));
  KatProblem problem{*std::move(goal), {}};
  for (const std::string& text : assumptions) {
    Result<Claim> assumption = parse_claim(text);
    if (!assumption) {
      assumption.error().text = problem.assumptions.size() + 1;
      return tl::unexpected(std::move(assumption.error()));
    }
    problem.assumptions.push_back(*std::move(assumption));
  }
  return problem;
}

}  // namespace arden::syntax
