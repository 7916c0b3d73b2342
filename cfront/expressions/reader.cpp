// The expressions of standard C.
#include "cfront/expressions/reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace arden::cfront {
namespace {

using Form = Expression::Form;

template <class... Expressions>
std::vector<Expression> list_of(Expressions... expressions) {
  std::vector<Expression> list;
  (list.push_back(std::move(expressions)), ...);
  return list;
}

Expression with_effect(Effect effect, Expression expression) {
  expression.effect = std::max(expression.effect, effect);
  expression.is_constant &= effect != Effect::changes;
  return expression;
}

Form form_of(CXBinaryOperatorKind operation) {
  if (operation >= CXBinaryOperator_LT && operation <= CXBinaryOperator_NE) return Form::comparison;
  if (operation > CXBinaryOperator_Assign && operation < CXBinaryOperator_Comma) return Form::update;
  switch (operation) {
    case CXBinaryOperator_LAnd:
      return Form::conjunction;
    case CXBinaryOperator_LOr:
      return Form::disjunction;
    case CXBinaryOperator_Comma:
      return Form::comma;
    case CXBinaryOperator_Assign:
      return Form::assignment;
    default:
      return Form::other;
  }
}

}  // namespace

Reader::Reader(const Tree& function, Meanings& meanings)
    : function_(function),
      meanings_(meanings),
      types_(meanings),
      survey_(survey_of(function, types_)),
      owner_(function.cursor) {}

Type Reader::result_type() { return types_.of_value(clang_getCursorResultType(function_.cursor), function_.cursor); }

std::vector<Expression> Reader::read_all(const Tree& tree) {
  std::vector<Expression> operands;
  operands.reserve(tree.children.size());
  for (const Tree& child : tree.children) operands.push_back(read(child));
  return operands;
}

Expression Reader::compose(const Tree& tree, std::string head, std::vector<Expression> operands,
                           const Spelling& spelling) {
  Expression whole{.source = &tree, .operands = std::move(operands), .type = type_of(tree)};
  std::vector<Meaning> parts{whole.type.meaning};
  whole.spelling = {spelling.before};
  for (const Expression& operand : whole.operands) {
    parts.push_back(operand.meaning);
    whole.effect = std::max(whole.effect, operand.effect);
    whole.spelling.push_back(&operand == &whole.operands.back() ? "" : spelling.between);
  }
  whole.spelling.back() += spelling.after;
  whole.meaning = meanings_.of(std::move(head), std::move(parts));
  return whole;
}

Expression Reader::integer(const Tree& source, Type type, Wide value, std::string spelling) {
  return {.source = &source,
          .type = type,
          .meaning = meanings_.of(fmt::format("constant {}", value), {type.meaning}),
          .is_constant = true,
          .value = value,
          .spelling = {std::move(spelling)}};
}

Expression Reader::folded(Expression expression) {
  expression.is_constant = std::ranges::all_of(expression.operands, &Expression::is_constant);
  if (!expression.is_constant) return expression;
  const Tree& tree = *expression.source;
  if (const std::optional<double> value = float_value_of(tree.cursor)) {
    expression.meaning =
        meanings_.of(fmt::format("float {}", std::bit_cast<std::uint64_t>(*value)), {expression.type.meaning});
  }
  const std::optional<Wide> value = expression.type.is_integral() ? integer_value_of(tree.cursor) : std::nullopt;
  if (!value) return expression;
  const bool is_as_written = expression.form == Form::conversion && expression.operands.front().value == value;
  Expression constant = integer(tree, expression.type, *value,
                                is_as_written ? text_of(expression.operands.front()) : fmt::to_string(*value));
  constant.fact = fmt::format("{} is {}", *value, spelling_of(clang_getCursorType(tree.cursor)));
  return constant;
}

Expression Reader::read(const Tree& tree) {
  Expression expression = read_without_qualifiers(tree);
  const bool is_volatile = is_volatile_or_atomic(canonical_type_of(tree.cursor));
  return with_effect(is_volatile ? Effect::changes : Effect::none, std::move(expression));
}

