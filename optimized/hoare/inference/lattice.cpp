#include "optimized/hoare/inference/lattice.h"

#include <utility>

namespace arden::optimized::hoare {
namespace {

// Brings row[column] into 0 ... pivot[column] - 1.
void take_multiple(Coordinates& row, const Coordinates& pivot, std::size_t column) {
  mpz_class times;
  mpz_fdiv_q(times.get_mpz_t(), row[column].get_mpz_t(), pivot[column].get_mpz_t());
  for (std::size_t i = column; times != 0 && i < row.size(); ++i) {
    mpz_submul(row[i].get_mpz_t(), times.get_mpz_t(), pivot[i].get_mpz_t());
  }
}

}  // namespace

bool Lattice::add(Coordinates point) {
  if (!origin_) {
    origin_ = std::move(point);
    return true;
  }
  for (std::size_t i = 0; i < point.size(); ++i) point[i] -= (*origin_)[i];
  bool grew = false;
  for (std::size_t column = 0; column < point.size(); ++column) {
    if (point[column] == 0) continue;
    const auto [entry, is_new] = basis_.try_emplace(column, point.size());
    Coordinates& pivot = entry->second;
    if (is_new && point[column] < 0) {
      for (mpz_class& value : point) value = -value;
    }
    if (!is_new) take_multiple(point, pivot, column);
    // Euclid's algorithm, on whole rows.
    for (; point[column] != 0; take_multiple(point, pivot, column)) {
      std::swap(point, pivot);
      grew = true;
    }
  }
  if (grew) reduce();
  return grew;
}

void Lattice::reduce() {
  for (auto row = basis_.begin(); row != basis_.end(); ++row) {
    for (auto later = std::next(row); later != basis_.end(); ++later) {
      take_multiple(row->second, later->second, later->first);
    }
  }
}

// A difference d is in the set if it is a sum of whole multiples of the basis. Column by column, `rest` is d less the
// multiples found so far, as a function of d. In a pivot's column it gives the next multiple, which must be whole, and
// in any other it must be 0.
std::vector<Lattice::Relation> Lattice::relations() const {
  const std::size_t size = origin_->size();
  std::vector<Relation> found;
  std::map<std::size_t, std::vector<mpq_class>> multiples;
  for (std::size_t column = 0; column < size; ++column) {
    std::vector<mpq_class> rest(size);
    rest[column] = 1;
    for (const auto& [earlier, multiple] : multiples) {
      for (std::size_t i = 0; i <= earlier; ++i) rest[i] -= multiple[i] * basis_.at(earlier)[column];
    }
    const auto pivot = basis_.find(column);
    if (pivot != basis_.end()) {
      for (mpq_class& factor : rest) factor /= pivot->second[column];
      multiples[column] = rest;
    }
    if (Relation relation = relation_from(rest, pivot == basis_.end()); relation.modulus != 1) {
      found.push_back(std::move(relation));
    }
  }
  return found;
}

Lattice::Relation Lattice::relation_from(const std::vector<mpq_class>& factors, bool is_equation) const {
  mpz_class denominator = 1;
  for (const mpq_class& factor : factors) denominator = lcm(denominator, factor.get_den());
  Relation relation{.modulus = is_equation ? 0 : denominator};
  for (std::size_t i = 0; i < factors.size(); ++i) {
    relation.factors.emplace_back(factors[i] * denominator);
    relation.constant -= relation.factors[i] * (*origin_)[i];
  }
  return relation;
}

}  // namespace arden::optimized::hoare
