#include "cfront/clang/cursors.h"

#include <algorithm>

namespace arden::cfront {
namespace {

// libclang has no name for GNU C's `a ?: b`, and lists its first operand three times.
bool is_short_choice(CXCursor cursor, const std::vector<CXCursor>& children) {
  const auto start = [](CXCursor it) { return clang_getRangeStart(clang_getCursorExtent(it)); };
  return cursor.kind == CXCursor_UnexposedExpr && children.size() == 4 &&
         std::all_of(children.begin(), children.end() - 1,
                     [&](CXCursor child) { return clang_equalLocations(start(child), start(cursor)) != 0; });
}

Tree tree_at_depth(CXCursor cursor, std::size_t depth) {
  if (depth > max_nesting) throw Refusal{cursor, "nesting deeper than " + std::to_string(max_nesting)};
  std::vector<CXCursor> children = children_of(cursor);
  Tree tree{cursor, is_short_choice(cursor, children)};
  if (tree.is_short_choice) children = {children.front(), children.back()};
  for (const CXCursor child : children) {
    if (child.kind != CXCursor_TypeRef && !clang_isAttribute(child.kind)) {
      tree.children.push_back(tree_at_depth(child, depth + 1));
    }
  }
  return tree;
}

}  // namespace

std::string taken(CXString text) {
  const char* const bytes = clang_getCString(text);
  std::string copy = bytes == nullptr ? "" : bytes;
  clang_disposeString(text);
  return copy;
}

std::string spelling_of(CXCursor cursor) { return taken(clang_getCursorSpelling(cursor)); }

std::vector<CXCursor> children_of(CXCursor cursor) {
  std::vector<CXCursor> children;
  const auto collect = [](CXCursor child, CXCursor /*parent*/, CXClientData list) {
    static_cast<std::vector<CXCursor>*>(list)->push_back(child);
    return CXChildVisit_Continue;
  };
  clang_visitChildren(cursor, collect, &children);
  return children;
}

Position position_of(CXSourceLocation location) {
  Position position;
  clang_getFileLocation(location, &position.file, &position.line, nullptr, &position.offset);
  return position;
}

Position position_of(CXCursor cursor) { return position_of(clang_getCursorLocation(cursor)); }
Position start_of(CXCursor cursor) { return position_of(clang_getRangeStart(clang_getCursorExtent(cursor))); }
Position end_of(CXCursor cursor) { return position_of(clang_getRangeEnd(clang_getCursorExtent(cursor))); }

std::string first_token(CXCursor cursor) {
  CXTranslationUnit unit = clang_Cursor_getTranslationUnit(cursor);
  const CXSourceLocation location = clang_getCursorLocation(cursor);
  CXToken* tokens = nullptr;
  unsigned count = 0;
  clang_tokenize(unit, clang_getRange(location, location), &tokens, &count);
  std::string spelling = count == 0 ? "" : taken(clang_getTokenSpelling(unit, *tokens));
  clang_disposeTokens(unit, tokens, count);
  return spelling;
}

std::string printed(CXCursor declaration) {
  CXPrintingPolicy policy = clang_getCursorPrintingPolicy(declaration);
  clang_PrintingPolicy_setProperty(policy, CXPrintingPolicy_AnonymousTagLocations, 0);
  clang_PrintingPolicy_setProperty(policy, CXPrintingPolicy_Indentation, 0);
  std::string text = taken(clang_getCursorPrettyPrinted(declaration, policy));
  clang_PrintingPolicy_dispose(policy);
  return text;
}

// libclang names few attributes. One in GNU's spelling starts with its name, and one such as [[gnu::weak]] is looked
// for in the print of the declaration that it is written on.
bool has_attribute(CXCursor declaration, std::string_view name) {
  if (!clang_Cursor_hasAttrs(declaration)) return false;
  const auto names_it = [&](const std::string& text) { return text.find(name) != std::string::npos; };
  return std::ranges::any_of(children_of(declaration), [&](CXCursor child) {
    if (!clang_isAttribute(child.kind)) return false;
    const std::string token = first_token(child);
    if (token != "gnu" && token != "__gnu__") return names_it(token);
    return names_it(printed(declaration)) || names_it(printed(clang_getCanonicalCursor(declaration)));
  });
}

Tree tree_of(CXCursor cursor) { return tree_at_depth(cursor, 0); }

}  // namespace arden::cfront