Expression Reader::read_without_qualifiers(const Tree& tree) {
  switch (tree.kind()) {
    case CXCursor_IntegerLiteral:
    case CXCursor_CharacterLiteral:
    case CXCursor_FloatingLiteral:
    case CXCursor_ImaginaryLiteral:
    case CXCursor_CXXBoolLiteralExpr:
    case CXCursor_CXXNullPtrLiteralExpr:
    case CXCursor_UnaryExpr:
      return literal(tree);
    case CXCursor_StringLiteral:
      return compose(tree, "string " + spelling_of(tree.cursor), {}, {spelling_of(tree.cursor)});
    case CXCursor_ParenExpr: {
      Expression inner = read(tree.children.back());
      inner.has_parentheses = !inner.operands.empty();
      return inner;
    }
    case CXCursor_DeclRefExpr:
      return name(tree);
    case CXCursor_CStyleCastExpr:
      return conversion(tree, "(" + spelling_of(clang_getCursorType(tree.cursor)) + ")");
    case CXCursor_UnaryOperator:
      return unary(tree);
    case CXCursor_BinaryOperator:
    case CXCursor_CompoundAssignOperator:
      return binary(tree);
    case CXCursor_ConditionalOperator:
      return choice(tree);
    case CXCursor_CallExpr:
      return call(tree);
    case CXCursor_ArraySubscriptExpr:
      return with_effect(Effect::may_fault, compose(tree, "[]", read_all(tree), {"", "[", "]"}));
    case CXCursor_MemberRefExpr:
    case CXCursor_MemberRef:
      return member(tree);
    case CXCursor_InitListExpr:
    case CXCursor_CompoundLiteralExpr:
      return aggregate(tree);
    case CXCursor_GenericSelectionExpr:
      return selection(tree);
    case CXCursor_UnexposedExpr:
      return unexposed(tree);
    default:
      return statement(tree);
  }
}

// Also sizeof and _Alignof, whose operand is not evaluated.
Expression Reader::literal(const Tree& tree) {
  if (tree.kind() == CXCursor_CXXNullPtrLiteralExpr) return integer(tree, type_of(tree), 0, "NULL");
  const std::string token = first_token(tree.cursor);
  if (token.empty() && !type_of(tree).is_integral()) throw Refusal{tree.cursor, "a literal whose text is not clear"};
  Expression constant = folded(compose(tree, "literal " + token, {}, {token}));
  if (tree.kind() == CXCursor_UnaryExpr && !constant.value) throw Refusal{tree.cursor, "a variable-length array"};
  if (tree.kind() == CXCursor_CharacterLiteral) constant.spelling = {token};
  return constant;
}

Expression Reader::conversion(const Tree& tree, std::string spelling) {
  Expression operand = read(tree.children.back());
  const Type type = type_of(tree);
  if (type.meaning == operand.type.meaning) return operand;
  if (type.sort == Type::Sort::pointer && operand.value == 0) return integer(tree, type, 0, "NULL");
  Expression converted = compose(tree, "conversion", list_of(std::move(operand)), {std::move(spelling)});
  converted.form = Form::conversion;
  converted.fact = "converted to " + spelling_of(clang_getCursorType(tree.cursor));
  return folded(std::move(converted));
}

Expression Reader::unary(const Tree& tree) {
  const CXUnaryOperatorKind operation = clang_getCursorUnaryOperatorKind(tree.cursor);
  if (operation == CXUnaryOperator_Extension) return read(tree.children.back());
  const std::string sign = taken(clang_getUnaryOperatorKindSpelling(operation));
  const bool is_postfix = operation == CXUnaryOperator_PostInc || operation == CXUnaryOperator_PostDec;
  Expression whole = compose(tree, fmt::format("unary {}", int{operation}), read_all(tree),
                             is_postfix ? Spelling{.after = sign} : Spelling{sign});
  switch (operation) {
    case CXUnaryOperator_PreInc:
    case CXUnaryOperator_PreDec:
      whole.form = Form::update;
      [[fallthrough]];
    case CXUnaryOperator_PostInc:
    case CXUnaryOperator_PostDec:
      return with_effect(Effect::changes, std::move(whole));
    case CXUnaryOperator_Deref:
      return with_effect(Effect::may_fault, std::move(whole));
    case CXUnaryOperator_LNot:
      whole.form = Form::negation;
      [[fallthrough]];
    default:
      return folded(std::move(whole));
  }
}

