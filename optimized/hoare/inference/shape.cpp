#include "optimized/hoare/inference/shape.h"

#include <algorithm>

namespace arden::optimized::hoare {
namespace {

constexpr int most_jumps = 6;
// A larger modulus is mostly an accident of few samples, and is hard for Z3.
constexpr int largest_modulus = 100;

std::optional<mpz_class> threshold_above(const mpz_class& value, const std::set<mpz_class>& thresholds) {
  const auto next = thresholds.lower_bound(value);
  return next == thresholds.end() ? std::nullopt : std::optional(*next);
}

}  // namespace

void Frame::bound(const Linear& form) {
  Direction direction;
  mpz_class divisor = 0;
  for (const auto& [text, multiple] : form.multiples()) {
    const auto term = std::ranges::find(terms_, multiple.term);
    if (term == terms_.end()) return;
    direction.emplace_back(term - terms_.begin(), multiple.factor);
    divisor = gcd(divisor, multiple.factor);
  }
  for (const mpz_class& scale : {divisor, mpz_class(-1)}) {
    for (auto& [position, factor] : direction) factor /= scale;
    if (!direction.empty() && known_.insert(direction).second) directions_.push_back(direction);
  }
}

Linear Frame::form_of(const Direction& direction) const {
  Linear form;
  for (const auto& [position, factor] : direction) form.add(terms_[position], factor);
  return form;
}

Coordinates Frame::coordinates_of(Evaluator& state) const {
  Coordinates point;
  for (const syntax::Expression& term : terms_) point.push_back(state.integer(term));
  return point;
}

mpz_class extent(const Frame::Direction& direction, const Coordinates& point) {
  mpz_class sum;
  for (const auto& [position, factor] : direction) {
    mpz_addmul(sum.get_mpz_t(), factor.get_mpz_t(), point[position].get_mpz_t());
  }
  return sum;
}

bool Shape::include(const Coordinates& point, std::size_t run) {
  bool grew = false;
  for (std::size_t i = 0; i < bounds_.size(); ++i) {
    Bound& bound = bounds_[i];
    if (!is_empty() && !bound.most) continue;
    const mpz_class reached = extent(frame_->directions()[i], point);
    if (is_empty() || reached > *bound.most) {
      bound = {reached, run};
      grew = true;
    } else if (reached == *bound.most && run != bound.run) {
      bound.lone = false;
    }
  }
  return lattice_.add(point) || grew;
}

void Shape::doubt_lone_bounds(const std::set<mpz_class>& thresholds) {
  for (Bound& bound : bounds_) {
    if (bound.most && bound.lone) bound.most = threshold_above(*bound.most, thresholds);
  }
}

bool Shape::widen(const Coordinates& point, const std::set<mpz_class>& thresholds) {
  if (is_empty()) return include(point);
  bool grew = false;
  for (std::size_t i = 0; i < bounds_.size(); ++i) {
    Bound& bound = bounds_[i];
    if (!bound.most) continue;
    const mpz_class reached = extent(frame_->directions()[i], point);
    if (reached <= *bound.most) continue;
    bound.most = ++bound.jumps > most_jumps ? std::nullopt : threshold_above(reached, thresholds);
    grew = true;
  }
  return lattice_.add(point) || grew;
}

Expressions Shape::facts(Congruences congruences) const {
  Expressions equations;
  Expressions divisions;
  for (const auto& [factors, constant, modulus] : lattice_.relations()) {
    Linear form(number_expression(constant));
    for (std::size_t i = 0; i < factors.size(); ++i) form.add(frame_->terms()[i], factors[i]);
    if (modulus == 0) equations.push_back(form.compared(syntax::Operator::equal));
    if (modulus != 0 && modulus <= largest_modulus) divisions.push_back(form.divisible_by(modulus));
  }
  for (std::size_t i = 0; i < bounds_.size(); ++i) {
    if (!bounds_[i].most) continue;
    Linear form = frame_->form_of(frame_->directions()[i]);
    equations.push_back(form.add(number_expression(*bounds_[i].most), -1).compared(syntax::Operator::at_most));
  }
  if (congruences == Congruences::yes) equations.insert(equations.end(), divisions.begin(), divisions.end());
  return equations;
}

}  // namespace arden::optimized::hoare
