// The dialects in which a pattern can be written. A flavor fixes both its syntax and its meaning.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace arden {

enum class Flavor { re2, rust, pcre, perl, python, js, java, ruby, posix };

inline constexpr std::array all_flavors = {Flavor::re2, Flavor::rust, Flavor::pcre, Flavor::perl, Flavor::python,
                                           Flavor::js,  Flavor::java, Flavor::ruby, Flavor::posix};

constexpr std::string_view name_of(Flavor flavor) {
  constexpr std::array<std::string_view, all_flavors.size()> names = {"re2", "rust", "pcre", "perl", "python",
                                                                      "js",  "java", "ruby", "posix"};
  return names[static_cast<std::size_t>(flavor)];
}

constexpr std::optional<Flavor> flavor_named(std::string_view name) {
  for (const Flavor flavor : all_flavors) {
    if (name_of(flavor) == name) return flavor;
  }
  return std::nullopt;
}

}  // namespace arden
