// No one method decides most programs, so they take turns, the cheap ones first. What each proves is kept, and the
// later ones build on it: Spacer above all needs the equations and congruences, which it seldom finds itself.
#include "optimized/hoare/inference/invariants.h"

#include <algorithm>
#include <utility>

#include "optimized/hoare/inference/aiming.h"
#include "optimized/hoare/inference/conjectures.h"
#include "optimized/hoare/inference/horn.h"
#include "optimized/hoare/inference/shape_search.h"
#include "optimized/hoare/inference/unrolling.h"

namespace arden::optimized::hoare {
namespace {

constexpr std::size_t most_turns = 1'200'000;
constexpr std::string_view by_interpolation = "";
constexpr std::string_view by_plain_cores = "(set-option :fp.spacer.iuc 0)(set-option :fp.spacer.use_euf_gen true)";

class InvariantSearch {
 public:
  InvariantSearch(Inquiry& inquiry, std::chrono::milliseconds time)
      : inquiry_(inquiry), clues_(inquiry), sampler_(inquiry, clues_), time_(time), end_(Clock::now() + time) {
    for (const Passage& passage : inquiry.stretches.passages) {
      if (!frames_.contains(passage.to)) frames_.emplace(passage.to, clues_.frame_at(passage.to));
    }
    for (const Hazard& hazard : inquiry.stretches.hazards) {
      if (inquiry.encoding[hazard.from].open) open_.push_back(hazard);
    }
  }

