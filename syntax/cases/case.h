// A question for an engine: the unit of the corpus, of findings and of the protocol.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"

namespace arden::syntax {

enum class Kind { match, search, equiv, subset, kat, hoare, sentence };

inline constexpr std::array all_kinds = {Kind::match, Kind::search, Kind::equiv,   Kind::subset,
                                         Kind::kat,   Kind::hoare,  Kind::sentence};

std::string_view name_of(Kind kind);
std::optional<Kind> kind_named(std::string_view name);

struct Case {
  Kind kind = Kind::match;
  std::string pattern;              // match, search
  std::string input;                // match, search, sentence: any bytes
  std::string left;                 // equiv, subset
  std::string right;                // equiv, subset
  std::string claim;                // kat
  std::vector<std::string> assume;  // kat
  std::string program;              // hoare
  std::optional<bool> expect;
  std::string note;

  bool operator==(const Case&) const = default;
};

struct Field {
  const char* name;
  std::string Case::* member;
};

// The texts that a case of this kind must have.
std::span<const Field> fields_of(Kind kind);

// The text that an Error's `text` number refers to.
const std::string& text_of(const Case& question, std::size_t number);

// The bytes in the fields that make up the question.
std::size_t size_of(const Case& question);

// One line of JSON, without its newline.
std::string to_json(const Case& question);
Result<Case> parse_case(std::string_view line);

}  // namespace arden::syntax
