#include "cfront/expressions/types.h"

#include <fmt/core.h>

#include <memory>

namespace arden::cfront {
namespace {

using Evaluated = std::unique_ptr<void, void (*)(CXEvalResult)>;

CXType without_enumeration(CXType type) {
  type = clang_getCanonicalType(type);
  if (type.kind != CXType_Enum) return type;
  return clang_getCanonicalType(clang_getEnumDeclIntegerType(clang_getTypeDeclaration(type)));
}

bool is_function(CXType type) { return type.kind == CXType_FunctionProto || type.kind == CXType_FunctionNoProto; }

}  // namespace

CXType canonical_type_of(CXCursor cursor) { return clang_getCanonicalType(clang_getCursorType(cursor)); }

bool is_array(CXType canonical) {
  return canonical.kind == CXType_ConstantArray || canonical.kind == CXType_IncompleteArray ||
         canonical.kind == CXType_VariableArray;
}

bool is_volatile_or_atomic(CXType canonical) {
  return clang_isVolatileQualifiedType(canonical) || canonical.kind == CXType_Atomic;
}

std::string spelling_of(CXType type) {
  const std::string spelling = taken(clang_getTypeSpelling(clang_getCanonicalType(type)));
  const std::size_t place = spelling.find(" at ");
  return place == std::string::npos ? spelling : spelling.substr(0, place) + spelling.substr(spelling.rfind(')'));
}

Meaning Types::declared(CXType type, CXCursor where) { return qualified(type, where, Depth::layout); }

Meaning Types::qualified(CXType type, CXCursor where, Depth depth) {
  const Meaning plain = unqualified(type, where, depth);
  return clang_isVolatileQualifiedType(clang_getCanonicalType(type)) ? meanings_.of("volatile", {plain}) : plain;
}

// A structure behind a pointer counts by its size, which ends the recursion. Reaching into it brings in its layout.
Meaning Types::unqualified(CXType type, CXCursor where, Depth depth) {
  type = without_enumeration(type);
  switch (type.kind) {
    case CXType_VariableArray:
      throw Refusal{where, "a variable-length array"};
    case CXType_ExtVector:
      throw Refusal{where, "an OpenCL vector"};
    case CXType_Pointer:
      return meanings_.of("pointer", {qualified(clang_getPointeeType(type), where, Depth::size_only)});
    case CXType_ConstantArray:
    case CXType_IncompleteArray:
      return meanings_.of(fmt::format("array {}", clang_getArraySize(type)),
                          {qualified(clang_getArrayElementType(type), where, depth)});
    case CXType_Atomic:
      return meanings_.of("atomic", {qualified(clang_Type_getValueType(type), where, depth)});
    case CXType_FunctionProto:
    case CXType_FunctionNoProto:
      return meanings_.of("function");  // A call has the types of its arguments and of its result.
    case CXType_Record:
      if (depth == Depth::layout) return layout_of(type, where);
      return meanings_.of(fmt::format("record {}", clang_Type_getSizeOf(type)));
    case CXType_Invalid:
      return meanings_.of("statement");
    default:
      const bool is_plain_number = type.kind >= CXType_Bool && type.kind <= CXType_LongDouble;
      return meanings_.of(fmt::format("type {} {}", spelling_of(clang_getUnqualifiedType(type)),
                                      is_plain_number ? clang_Type_getSizeOf(type) : 0));
  }
}

Meaning Types::layout_of(CXType record, CXCursor where) {
  const CXCursor declaration = clang_getTypeDeclaration(record);
  if (const auto known = layouts_.find(declaration); known != layouts_.end()) return known->second;
  std::vector<CXCursor> fields;
  const auto collect = [](CXCursor field, CXClientData list) {
    static_cast<std::vector<CXCursor>*>(list)->push_back(field);
    return CXVisit_Continue;
  };
  clang_Type_visitFields(record, collect, &fields);
  std::vector<Meaning> parts;
  parts.reserve(fields.size());
  for (const CXCursor field : fields) {
    parts.push_back(meanings_.of(fmt::format("field {} {} {}", field_name_of(field),
                                             clang_Cursor_getOffsetOfField(field), clang_getFieldDeclBitWidth(field)),
                                 {declared(clang_getCursorType(field), where)}));
  }
  const std::string head = fmt::format("layout {} {}", int{declaration.kind}, clang_Type_getSizeOf(record));
  return layouts_[declaration] = meanings_.of(head, std::move(parts));
}

Type Types::of_value(CXType type, CXCursor where) {
  type = without_enumeration(type);
  if (is_array(type) || is_function(type)) {
    Meaning target = qualified(is_array(type) ? clang_getArrayElementType(type) : type, where, Depth::size_only);
    // A canonical array has the qualifiers of its elements.
    if (clang_isVolatileQualifiedType(type)) target = meanings_.of("volatile", {target});
    return {meanings_.of("pointer", {target}), Type::Sort::pointer};
  }
  const Meaning meaning = unqualified(type, where, Depth::layout);
  const auto count = [&] { return Wide{1} << (8 * clang_Type_getSizeOf(type)); };
  switch (type.kind) {
    case CXType_Void:
      return {meaning, Type::Sort::none};
    case CXType_Bool:
      return {meaning, Type::Sort::boolean};
    case CXType_Pointer:
    case CXType_NullPtr:
      return {meaning, Type::Sort::pointer};
    case CXType_Char_U:
    case CXType_UChar:
    case CXType_UShort:
    case CXType_UInt:
    case CXType_ULong:
    case CXType_ULongLong:
      return {meaning, Type::Sort::integer, {0, count() - 1}};
    case CXType_Char_S:
    case CXType_SChar:
    case CXType_Short:
    case CXType_Int:
    case CXType_Long:
    case CXType_LongLong:
      return {meaning, Type::Sort::integer, {-count() / 2, count() / 2 - 1}};
    default:
      return {meaning};
  }
}

std::optional<Wide> integer_value_of(CXCursor expression) {
  const Evaluated result(clang_Cursor_Evaluate(expression), clang_EvalResult_dispose);
  if (!result || clang_EvalResult_getKind(result.get()) != CXEval_Int) return std::nullopt;
  return clang_EvalResult_isUnsignedInt(result.get()) ? Wide{clang_EvalResult_getAsUnsigned(result.get())}
                                                      : Wide{clang_EvalResult_getAsLongLong(result.get())};
}

std::optional<double> float_value_of(CXCursor expression) {
  const CXTypeKind kind = canonical_type_of(expression).kind;
  if (kind != CXType_Float && kind != CXType_Double) return std::nullopt;
  const Evaluated result(clang_Cursor_Evaluate(expression), clang_EvalResult_dispose);
  if (!result || clang_EvalResult_getKind(result.get()) != CXEval_Float) return std::nullopt;
  return clang_EvalResult_getAsDouble(result.get());
}

std::string field_name_of(CXCursor field) {
  const std::string name = spelling_of(field);
  return name.find('(') == std::string::npos ? name : "";
}

}  // namespace arden::cfront
