// The expressions that libclang has no name for or tells little about, and statements within an expression.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "cfront/expressions/reader.h"

namespace arden::cfront {
namespace {

bool covers_its_only_child(const Tree& tree) {
  return tree.children.size() == 1 && clang_isExpression(tree.children[0].kind()) &&
         clang_equalRanges(clang_getCursorExtent(tree.cursor), clang_getCursorExtent(tree.children[0].cursor));
}

bool starts_builtin(std::string_view token) {
  return token.starts_with("__builtin_") || token.starts_with("__atomic_") || token.starts_with("__c11_atomic_");
}

}  // namespace

Expression Reader::unexposed(const Tree& tree) {
  if (tree.is_short_choice) return compose(tree, "?:", read_all(tree), {.between = " ?: "});
  if (covers_its_only_child(tree)) return conversion(tree, "");
  const std::string token = first_token(tree.cursor);
  if (starts_builtin(token)) return builtin(tree, token);
  if (type_of(tree).sort == Type::Sort::none && tree.children.size() >= 2) return designated(tree);
  throw Refusal{tree.cursor, fmt::format("the expression that starts with `{}`", token)};
}

// `.x[1] = e` in an initializer. The cursors of `[1][3]` and of `[1 ... 3]` are alike.
Expression Reader::designated(const Tree& tree) {
  const auto are_indexes = [](const Tree& first, const Tree& second) {
    return first.kind() != CXCursor_MemberRef && second.kind() != CXCursor_MemberRef;
  };
  if (std::adjacent_find(tree.children.begin(), tree.children.end() - 1, are_indexes) != tree.children.end() - 1) {
    const auto [entry, is_new] = has_ranges_.try_emplace(owner_);
    if (is_new) entry->second = printed(owner_).find(" ... ") != std::string::npos;
    if (entry->second) throw Refusal{tree.cursor, "a range of indexes in an initializer"};
  }
  Expression whole = compose(tree, "designated", read_all(tree), {});
  for (std::size_t i = 0; i + 1 < tree.children.size(); ++i) {
    if (tree.children[i].kind() == CXCursor_MemberRef) continue;
    whole.spelling[i] += '[';
    whole.spelling[i + 1] += ']';
  }
  whole.spelling[tree.children.size() - 1] += " = ";
  return whole;
}

// Those that are no calls, such as va_arg and offsetof.
Expression Reader::builtin(const Tree& tree, const std::string& token) {
  if (token == "__builtin_choose_expr" && tree.children.size() == 3) {
    if (const std::optional<Wide> first = read(tree.children[0]).value) return read(tree.children[*first != 0 ? 1 : 2]);
  }
  const bool reads_types = token == "__builtin_types_compatible_p";
  Expression whole =
      compose(tree, token, reads_types ? std::vector<Expression>() : read_all(tree), {token + "(", ", ", ")"});
  if (token == "__builtin_offsetof" || whole.operands.empty()) {
    // Without a value, what it means lies in types that the cursors do not show.
    whole = folded(std::move(whole));
    if (!whole.value) throw Refusal{tree.cursor, token + ", where it is no integer constant"};
    return whole;
  }
  whole.effect = Effect::changes;
  return whole;
}

// libclang does not say which association _Generic selects, but that one has the type of the whole.
Expression Reader::selection(const Tree& tree) {
  std::optional<Expression> selected;
  for (auto arm = tree.children.begin() + 1; arm != tree.children.end(); ++arm) {
    if (!clang_equalTypes(canonical_type_of(arm->cursor), canonical_type_of(tree.cursor))) continue;
    Expression candidate = read(*arm);
    if (selected && selected->meaning != candidate.meaning) {
      throw Refusal{tree.cursor, "a _Generic with several results of one type"};
    }
    selected = std::move(candidate);
  }
  if (!selected) throw Refusal{tree.cursor, "a _Generic whose result is not clear"};
  return *std::move(selected);
}

// A statement as part of one action. The survey has refused those that jump.
Expression Reader::statement(const Tree& tree) {
  static const std::map<CXCursorKind, Spelling> spellings = {
      {CXCursor_StmtExpr, {"(", "", ")"}},       {CXCursor_CompoundStmt, {"{ ", "; ", "; }"}},
      {CXCursor_DeclStmt, {"", ", ", ""}},       {CXCursor_NullStmt, {}},
      {CXCursor_IfStmt, {"if (", ", ", ")"}},    {CXCursor_WhileStmt, {"while (", ", ", ")"}},
      {CXCursor_DoStmt, {"do (", ", ", ")"}},    {CXCursor_ForStmt, {"for (", "; ", ")"}},
      {CXCursor_CaseStmt, {"case ", ": ", ""}},  {CXCursor_SwitchStmt, {"switch (", ", ", ")"}},
      {CXCursor_DefaultStmt, {"default: ", ""}}, {CXCursor_GCCAsmStmt, {" on ", ", ", ""}}};
  if (clang_isDeclaration(tree.kind())) {
    std::optional<Expression> assignment = initialization(tree);
    if (assignment) return *std::move(assignment);
    return {.source = &tree, .meaning = meanings_.of("declaration"), .spelling = {spelling_of(tree.cursor)}};
  }
  std::string head = taken(clang_getCursorKindSpelling(tree.kind()));
  const auto found = spellings.find(tree.kind());
  if (found == spellings.end() || (tree.kind() == CXCursor_ForStmt && !survey_.loops.contains(&tree)) ||
      (tree.kind() == CXCursor_GCCAsmStmt && !survey_.assemblies.contains(&tree))) {
    throw Refusal{tree.cursor, "what Clang calls " + head};
  }
  Spelling spelling = found->second;
  if (tree.kind() == CXCursor_ForStmt) head += fmt::format(" {}", fmt::join(survey_.loops.at(&tree), " "));
  if (tree.kind() == CXCursor_GCCAsmStmt) {
    head = survey_.assemblies.at(&tree);
    spelling.before = head + (tree.children.empty() ? "" : spelling.before);
  }
  Expression whole = compose(tree, std::move(head), read_all(tree), spelling);
  if (tree.kind() == CXCursor_StmtExpr) whole.form = Expression::Form::block;
  whole.effect = Effect::changes;
  return whole;
}

}  // namespace arden::cfront
