// C's types, as far as they bear on what code does.
//
// Typedefs, tags, `const` and `restrict` do not. An enumeration is its integer type, and a structure its layout.
#pragma once

#include <optional>
#include <string>

#include "cfront/clang/cursors.h"
#include "cfront/expressions/meanings.h"
#include "cfront/expressions/values.h"

namespace arden::cfront {

struct Type {
  enum class Sort { none, boolean, integer, pointer, other };  // An integer of more than 64 bits is `other`.

  Meaning meaning{};
  Sort sort = Sort::other;
  // Of a pointer or `other`, only whether it is zero is ever asked.
  Interval values{0, 1};

  bool is_integral() const { return sort == Sort::boolean || sort == Sort::integer; }
  // Of an integer, to this integral type.
  Wide converted(Wide value) const { return sort == Sort::boolean ? Wide{value != 0} : wrapped(value, values); }
};

// Each member refuses a type with a variable-length array in it, at `where`.
class Types {
 public:
  explicit Types(Meanings& meanings) : meanings_(meanings) {}

  // The type of an object.
  Meaning declared(CXType type, CXCursor where);
  // The type of its value: without qualifiers, and a pointer in place of an array or a function.
  Type of_value(CXType type, CXCursor where);

 private:
  enum class Depth { layout, size_only };

  Meaning qualified(CXType type, CXCursor where, Depth depth);
  Meaning unqualified(CXType type, CXCursor where, Depth depth);
  Meaning layout_of(CXType record, CXCursor where);

  Meanings& meanings_;
  ByDeclaration<Meaning> layouts_;
};

CXType canonical_type_of(CXCursor cursor);
bool is_array(CXType canonical);
// Whether merely reading an object of this type does something.
bool is_volatile_or_atomic(CXType canonical);
// For people. The place of a structure that has no name is left out.
std::string spelling_of(CXType type);
// libclang evaluates through side effects, so ask only about what is known to be constant. The integer must have at
// most 64 bits. Only a float or a double has a `float_value_of`.
std::optional<Wide> integer_value_of(CXCursor expression);
std::optional<double> float_value_of(CXCursor expression);
// Empty for a member that has no name.
std::string field_name_of(CXCursor field);

}  // namespace arden::cfront
