// A case on which an engine is at fault.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/model/cause.h"
#include "fuzz/model/judgement.h"
#include "fuzz/model/ruling.h"

namespace arden::fuzz {

// Another engine's answer to a finding's case, in a flavor where the same answer is owed.
struct Opinion {
  std::string engine;
  std::string version;
  Flavor flavor = Flavor::re2;
  std::string dissent;  // worded to follow its name; empty if it gives the true answer
};

struct Finding {
  // Within one run, and then from night to night.
  enum class Status { fresh, known, fixed, returned };

  Case question;            // Its `expect` is the true answer, where that is known.
  std::vector<Case> after;  // Asked first, for a fault in the state that the engine keeps between calls.
  std::string engine;
  std::string options;  // that choose the engine in `arden replay`, unless its name in the registry is enough
  Fault fault = Fault::broken;
  std::string reason;
  std::string symptom;  // as in Judgement
  std::optional<Cause> cause;
  std::vector<Opinion> opinions;
  std::vector<Exhibit> exhibits;
  std::vector<Finding> alike;  // with causes of their own, folded under this one in a long list
  bool minimal = false;        // No move of the shrinker keeps the fault.
  bool sanitized = false;      // It shows only under the sanitizers.
  // For bytes that are no case, and that a fuzz target failed on: the target's name. The question is `raw_case`.
  std::string raw_target;

  Status status = Status::fresh;
  std::uint64_t count = 1;  // the shrunk cases that fell into this group
  std::string first_seen;   // UTC, in ISO 8601
  std::string place;        // in a replay: the file and the line

  bool fails_the_run() const { return status == Status::fresh || status == Status::returned; }
};

Case raw_case(std::string bytes);

// In the order of the enumerations.
inline constexpr auto fault_names =
    std::to_array<std::string_view>({"wrong-yes", "wrong-no", "bad-evidence", "refuses-valid", "accepts-invalid",
                                     "broken", "reference", "wrong-list", "wrong-rewrite", "invalid-rewrite"});
inline constexpr auto status_names = std::to_array<std::string_view>({"new", "known", "fixed", "returned"});

inline std::string_view name_of(Fault fault) { return fault_names[static_cast<std::size_t>(fault)]; }
inline std::string_view name_of(Finding::Status status) { return status_names[static_cast<std::size_t>(status)]; }

// "re2 says no, the reference says yes", unescaped.
inline std::string headline_of(const Finding& finding) { return finding.engine + ' ' + finding.reason; }

}  // namespace arden::fuzz
