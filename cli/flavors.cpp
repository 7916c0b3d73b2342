#include "cli/flavors.h"

#include <vector>

#include "syntax/closest_word.h"

namespace arden::cli {

std::string flavor_choices() {
  std::string names;
  for (const Flavor flavor : all_flavors) {
    if (!names.empty()) names += flavor == all_flavors.back() ? " or " : ", ";
    names += name_of(flavor);
  }
  return names;
}

Result<Flavor> chosen_flavor(const std::optional<std::string>& name) {
  if (const std::optional<Flavor> flavor = name ? flavor_named(*name) : Flavor::re2) return *flavor;
  std::vector<std::string_view> names;
  names.reserve(all_flavors.size());
  for (const Flavor flavor : all_flavors) names.push_back(name_of(flavor));
  return tl::unexpected(Error{.message = "unknown flavor " + *name + ": it can be " + flavor_choices() +
                                         syntax::did_you_mean(*name, names)});
}

Error as_bad_input(Error error) {
  if (error.cause == Error::Cause::unsupported) error.cause = Error::Cause::invalid;
  return error;
}

}  // namespace arden::cli
