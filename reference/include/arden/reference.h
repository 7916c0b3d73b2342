// Public. The oracle: the papers' algorithms as printed, to check other code against. They are slow by design. Each
// call has a budget of a few seconds, and past it the error's cause is `exhausted`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "arden/flavor.h"
#include "arden/span.h"
#include "arden/witness.h"

namespace arden::reference {

// Whether the whole text matches, and whether some part of it does.
Result<bool> matches(std::string_view pattern, std::string_view text);
Result<bool> finds(std::string_view pattern, std::string_view text);

// The same for a pattern of any flavor.
Result<bool> matches_in(Flavor flavor, std::string_view pattern, std::string_view text);
Result<bool> finds_in(Flavor flavor, std::string_view pattern, std::string_view text);

struct FindOptions {
  Flavor flavor = Flavor::re2;
  // The byte at which the search begins. Assertions still see what is before it. It is an error, in text 1, if that
  // is inside a character or past the end.
  std::size_t start = 0;
  bool all = false;
};

// The first match, or with `all` every match, with its groups. With no match the list is empty.
Result<std::vector<Match>> find(std::string_view pattern, std::string_view text, const FindOptions& options = {});

// What refutes a claim. Each of the next three functions gives nothing if its claim holds.
template <class Witness>
struct Refutation {
  Witness witness;
  Side accepted_by = Side::left;
};

Result<std::optional<Refutation<std::string>>> refute_equivalence(std::string_view left, std::string_view right);
Result<std::optional<Refutation<std::string>>> refute_subset(std::string_view left, std::string_view right);
Result<std::optional<Refutation<GuardedString>>> refute_kat(std::string_view claim,
                                                            std::span<const std::string> assumptions = {});

struct SentenceVerdict {
  bool accepted = false;
  std::uint64_t read = 0;
};

Result<SentenceVerdict> recognize_sentence(std::string_view text);

// Whether the text is one or more certificates, each of which proves the claim that it states.
Result<bool> certificates_hold(std::string_view text);

}  // namespace arden::reference
