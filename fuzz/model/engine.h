// Anything that answers cases: the reference, an optimization, a library, another process.
#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>

#include "fuzz/model/feature.h"
#include "syntax/cases/answer.h"
#include "syntax/cases/case.h"
#include "syntax/regex/automata.h"

namespace arden::fuzz {

struct Request {
  bool certificate = false;      // Attach one if the engine can.
  bool quick = false;            // One of many fuzzed cases: rather be undecided than take more than about a second.
  std::uint64_t memory_mib = 0;  // For an engine in another process: the limit, if not its usual one.
  std::chrono::milliseconds patience{};  // Likewise, the time after which it counts as hung.
};

// One instance answers many cases on one thread. It may keep state between them, and that state is under test.
class Engine {
 public:
  virtual ~Engine() = default;

  virtual syntax::Answer answer(const syntax::Case& question, Request request) = 0;

  // The DFA that decides a match or search case, if the engine builds a whole one, so that the reference can
  // prove it right for every input.
  virtual std::optional<syntax::ByteTable> table_for(const syntax::Case& /*question*/) { return std::nullopt; }
};

struct EngineEntry {
  enum class Role {
    reference,
    optimized,  // Campaigns fuzz these.
    draft,      // Wrong on purpose.
    outside,    // Runs in a process of its own.
  };

  std::string name;
  std::string summary;
  Role role = Role::optimized;
  std::set<syntax::Kind> kinds;
  Features features = Features::all();
  std::set<Flavor> flavors = {Flavor::re2};  // for the kinds that have one
  Protocol protocol = Protocol::first;       // that an outside engine has declared
  std::function<std::unique_ptr<Engine>()> create;
  std::string missing;  // Why the engine cannot run on this machine; empty if it can.
  std::string version;  // empty if it is not known
  // It is also asked cases of the other flavors, and declines those that it cannot answer.
  bool tries_any_flavor = false;
  // It runs outside but is Arden's own, so no rule excuses it from an answer.
  bool owes_every_answer = false;
  std::map<syntax::Kind, std::set<Flavor>> flavors_by_kind;  // for the kinds in which `flavors` does not hold

  const std::set<Flavor>& flavors_in(syntax::Kind kind) const {
    const auto own = flavors_by_kind.find(kind);
    return own == flavors_by_kind.end() ? flavors : own->second;
  }

  bool takes(const syntax::Case& question) const {
    return kinds.contains(question.kind) &&
           (tries_any_flavor || flavors_in(question.kind).contains(question.flavor) || !takes_flavor(question.kind));
  }
};

}  // namespace arden::fuzz
