// The text of each engine's standalone program. standalone.cpp fills in the words between @ signs.
#pragma once

#include <span>
#include <string_view>

#include "arden/flavor.h"
#include "fuzz/engines/protocol/offsets.h"

namespace arden::fuzz {

struct StandaloneTemplate {
  // How a string literal writes a character that is not printable ASCII.
  enum class Escapes { eight_digits, braces, perl, java, octal_bytes };

  std::string_view engine;
  Flavor flavor;
  OffsetUnit offsets;
  Escapes escapes;
  std::string_view file_name;
  std::string_view command;
  std::string_view frame;  // around @ASK@, which is one of the next three
  std::string_view match;
  std::string_view search;
  std::string_view find;  // @IF_FIRST@ starts the rest of a line that is left out when every match is asked for.
  std::string_view set;   // a whole program
  std::string_view step;  // around @PROGRAM@, if programs can follow each other in one file
  // Of a pattern, where the adapter translates what the library would read otherwise.
  bool (*is_read_otherwise)(std::string_view) = nullptr;
};

std::span<const StandaloneTemplate> standalone_templates();

}  // namespace arden::fuzz
