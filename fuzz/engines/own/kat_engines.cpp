// The KAT solver as engines: its own choice of method, and each method forced.
#include <chrono>
#include <utility>

#include "fuzz/engines/families.h"
#include "fuzz/kinds/kat/forms.h"
#include "optimized/kat/solver.h"

namespace arden::fuzz {
namespace {

using KatTuning = optimized::kat::Tuning;

class KatEngine : public Engine {
 public:
  explicit KatEngine(const optimized::kat::Settings& settings) : settings_(settings) {
    settings_.atoms = true;
    // A forced method is exponential on some families, and each such case costs a campaign the whole limit.
    if (settings.tuning || settings.options.strategy != KatStrategy::automatic) quick_time_ /= 4;
  }

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    settings_.options.certificate = request.certificate;
    settings_.options.time_limit = request.quick ? quick_time_ : std::chrono::minutes(1);
    settings_.options.memory_limit = request.quick ? std::size_t{64} << 20 : KatOptions{}.memory_limit;
    auto decision = optimized::kat::decide(question.claim, question.assume, settings_);
    if (!decision) return syntax::Answer::refusal(decision.error(), question);

    syntax::Answer answer = syntax::Answer::of(decision->verdict.holds);
    if (auto& witness = decision->verdict.witness) {
      answer.guarded_string = std::move(witness->string);
      answer.accepted_by = witness->accepted_by;
    }
    answer.atoms = std::move(decision->atoms);
    answer.certificate = std::move(decision->verdict.certificate);
    return answer;
  }

 private:
  optimized::kat::Settings settings_;
  std::chrono::milliseconds quick_time_ = std::chrono::seconds(1);
};

EngineEntry kat_entry(std::string name, std::string summary, const optimized::kat::Settings& settings) {
  return {.name = std::move(name), .summary = std::move(summary), .kinds = {kinds::kat}, .create = [settings] {
            return std::make_unique<KatEngine>(settings);
          }};
}

// Small claims then take every turn that otherwise only large ones take.
constexpr KatTuning tiny_kat_budgets{.samples = false,
                                     .gate_steps = 2,
                                     .image_steps = 8,
                                     .kept_nodes = 16,
                                     .idle_gates = 0,
                                     .local_rounds = 1,
                                     .listed_cases = 1,
                                     .whole_moves = 0};

}  // namespace

std::vector<EngineEntry> kat_engines() {
  return {
      kat_entry("kat", "symbolic derivatives; guards by samples, then BDDs, then SAT", {}),
      kat_entry("kat-bdd", "guards by BDDs alone", {.options = {.strategy = KatStrategy::bdd}}),
      kat_entry("kat-sat", "guards by SAT alone", {.options = {.strategy = KatStrategy::sat}}),
      kat_entry("kat-tiny-budget", "BDDs that give way to SAT after a few nodes", {.tuning = tiny_kat_budgets}),
      kat_entry("kat-no-sweep", "claims e = 0 by bisimulation too", {.tuning = KatTuning{.sweep = false}}),
  };
}

}  // namespace arden::fuzz
