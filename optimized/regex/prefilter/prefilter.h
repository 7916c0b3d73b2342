// Passes over the parts of a text that hold none of a pattern's required literals, far faster than an automaton can.
#pragma once

#include <memory>
#include <optional>

#include "optimized/regex/maker.h"
#include "optimized/regex/prefilter/literals.h"

namespace arden::regex {

class Prefilter {
 public:
  // Null if the pattern has no literals that are worth looking for, or none that suit the finder being forced.
  static std::unique_ptr<Prefilter> create(const Nfa& nfa, const Tuning& tuning);

  virtual ~Prefilter() = default;

  // A place within an occurrence, such that none lies wholly between `from` and it. The text's size if there is none.
  virtual std::size_t find(Bytes text, std::size_t from) const = 0;

  bool finds_matches() const { return required_.are_matches; }
  // No match is longer, if this has a value.
  std::optional<std::size_t> reach() const { return reach_; }

  // Feeds the run of a search only the stretches of `piece` that lie within reach of an occurrence or of an end.
  void feed(Run& run, std::string_view piece) const;

 protected:
  // Whether the literal occurs with its byte number `anchor` at `at`.
  bool occurs(std::size_t literal, std::size_t anchor, Bytes text, std::size_t at) const;

  RequiredLiterals required_;

 private:
  std::optional<std::size_t> reach_;
  std::size_t least_stretch_ = 0;
};

// It gives null if it does not suit the literals. Unless it is forced, it also declines if it expects to stop often.
using PrefilterMaker = std::unique_ptr<Prefilter>(const RequiredLiterals& required, const Tuning& tuning);

struct PrefilterMethod {
  std::string_view name;
  std::string_view summary;
  PrefilterMaker* make;
  bool uses_vectors = false;
};

// The first that applies is taken, and the harness has an engine that forces each.
inline constexpr std::array prefilter_methods = {
    PrefilterMethod{"probes", "the prefilter for one literal", ARDEN_MAKER(PrefilterMaker, probe_finder), true},
    PrefilterMethod{"teddy", "the prefilter for a few literals", ARDEN_MAKER(PrefilterMaker, teddy_finder), true},
    PrefilterMethod{"hashed", "the hashed prefilter", ARDEN_MAKER(PrefilterMaker, hashed_finder)},
};

}  // namespace arden::regex
