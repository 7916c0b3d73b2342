#include "syntax/kat/printer.h"

namespace arden::syntax {
namespace {

// How tightly a node binds: | and +, then & and sequence, then the rest.
enum class Tightness { sum, product, factor };

void append(std::string& text, const Condition& condition, Tightness needed);
void append(std::string& text, const Term& term, Tightness needed);

template <class Operand>
void append_list(std::string& text, const std::vector<Operand>& operands, const char* separator, Tightness own,
                 Tightness needed) {
  if (own < needed) text += '(';
  for (const Operand& operand : operands) {
    if (&operand != &operands.front()) text += separator;
    append(text, operand, own == Tightness::sum ? Tightness::product : Tightness::factor);
  }
  if (own < needed) text += ')';
}

void append(std::string& text, const Condition& condition, Tightness needed) {
  visit(
      condition, [&](const Constant& node) { text += node.value ? '1' : '0'; },
      [&](const TestName& node) { text += node.name; },
      [&](const Not& node) { append(text += '!', node.operand, Tightness::factor); },
      [&](const And& node) { append_list(text, node.operands, " & ", Tightness::product, needed); },
      [&](const Or& node) { append_list(text, node.operands, " | ", Tightness::sum, needed); });
}

void append(std::string& text, const Term& term, Tightness needed) {
  visit(
      term,
      [&](const Test& node) {
        const bool bracketed = !node.condition.is<Constant>();
        if (bracketed) text += '[';
        append(text, node.condition, Tightness::sum);
        if (bracketed) text += ']';
      },
      [&](const Action& node) { text += node.name; },
      [&](const Sum& node) { append_list(text, node.terms, " + ", Tightness::sum, needed); },
      [&](const Product& node) { append_list(text, node.terms, " ", Tightness::product, needed); },
      [&](const Star& node) {
        append(text, node.body, Tightness::factor);
        text += '*';
      });
}

}  // namespace

std::string to_text(const Condition& condition) {
  std::string text;
  append(text, condition, Tightness::sum);
  return text;
}

std::string to_text(const Term& term) {
  std::string text;
  append(text, term, Tightness::sum);
  return text;
}

std::string to_text(const Claim& claim) {
  return to_text(claim.left) + (claim.relation == Claim::Relation::equal ? " = " : " <= ") + to_text(claim.right);
}

std::string to_text(const GuardedString& guarded) {
  std::string text;
  for (std::size_t i = 0; i < guarded.atoms.size(); ++i) {
    text += '{';
    for (const std::string& test : guarded.atoms[i]) text += (&test == &guarded.atoms[i].front() ? "" : ", ") + test;
    text += '}';
    if (i < guarded.actions.size()) text += ' ' + guarded.actions[i] + ' ';
  }
  return text;
}

}  // namespace arden::syntax