  Inference run() {
    attempt(10, [&] { sampler_.explore(); });
    attempt(5, [&] { conjecture([&](PointId) { return clues_.asserted(); }); });
    attempt(15, [&] { find_shapes({}, Shape::Congruences::no); });
    attempt(5, [&] { find_shapes({}, Shape::Congruences::yes); });
    attempt(5, [&] { conjecture([&](PointId loop) { return clues_.conjectures_at(loop); }); });
    // A program that is known to be wrong is not worth a long wait for its other obligations.
    if (!sampler_.failures().empty()) end_ = Clock::now();
    attempt(2, [&] { aim(); });
    attempt(2, [&] { sampler_.persist(5'000); });
    attempt(2, [&] { search_unrolled(inquiry_, open_, 8, sampler_); });
    // Products make every later query harder, so a linear program gets them late.
    if (!clues_.is_linear()) attempt(10, [&] { generalize(); });
    attempt(2, [&] { ask_spacer(known_, by_interpolation); });
    if (likely_turns() > 5'000) attempt(10, [&] { sampler_.persist(likely_turns()); });
    const std::vector<Expressions> splits = clues_.splits();
    split_by_each(splits, 15, Shape::Congruences::no);
    attempt(6, [&] { find_shapes(clues_.cells(sampler_.all_states()), Shape::Congruences::no); });
    attempt(2, [&] { aim(); });
    attempt(3, [&] { sampler_.persist(150'000); });
    attempt(6, [&] { ask_spacer(known_, by_interpolation); });
    attempt(4, [&] { search_unrolled(inquiry_, open_, 32, sampler_); });
    split_by_each(splits, 20, Shape::Congruences::yes);
    attempt(8, [&] { generalize(); });
    attempt(12, [&] { sampler_.persist(most_turns); });
    attempt(10, [&] { ask_spacer({}, by_plain_cores); });
    attempt(100, [&] { ask_spacer({}, by_interpolation); });
    return result();
  }

 private:
  // Gives a method this share of the whole time, and then sees which hazards remain.
  template <class Method>
  void attempt(int percent, Method method) {
    if (open_.empty() || Clock::now() >= end_) return;
    inquiry_.deadline = std::min(end_, Clock::now() + time_ * percent / 100);
    const std::size_t failures = sampler_.failures().size();
    try {
      method();
    } catch (const Evaluator::Stopped&) {
      has_news_ = true;  // Its numbers grew too large, but what it proved before that stands.
    }
    inquiry_.deadline = Clock::now() + time_ / 20;
    if (std::exchange(has_news_, false)) std::erase_if(open_, [&](const Hazard& hazard) { return settles(hazard); });
    std::erase_if(open_, [&](const Hazard& hazard) { return sampler_.has_refuted(hazard.obligation); });
    if (failures == 0 && !sampler_.failures().empty()) end_ = std::min(end_, Clock::now() + time_ / 10);
  }

  bool settles(const Hazard& hazard) {
    const Satisfiable broken = inquiry_.check(conjoin(inquiry_.premise(hazard.from, known_), hazard.broken));
    if (broken == Satisfiable::no) excluded_.push_back(hazard);
    return broken == Satisfiable::no;
  }

  void aim() {
    for (const Hazard& hazard : open_) aim_at(hazard, frames_.at(hazard.from), inquiry_, known_, sampler_);
  }

  // Enough for a loop that counts to the largest number in the program.
  std::size_t likely_turns() const {
    const mpz_class largest = *clues_.thresholds().rbegin();
    return largest > most_turns / 2 ? most_turns : 2 * largest.get_ui();
  }

  void learn(const Facts& proved) {
    add_news(inquiry_, proved, known_);
    has_news_ |= !proved.empty();
  }

  template <class Propose>
  void conjecture(Propose propose) {
    Facts conjectures;
    for (const auto& [loop, frame] : frames_) {
      std::vector<Sample>& samples = sampler_.samples_at(loop);
      conjectures[loop] = propose(loop);
      std::erase_if(conjectures[loop], [&](const syntax::Expression& fact) {
        return std::ranges::any_of(
            samples, [&](Sample& sample) { return !inquiry_.in_time() || truth_in(sample.state, fact) == false; });
      });
    }
    learn(inductive_part(inquiry_, known_, std::move(conjectures)));
  }

  void generalize() {
    const Expressions generalizations = clues_.generalizations();
    conjecture([&](PointId loop) {
      Expressions all = quadratic_equations(frames_.at(loop), sampler_.samples_at(loop));
      for (const Expressions& more : {generalizations, clues_.conjectures_at(loop)}) {
        all.insert(all.end(), more.begin(), more.end());
      }
      return without_repeats(std::move(all));
    });
  }

  void find_shapes(const Expressions& cases, Shape::Congruences congruences) {
    learn(inductive_shapes(inquiry_, clues_, frames_, sampler_, known_, cases, congruences));
  }

  void split_by_each(const std::vector<Expressions>& splits, int percent, Shape::Congruences congruences) {
    const Clock::time_point end = Clock::now() + time_ * percent / 100;
    for (const Expressions& cases : splits) {
      if (Clock::now() < end) attempt(4, [&] { find_shapes(cases, congruences); });
    }
  }

  void ask_spacer(const Facts& given, std::string_view settings) {
    Facts conjectures = solve_horn_clauses(inquiry_, clues_, given, open_, settings, sampler_);
    inquiry_.deadline = Clock::now() + time_ / 20;
    if (!conjectures.empty()) learn(inductive_part(inquiry_, known_, std::move(conjectures)));
  }

  Inference result() {
    inquiry_.deadline = Clock::now() + time_ / 10;
    Facts needed = needed_part(inquiry_, known_, excluded_);
    Inference inference{.failures = sampler_.failures()};
    for (const auto& [loop, frame] : frames_) inference.invariants[loop] = all_of(needed[loop]);
    return inference;
  }

  Inquiry& inquiry_;
  const Clues clues_;
  Sampler sampler_;
  std::chrono::milliseconds time_;
  Clock::time_point end_;
  Frames frames_;
  Facts known_;
  bool has_news_ = true;
  std::vector<Hazard> open_;
  std::vector<Hazard> excluded_;
};

}  // namespace

Inference infer_invariants(const syntax::Program& program, const Encoding& encoding, Prover& prover) {
  if (std::ranges::none_of(encoding.points, &Point::open)) return {};
  Inquiry inquiry{program, encoding, prover, {}, stretches_of(program, encoding)};
  return InvariantSearch(inquiry, std::min(prover.time_left() * 3 / 4, 2 * prover.options().obligation_time_limit))
      .run();
}

}  // namespace arden::optimized::hoare