Expression Reader::binary(const Tree& tree) {
  const CXBinaryOperatorKind operation = clang_getCursorBinaryOperatorKind(tree.cursor);
  const std::string sign = taken(clang_getBinaryOperatorKindSpelling(operation));
  const Form form = form_of(operation);
  Expression whole = compose(tree, sign, read_all(tree), {.between = (form == Form::comma ? "" : " ") + sign + " "});
  whole.form = form;
  whole.relation = operation;
  if (form == Form::assignment || form == Form::update) return with_effect(Effect::changes, std::move(whole));
  // Dividing the least integer by -1 faults too.
  const bool divides = operation == CXBinaryOperator_Div || operation == CXBinaryOperator_Rem;
  if (divides && whole.operands.back().value.value_or(0) <= 0) whole = with_effect(Effect::may_fault, std::move(whole));
  return folded(std::move(whole));
}

Expression Reader::choice(const Tree& tree) {
  Expression whole = compose(tree, "?:", read_all(tree), {.between = " : "});
  whole.form = Form::choice;
  whole.spelling[1] = " ? ";
  return folded(std::move(whole));
}

Expression Reader::call(const Tree& tree) {
  std::vector<Expression> operands = read_all(tree);
  if (operands.size() == 3 && operands[2].value && operands[0].operands.size() <= 1 &&
      text_of(operands[0]) == "__builtin_expect") {
    return std::move(operands[1]);
  }
  Expression whole = compose(tree, "call", std::move(operands), {"", ", ", ")"});
  whole.spelling[1] = whole.operands.size() == 1 ? "()" : "(";
  return with_effect(Effect::changes, std::move(whole));
}

// In a designator or in offsetof, a member has no operand.
Expression Reader::member(const Tree& tree) {
  const CXCursor field = clang_getCursorReferenced(tree.cursor);
  const std::string field_name = field_name_of(field);
  CXType record =
      canonical_type_of(tree.children.empty() ? clang_getCursorSemanticParent(field) : tree.children[0].cursor);
  const bool is_arrow = record.kind != CXType_Record;
  if (is_arrow) record = is_array(record) ? clang_getArrayElementType(record) : clang_getPointeeType(record);
  const Meaning layout = types_.declared(record, tree.cursor);
  const std::string suffix = field_name.empty() ? "" : (is_arrow ? "->" : ".") + field_name;
  Expression whole = compose(tree, "member " + field_name, read_all(tree), {.after = suffix});
  // libclang passes over a member without a name, so one that lies within such a member is known by its own record.
  const Meaning holder = types_.declared(canonical_type_of(clang_getCursorSemanticParent(field)), tree.cursor);
  whole.meaning =
      meanings_.of(fmt::format("at {}", clang_Cursor_getOffsetOfField(field)), {whole.meaning, layout, holder});
  whole.fact = fmt::format("{} is {} at bit {} of layout {}", field_name, spelling_of(clang_getCursorType(field)),
                           clang_Cursor_getOffsetOfField(field), static_cast<std::uint32_t>(layout));
  whole.is_constant = tree.children.empty();
  return with_effect(is_arrow ? Effect::may_fault : Effect::none, std::move(whole));
}

Expression Reader::aggregate(const Tree& tree) {
  const CXType type = clang_getCursorType(tree.cursor);
  Expression whole = tree.kind() == CXCursor_InitListExpr ? compose(tree, "list", read_all(tree), {"{", ", ", "}"})
                                                          : compose(tree, "object", list_of(read(tree.children.back())),
                                                                    {"(" + spelling_of(type) + ")"});
  whole.meaning = meanings_.of("of type", {whole.meaning, types_.declared(type, tree.cursor)});
  return with_effect(Effect::changes, std::move(whole));
}

std::optional<Expression> Reader::initialization(const Tree& declaration) {
  if (declaration.kind() != CXCursor_VarDecl || clang_Cursor_hasVarDeclGlobalStorage(declaration.cursor) == 1 ||
      clang_Cursor_isNull(clang_Cursor_getVarDeclInitializer(declaration.cursor))) {
    return std::nullopt;
  }
  Expression whole =
      compose(declaration, "=", list_of(variable(declaration, declaration.cursor), read(declaration.children.back())),
              {.between = " = "});
  whole.form = Form::assignment;
  return with_effect(Effect::changes, std::move(whole));
}

}  // namespace arden::cfront
