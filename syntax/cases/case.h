// A question for an engine: the unit of the corpus, of findings and of the protocol.
#pragma once

#include <compare>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "arden/error.h"
#include "arden/flavor.h"
#include "syntax/cases/sameness.h"
#include "syntax/cases/value.h"

namespace arden::syntax {

struct Case;

// One field of a case. A text is required, and any other field has a default that is not written.
struct Field {
  using Text = std::string Case::*;
  using Texts = std::vector<std::string> Case::*;
  enum class Holds { other, pattern, bytes, lines };

  const char* name;
  std::variant<Text, Texts, Flavor Case::*, Sameness Case::*, std::size_t Case::*, bool Case::*> member;
  Holds holds = Holds::other;
  const char* place = nullptr;  // what an error in this text, or in one of these, starts with
  bool required = false;        // for a list
};

// How the cases of one kind are written. The forms themselves are in fuzz/kinds.
struct Form {
  std::string_view name;
  std::span<const Field> fields;
  Value::Shape answer = Value::Shape::yes_or_no;
};

class Kind {
 public:
  constexpr Kind() = default;
  explicit constexpr Kind(const Form& form) : form_(&form) {}

  constexpr const Form& form() const { return *form_; }
  constexpr bool operator==(const Kind&) const = default;
  constexpr std::strong_ordering operator<=>(const Kind& other) const { return form_->name <=> other.form_->name; }

 private:
  static constexpr Form blank{};
  const Form* form_ = &blank;
};

inline std::string_view name_of(Kind kind) { return kind.form().name; }
inline std::span<const Field> fields_of(Kind kind) { return kind.form().fields; }

// A kind uses the members that its form lists, and leaves the others as they are here.
struct Case {
  Kind kind;
  Flavor flavor = Flavor::re2;
  std::string pattern;
  std::vector<std::string> patterns;
  std::string input;  // any bytes
  std::size_t start = 0;
  bool all = false;
  std::string left;
  std::string right;
  Sameness as = Sameness::language;
  std::string claim;
  std::vector<std::string> assume;
  std::string program;
  std::optional<Value> expect;
  std::string note;

  bool operator==(const Case&) const = default;
};

bool takes_flavor(Kind kind);

struct CaseText {
  const Field* field;
  const std::string* text;
  std::size_t place_in_list = 0;  // from 1, or 0 for a text on its own
};

// In the order of the fields. An Error's `text` number counts these from 0.
std::vector<CaseText> texts_in(const Case& question);
// The first, or an empty one. Cases that share it share what an engine compiles.
const std::string& subject_of(const Case& question);
// The bytes in all of them.
std::size_t size_of(const Case& question);

// One line of JSON, without its newline.
std::string to_json(const Case& question);
Result<Case> parse_case(std::string_view line, std::span<const Kind> known);

}  // namespace arden::syntax
