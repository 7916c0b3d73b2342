#include "reference/regex/regexp.h"

#include <algorithm>
#include <utility>

#include "reference/budget.h"
#include "syntax/utf8.h"

namespace arden::reference::regex {
namespace {

constexpr std::uint32_t max_height = 10'000;
constexpr std::uint64_t steps_for_a_node = 3;

void mix_into(RegexpNode& node, std::uint32_t value) {
  node.digest = (node.digest ^ value) * 0x9E3779B1 + 1;
  node.digest ^= node.digest >> 15;
}

template <class... Children>
Regexp node_above(RegexpNode node, const Children&... children) {
  mix_into(node, node.value.index());
  (mix_into(node, children.digest), ...);
  node.height = 1 + std::max({children.height...});
  return Regexp(std::move(node));
}

template <class... Loose>
std::string bracketed_if(const Regexp& r) {
  return (std::holds_alternative<Loose>(r.node().value) || ...) ? "(" + to_text(r) + ")" : to_text(r);
}

}  // namespace

Regexp::Regexp(RegexpNode node) {
  spend(steps_for_a_node);
  if (node.height > max_height) throw OutOfBudget("the reference built too tall an expression");
  node_ = std::make_shared<const RegexpNode>(std::move(node));
}

std::strong_ordering Regexp::operator<=>(const Regexp& other) const {
  if (node_ == other.node_) return std::strong_ordering::equal;
  if (node_->digest != other.node_->digest) return node_->digest <=> other.node_->digest;
  spend();
  return node_->value <=> other.node_->value;
}

Regexp empty() { return Regexp({Empty{}}); }
Regexp epsilon() { return Regexp({.value = Epsilon{}, .digest = 0x5BD1E995}); }
Regexp character(Letter c) { return Regexp({.value = Char{c}, .digest = (c + 1) * 0x85EBCA6B}); }

Regexp alt(Regexp left, Regexp right) {
  const RegexpNode &first = left.node(), &second = right.node();
  return node_above({Alt{std::move(left), std::move(right)}}, first, second);
}

Regexp concat(Regexp left, Regexp right) {
  const RegexpNode &first = left.node(), &second = right.node();
  return node_above({Concat{std::move(left), std::move(right)}}, first, second);
}

Regexp star(Regexp body) {
  const RegexpNode& only = body.node();
  return node_above({Star{std::move(body)}}, only);
}

Regexp sum(std::span<const Regexp> operands) {
  if (operands.size() < 2) return operands.empty() ? empty() : operands[0];
  return alt(sum(operands.first(operands.size() / 2)), sum(operands.subspan(operands.size() / 2)));
}

Regexp product(std::span<const Regexp> operands) {
  if (operands.size() < 2) return operands.empty() ? epsilon() : operands[0];
  return concat(product(operands.first(operands.size() / 2)), product(operands.subspan(operands.size() / 2)));
}

std::string to_text(const Regexp& r) {
  spend();
  return visit(
      r, [](const Empty&) -> std::string { return "∅"; }, [](const Epsilon&) -> std::string { return "ε"; },
      [](const Char& c) {
        std::string text;
        syntax::append_utf8(text, c.letter <= syntax::max_code_point ? c.letter : U'\uFFFD');
        return text;
      },
      [](const Alt& a) { return to_text(a.left) + "+" + to_text(a.right); },
      [](const Concat& c) { return bracketed_if<Alt>(c.left) + bracketed_if<Alt>(c.right); },
      [](const Star& s) { return bracketed_if<Alt, Concat>(s.body) + "*"; });
}

}  // namespace arden::reference::regex
