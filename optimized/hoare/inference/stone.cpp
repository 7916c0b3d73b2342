#include "optimized/hoare/inference/stone.h"

#include <algorithm>
#include <set>
#include <utility>

#include "optimized/hoare/inference/conjectures.h"

namespace arden::optimized::hoare {
namespace {

// A direction in which the states reach this far counts as unbounded.
constexpr unsigned far_bits = 40;
constexpr std::size_t max_witness_bits = 4'000;
constexpr int rounds_left_to_replays = 5;
constexpr int most_queries_for_a_stone = 400;

class StoneSearch {
 public:
  struct Lost {};

  StoneSearch(const Inquiry& inquiry, const Frame& frame, Expressions conjectures)
      : inquiry_(inquiry), frame_(frame), shape_(frame), conjectures_(std::move(conjectures)) {}

  void take(const Passage& way, const Stone* source) {
    const std::string given = source ? inquiry_.formula(source->facts) : inquiry_.premise(way.from, {});
    for (int round = 0; escapes(way, given, shape_facts()); ++round) {
      Evaluator model = inquiry_.model();
      const Coordinates point = arrival_of_model(way, model);
      drop_false_conjectures(model);
      // Replays keep pace with a value that comes from the input, so by themselves they would creep along for ever.
      std::vector<std::size_t> surprises = directions_exceeded_by(point);
      if (source) replay(way, *source, model);
      if (round < rounds_left_to_replays) surprises = directions_exceeded_by(point);
      include(point);
      for (const std::size_t direction : surprises) maximize(way, given, direction);
    }
    while (drop_broken(inquiry_, way, given, conjectures_)) continue;
  }

  Stone stone() const {
    Stone result{conjectures_, shape_facts()};
    result.facts.insert(result.facts.end(), conjectures_.begin(), conjectures_.end());
    std::set<const Coordinates*> spanning;
    for (const Frame::Direction& direction : frame_.directions()) {
      const auto reach = [&](const Coordinates& point) { return extent(direction, point); };
      if (!points_.empty()) spanning.insert(&*std::ranges::max_element(points_, {}, reach));
    }
    Lattice lattice;
    for (const Coordinates* point : spanning) lattice.add(*point);
    for (const Coordinates& point : points_) {
      if (!lattice.add(point) && !spanning.contains(&point)) continue;
      auto& witness = result.witnesses.emplace_back();
      for (std::size_t i = 0; i < point.size(); ++i) witness[frame_.terms()[i].name] = point[i];
    }
    return result;
  }

 private:
  Expressions shape_facts() const {
    return shape_.is_empty() ? Expressions{negated(all_of({}))} : shape_.facts(Shape::Congruences::yes);
  }

  std::vector<std::size_t> directions_exceeded_by(const Coordinates& point) const {
    std::vector<std::size_t> exceeded;
    for (std::size_t i = 0; i < frame_.directions().size(); ++i) {
      if (shape_.bound(i) && extent(frame_.directions()[i], point) > *shape_.bound(i)) exceeded.push_back(i);
    }
    return exceeded;
  }

  bool escapes(const Passage& way, const std::string& given, const Expressions& goals) {
    const Satisfiable found = inquiry_.check_escape(way, given, goals);
    if (found == Satisfiable::unknown || ++queries_ > most_queries_for_a_stone) throw Lost{};
    return found == Satisfiable::yes;
  }

  std::optional<Coordinates> arrival(const Passage& way, Evaluator& state) const {
    if (inquiry_.advance(way.from, state) != way.to) return std::nullopt;
    Coordinates point = frame_.coordinates_of(state);
    const auto is_huge = [](const mpz_class& n) { return mpz_sizeinbase(n.get_mpz_t(), 2) > max_witness_bits; };
    return std::ranges::any_of(point, is_huge) ? std::nullopt : std::optional(std::move(point));
  }

  Coordinates arrival_of_model(const Passage& way, Evaluator& model) const {
    std::optional<Coordinates> point = arrival(way, model);
    if (!point) throw Lost{};
    return std::move(*point);
  }

  void drop_false_conjectures(Evaluator& state) {
    std::erase_if(conjectures_, [&](const auto& conjecture) { return truth_in(state, conjecture) == false; });
  }

  // The model supplies what a witness lacks: above all, the inputs that choose a branch.
  void replay(const Passage& way, const Stone& source, Evaluator& model) {
    for (const auto& witness : source.witnesses) {
      Evaluator state(inquiry_.program, [&](const std::string& name, const std::optional<mpz_class>& index) {
        return witness.contains(name) ? witness.at(name) : model.initial(name, index);
      });
      if (const std::optional<Coordinates> point = arrival(way, state)) include(*point);
    }
  }

  void include(const Coordinates& point) {
    shape_.include(point);
    points_.push_back(point);
    for (std::size_t i = 0; i < frame_.directions().size(); ++i) {
      if (shape_.bound(i) && *shape_.bound(i) > (mpz_class(1) << far_bits)) shape_.drop_bound(i);
    }
  }

  // Strides double while Z3 finds a state beyond them.
  void maximize(const Passage& way, const std::string& given, std::size_t direction) {
    const auto exceeds = [&](const mpz_class& limit) {
      Linear form = frame_.form_of(frame_.directions()[direction]);
      form.add(number_expression(limit), -1);
      if (!escapes(way, given, {form.compared(syntax::Operator::at_most)})) return false;
      Evaluator model = inquiry_.model();
      include(arrival_of_model(way, model));
      return true;
    };
    if (!shape_.bound(direction) || exceeds(mpz_class(1) << (far_bits + 10))) return;
    for (mpz_class stride = 0; shape_.bound(direction);) {
      const bool further = exceeds(*shape_.bound(direction) + stride);
      if (!further && stride == 0) return;
      stride = further ? mpz_class(2 * stride + 1) : mpz_class(stride / 4);
    }
  }

  const Inquiry& inquiry_;
  const Frame& frame_;
  Shape shape_;
  Expressions conjectures_;
  std::vector<Coordinates> points_;
  int queries_ = 0;
};

}  // namespace

std::optional<Stone> lay_stone(const Inquiry& inquiry, const std::vector<const Passage*>& ways,
                               const std::map<PointId, Stone>& earlier, const Frame& frame, Expressions conjectures) {
  StoneSearch search(inquiry, frame, std::move(conjectures));
  try {
    for (const Passage* way : ways) search.take(*way, earlier.contains(way->from) ? &earlier.at(way->from) : nullptr);
  } catch (const StoneSearch::Lost&) {
    return std::nullopt;
  } catch (const Evaluator::Stopped&) {
    return std::nullopt;
  }
  return search.stone();
}

}  // namespace arden::optimized::hoare
