#include "optimized/hoare/inference/shape_search.h"

#include <algorithm>
#include <utility>

namespace arden::optimized::hoare {
namespace {

// A state that escaped is in the invariant, and so are those after it, which saves asking for them.
constexpr int turns_after_an_escape = 6;
constexpr std::size_t most_factors = 6;
constexpr int largest_sampled_factor = 300;

class ShapeSearch {
 public:
  ShapeSearch(const Inquiry& inquiry, const Clues& clues, const Frames& frames, const Expressions& cases,
              Shape::Congruences congruences)
      : inquiry_(inquiry), clues_(clues), frames_(frames), cases_(cases), congruences_(congruences) {}

  void start_from(Sampler& sampler) {
    for (const auto& [loop, frame] : frames_) {
      shapes_.try_emplace(loop, std::max<std::size_t>(cases_.size(), 1), Shape(frame));
      for (auto& [state, run] : sampler.samples_at(loop)) {
        if (Shape* shape = shape_for(loop, state)) shape->include(frame.coordinates_of(state), run);
      }
      for (Shape& shape : shapes_.at(loop)) {
        if (sampler.run_count() > 1) shape.doubt_lone_bounds(clues_.thresholds());
      }
      describe(loop);
    }
  }

  Facts run(const Facts& known) {
    for (bool grew = true; std::exchange(grew, false);) {
      for (const Passage& passage : inquiry_.stretches.passages) {
        const std::string given = inquiry_.premise(passage.from, known);
        for (;; grew = true) {
          const Satisfiable escapes = inquiry_.check_escape(
              passage, conjoin(given, inquiry_.formula(facts_[passage.from])), facts_[passage.to]);
          if (escapes == Satisfiable::no) break;
          if (escapes == Satisfiable::unknown || !take_in_model(passage.from)) return {};
        }
      }
    }
    return facts_;
  }

 private:
  Shape* shape_for(PointId loop, Evaluator& state) {
    state.renew();
    const auto found = std::ranges::find_if(cases_, [&](const auto& guard) { return truth_in(state, guard) == true; });
    return cases_.empty() || found != cases_.end() ? &shapes_.at(loop)[found - cases_.begin()] : nullptr;
  }

  bool take_in_model(PointId from) {
    Evaluator state = inquiry_.model();
    std::set<PointId> grown;
    std::optional<PointId> point = inquiry_.advance(from, state);
    for (int turn = 0; turn < turns_after_an_escape && point && shapes_.contains(*point); ++turn) {
      Shape* shape = shape_for(*point, state);
      if (shape && shape->widen(frames_.at(*point).coordinates_of(state), clues_.thresholds())) grown.insert(*point);
      point = inquiry_.advance(*point, state);
    }
    for (const PointId loop : grown) describe(loop);
    return !grown.empty();
  }

  void describe(PointId loop) {
    Expressions& facts = facts_[loop] = {};
    for (std::size_t i = 0; const Shape& shape : shapes_.at(loop)) {
      const syntax::Expression guard = cases_.empty() ? all_of({}) : cases_[i++];
      if (shape.is_empty()) {
        facts.push_back(negated(guard));
        continue;
      }
      for (syntax::Expression& fact : shape.facts(congruences_)) {
        facts.push_back(cases_.empty() ? std::move(fact) : applied(syntax::Operator::implication, {guard, fact}));
      }
    }
  }

  const Inquiry& inquiry_;
  const Clues& clues_;
  const Frames& frames_;
  const Expressions& cases_;
  Shape::Congruences congruences_;
  std::map<PointId, std::vector<Shape>> shapes_;  // one for each case
  Facts facts_;
};

Shape shape_of_small_samples(const Frame& small, const Frame& frame, std::vector<Sample>& samples) {
  Shape shape(frame);
  for (auto& [state, run] : samples) {
    state.renew();
    const auto is_small = [](const mpz_class& value) { return abs(value) <= largest_sampled_factor; };
    if (std::ranges::all_of(small.coordinates_of(state), is_small)) shape.include(frame.coordinates_of(state));
  }
  return shape;
}

}  // namespace

Facts inductive_shapes(const Inquiry& inquiry, const Clues& clues, const Frames& frames, Sampler& sampler,
                       const Facts& known, const Expressions& cases, Shape::Congruences congruences) {
  ShapeSearch search(inquiry, clues, frames, cases, congruences);
  search.start_from(sampler);
  return search.run(known);
}

Expressions quadratic_equations(const Frame& frame, std::vector<Sample>& samples) {
  // A variable that a linear equation gives in terms of the others would only repeat that equation in its products.
  Expressions factors;
  for (const syntax::Expression& term : frame.terms()) {
    factors.push_back(term);
    const Frame linear(factors);
    const Shape shape = shape_of_small_samples(frame, linear, samples);
    if (shape.is_empty()) return {};
    if (factors.size() > most_factors || !shape.facts(Shape::Congruences::no).empty()) factors.pop_back();
  }
  Expressions terms = factors;
  for (auto first = factors.begin(); first != factors.end(); ++first) {
    for (auto second = first; second != factors.end(); ++second) {
      terms.push_back(applied(syntax::Operator::multiply, {*first, *second}));
    }
  }
  const Frame quadratic(terms);
  return shape_of_small_samples(frame, quadratic, samples).facts(Shape::Congruences::no);
}

}  // namespace arden::optimized::hoare
