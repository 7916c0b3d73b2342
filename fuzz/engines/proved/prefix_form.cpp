#include "fuzz/engines/proved/prefix_form.h"

#include "reference/budget.h"

namespace arden::fuzz {

void PrefixForm::put_one(std::string_view token) {
  reference::spend();
  (text_ += token) += ' ';
}

void PrefixForm::put_one(std::size_t number) { put_one(std::to_string(number)); }

void PrefixForm::put_one(const reference::regex::Word& word) {
  for (const char32_t letter : word) put_one(letter);
}

void PrefixForm::put_one(const std::vector<reference::kat::Term>& terms) {
  for (const reference::kat::Term& term : terms) put_one(term);
}

// clang-format off
void PrefixForm::put_one(const reference::regex::Regexp& r) {
  using namespace reference::regex;
  visit(r,
      [&](const Empty&) { put("empty"); },
      [&](const Epsilon&) { put("epsilon"); },
      [&](const Char& c) { put(c.letter); },
      [&](const Alt& a) { put("alt", a.left, a.right); },
      [&](const Concat& p) { put("concat", p.left, p.right); },
      [&](const Star& s) { put("star", s.body); });
}

void PrefixForm::put_one(const reference::kat::Condition& condition) {
  using namespace reference::kat;
  visit(condition,
      [&](const Constant& c) { put(c.value ? "true" : "false"); },
      [&](const Primitive& t) { put(index_of(t.id)); },
      [&](const Not& n) { put("not", n.operand); },
      [&](const And& a) { put("and", a.left, a.right); },
      [&](const Or& o) { put("or", o.left, o.right); });
}

void PrefixForm::put_one(const reference::kat::Term& term) {
  using namespace reference::kat;
  visit(term,
      [&](const Action& a) { put(index_of(a.id)); },
      [&](const Test& t) { put("test", t.condition); },
      [&](const Sum& s) { put("sum", s.left, s.right); },
      [&](const Product& p) { put("product", p.left, p.right); },
      [&](const Star& s) { put("star", s.body); });
}
// clang-format on

}  // namespace arden::fuzz
