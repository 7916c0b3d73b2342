// Other people's regex libraries. Each runs in a program of its own, built from programs/, because some replace
// regcomp and any of them may crash.
#include <fmt/core.h>

#include "fuzz/base/locations.h"
#include "fuzz/engines/families.h"
#include "fuzz/engines/protocol/declaration.h"
#include "fuzz/engines/protocol/process_engine.h"
#include "fuzz/engines/protocol/second_protocol.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"

// The build sets this to " NAME=VERSION NAME=VERSION ", for the libraries that it found.
#ifndef ARDEN_OUTSIDE_VERSIONS
#define ARDEN_OUTSIDE_VERSIONS ""
#endif

namespace arden::fuzz {
namespace {

struct OutsideLibrary {
  std::string name;
  std::string title;
  std::string manner;
  std::string package;
  Features lacks;
  Flavor flavor;  // It takes match and search in re2 as well.
};

// With a space in front, or empty if the build did not find the library.
std::string version_of_library(const std::string& name) {
  const std::string_view versions = ARDEN_OUTSIDE_VERSIONS;
  const std::size_t place = versions.find(" " + name + "=");
  if (place == std::string_view::npos) return "";
  const std::string_view rest = versions.substr(place + name.size() + 2);
  return " " + std::string(rest.substr(0, rest.find(' ')));
}

EngineEntry entry_for_library(const OutsideLibrary& library) {
  const std::string version = version_of_library(library.name);
  const std::filesystem::path file = helper_program("arden-engine-" + library.name);
  const EngineProgram program = {.command = {file}, .origin = EngineProgram::Origin::adapter};
  EngineEntry entry = {
      .name = library.name,
      .summary = fmt::format("{}{}, {}", library.title, version, library.manner),
      .role = EngineEntry::Role::outside,
      .kinds = {kinds::match, kinds::search, kinds::find},
      .features = features_in_flavor(library.flavor).with(Features::known_to(Protocol::first)).without(library.lacks),
      .create = [program] { return in_second_protocol(std::make_unique<ProcessEngine>(program), OffsetUnit::bytes); }};
  entry.flavors.insert(library.flavor);
  entry.flavors_by_kind[kinds::find] = {library.flavor};
  if (!version.empty()) entry.version = version.substr(1);
  if (version.empty()) {
    entry.missing =
        fmt::format("Arden was built without {}: install {} and build again", library.title, library.package);
  } else if (std::error_code error; !std::filesystem::exists(file, error)) {
    entry.missing = fmt::format("the program {} is missing", file.string());
  }
  return entry;
}

}  // namespace

std::vector<EngineEntry> outside_engines() {
  using enum Feature;
  const Features untranslated = {invalid_utf8, unicode_class, branch_reset, class_operation, search_anchor,
                                 word_edge,    line_break,    grapheme,     mode_flags};
  const Features beyond_hyperscan =
      untranslated.with({look_ahead, look_behind, backreference, atomic_group, possessive_repeat, captures});
  return {
      entry_for_library({"re2", "RE2", "given the pattern as it is", "libre2-dev", {}, Flavor::re2}),
      entry_for_library({"pcre2", "PCRE2", "interpreted", "libpcre2-dev", {invalid_utf8}, Flavor::pcre}),
      entry_for_library({"pcre2-jit", "PCRE2", "compiled by its JIT", "libpcre2-dev", {invalid_utf8}, Flavor::pcre}),
      entry_for_library(
          {"hyperscan", "Hyperscan", "in block mode", "libhyperscan-dev", beyond_hyperscan, Flavor::pcre}),
      entry_for_library({"boost", "Boost.Regex", "Perl grammar", "libboost-regex1.81-dev", untranslated, Flavor::perl}),
      entry_for_library({"glibc",
                         "glibc",
                         "POSIX extended grammar",
                         "libc6-dev",
                         {invalid_utf8, unicode_class, nul_byte},
                         Flavor::posix}),
      entry_for_library({"std-regex", "libstdc++", "ECMAScript grammar", "libstdc++-12-dev",
                         untranslated.with({look_behind}), Flavor::js}),
  };
}

}  // namespace arden::fuzz
