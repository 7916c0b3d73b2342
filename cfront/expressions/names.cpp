// What a name stands for: its declaration and its type, and for a variable that outlasts the call its first value too.
#include <fmt/format.h>

#include <utility>

#include "cfront/expressions/reader.h"

namespace arden::cfront {
namespace {

// The register or the symbol that `asm("...")` gives it.
std::string symbol_of(CXCursor declaration) {
  if (!clang_Cursor_hasAttrs(declaration)) return "";
  for (const CXCursor child : children_of(declaration)) {
    if (child.kind == CXCursor_AsmLabelAttr) return spelling_of(child);
  }
  return "";
}

int place_among_parameters(CXCursor parameter, CXCursor function) {
  for (int place = 0; place < clang_Cursor_getNumArguments(function); ++place) {
    if (clang_equalCursors(clang_Cursor_getArgument(function, place), parameter)) return place + 1;
  }
  throw Refusal{parameter, "a parameter of another function"};
}

}  // namespace

Expression Reader::name(const Tree& tree) {
  const CXCursor declaration = clang_getCursorReferenced(tree.cursor);
  const std::string spelling = spelling_of(declaration);
  if (declaration.kind == CXCursor_VarDecl || declaration.kind == CXCursor_ParmDecl) return variable(tree, declaration);
  if (declaration.kind == CXCursor_FunctionDecl) {
    Expression function =
        compose(tree, fmt::format("function {} {}", spelling, symbol_of(declaration)), {}, {spelling});
    function.fact = spelling + " is the symbol " + symbol_of(declaration);
    return function;
  }
  Expression enumerator = folded(compose(tree, "enumerator", {}, {}));
  if (!enumerator.value) throw Refusal{tree.cursor, "the name " + spelling + ", whose value is not clear"};
  enumerator.spelling = {fmt::format("{} /* {} */", spelling, *enumerator.value)};
  return enumerator;
}

Expression Reader::variable(const Tree& use, CXCursor declaration) {
  const std::string spelling = spelling_of(declaration);
  const CXType type = canonical_type_of(declaration);
  const auto found = survey_.locals.find(declaration);
  const Local* const local = found == survey_.locals.end() ? nullptr : &found->second;

  // A parameter goes by its place, which is how callers know it.
  const bool is_parameter = declaration.kind == CXCursor_ParmDecl;
  std::string role = "global";
  if (is_parameter) role = fmt::format("parameter {}", place_among_parameters(declaration, function_.cursor));
  if (local != nullptr) role = local->is_static ? "static" : "local";
  if (local != nullptr && local->rank > 0) role += fmt::format(" {}", local->rank + 1);
  if (clang_getCursorTLSKind(declaration) != CXTLS_None) role += " per thread";
  if (const std::string symbol = symbol_of(declaration); !symbol.empty()) role += " in " + symbol;

  Expression whole = compose(use, fmt::format("variable {}, {}", is_parameter ? "" : spelling, role), {}, {spelling});
  whole.form = Expression::Form::variable;
  whole.local = local;
  whole.fact = fmt::format("{} is {}, {}", spelling, spelling_of(type), role);
  if (!is_parameter) whole.meaning = meanings_.of("of type", {whole.meaning, types_.declared(type, use.cursor)});
  if (is_volatile_or_atomic(type) || role.find(" in ") != std::string::npos) {
    whole.meaning = meanings_.of("volatile", {whole.meaning});
    whole.effect = Effect::changes;
  } else if (has_attribute(declaration, "weak")) {
    whole.effect = Effect::may_fault;
  }
  if (const auto first = first_value_of(declaration)) {
    whole.meaning = meanings_.of("starting as", {whole.meaning, first->meaning});
    whole.fact += ", at first " + first->text;
  }
  return whole;
}

// Not of a variable that another file can set before the function runs.
std::optional<Reader::FirstValue> Reader::first_value_of(CXCursor variable) {
  const CXCursor definition = clang_getCursorDefinition(variable);
  if (clang_Cursor_hasVarDeclGlobalStorage(definition) != 1) return std::nullopt;
  const CXCursor initializer = clang_Cursor_getVarDeclInitializer(definition);
  const bool is_shared = clang_getCursorLinkage(definition) == CXLinkage_External &&
                         !clang_isConstQualifiedType(canonical_type_of(definition));
  if (is_shared || clang_Cursor_isNull(initializer)) return std::nullopt;
  // An initializer that names its own variable finds the empty entry.
  if (const auto [entry, is_new] = first_values_.try_emplace(definition); !is_new) return entry->second;
  const Tree tree = tree_of(initializer);
  const CXCursor outer = std::exchange(owner_, definition);
  const Expression value = read(tree);
  owner_ = outer;
  if (value.value == 0) return std::nullopt;  // as without an initializer
  return first_values_[definition] = FirstValue{value.meaning, text_of(value)};
}

}  // namespace arden::cfront
