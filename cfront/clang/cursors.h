// The little of libclang's C interface that needs wrapping, and how the front end refuses a function.
#pragma once

#include <clang-c/Index.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace arden::cfront {

// Thrown at the first thing in a function that a graph cannot express.
struct Refusal {
  CXCursor where;
  std::string what;
};

// Copies the string and frees it.
std::string taken(CXString text);

std::string spelling_of(CXCursor cursor);
std::vector<CXCursor> children_of(CXCursor cursor);

struct Position {
  CXFile file = nullptr;
  std::uint32_t line = 0;
  std::uint32_t offset = 0;
};

// What comes from the body of a macro lies where the macro is used.
Position position_of(CXSourceLocation location);
Position position_of(CXCursor cursor);
Position start_of(CXCursor cursor);
Position end_of(CXCursor cursor);

// The token at the cursor, after macros have been expanded.
std::string first_token(CXCursor cursor);
// Clang's own print of a declaration, after macros have been expanded.
std::string printed(CXCursor declaration);
bool has_attribute(CXCursor declaration, std::string_view name);

struct CursorHash {
  std::size_t operator()(CXCursor cursor) const { return clang_hashCursor(cursor); }
};
struct SameCursor {
  bool operator()(CXCursor first, CXCursor second) const { return clang_equalCursors(first, second) != 0; }
};
template <class Value>
using ByDeclaration = std::unordered_map<CXCursor, Value, CursorHash, SameCursor>;

// A cursor with all that is under it, less attributes and the names of types.
struct Tree {
  CXCursor cursor;
  bool is_short_choice = false;  // GNU C's `a ?: b`
  std::vector<Tree> children;

  CXCursorKind kind() const { return cursor.kind; }
};

inline constexpr std::size_t max_nesting = 20'000;

// Refuses one that is deeper than `max_nesting`.
Tree tree_of(CXCursor cursor);

}  // namespace arden::cfront
