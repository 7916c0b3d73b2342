#include "fuzz/kinds/kat/uniform.h"

#include <gmpxx.h>

#include <array>

namespace arden::fuzz::kat {
namespace {

// Draws as many bits as the bound has, until they are below it.
mpz_class uniform_below(const mpz_class& bound, Random& random) {
  const std::size_t bits = mpz_sizeinbase(bound.get_mpz_t(), 2);
  const std::size_t words = bits / 32 + 1;
  for (;;) {
    mpz_class number = 0;
    for (std::size_t i = 0; i < words; ++i) number = (number << 32) + static_cast<std::uint32_t>(random.bits());
    number >>= words * 32 - bits;
    if (number < bound) return number;
  }
}

}  // namespace

// Conditions and terms have the same kinds of tree: leaves, one unary operator and two binary ones.
struct CountedSort {
  std::vector<Expr> leaves;
  Op unary;
  std::array<Op, 2> binary;
  const CountedSort* guarded = nullptr;  // the sort that [ ] makes a part of this one
  std::vector<mpz_class> count{0};       // by size

  void count_up_to(std::size_t most) {
    for (std::size_t size = 1; size <= most; ++size) {
      mpz_class total = size == 1 ? mpz_class(leaves.size()) : count[size - 1];
      if (guarded) total += guarded->count[size];
      for (std::size_t left = 1; left + 1 < size; ++left) total += 2 * count[left] * count[size - 1 - left];
      count.push_back(total);
    }
  }

  // The tree with this number among those of its size.
  Expr tree_at(std::size_t size, mpz_class rank) const {
    if (guarded) {
      if (rank < guarded->count[size]) return wrap(Op::guard, guarded->tree_at(size, rank));
      rank -= guarded->count[size];
    }
    if (size == 1) return leaves[rank.get_ui()];
    if (rank < count[size - 1]) return wrap(unary, tree_at(size - 1, rank));
    rank -= count[size - 1];
    Expr tree{binary[mpz_odd_p(rank.get_mpz_t())]};
    rank >>= 1;
    for (std::size_t left = 1;; ++left) {
      const std::size_t right = size - 1 - left;
      const mpz_class pairs = count[left] * count[right];
      if (rank < pairs) {
        tree.parts.push_back(tree_at(left, rank / count[right]));
        tree.parts.push_back(tree_at(right, rank % count[right]));
        return tree;
      }
      rank -= pairs;
    }
  }
};

struct UniformTerms::Counts {
  std::size_t size;
  CountedSort conditions;
  CountedSort terms;
};

UniformTerms::UniformTerms(Dimensions dimensions) {
  const auto counts = std::make_shared<Counts>();
  counts->size = dimensions.size;
  counts->conditions = {plain_names(Op::test, dimensions.tests), Op::negation, {Op::conjunction, Op::disjunction}};
  counts->conditions.leaves.push_back(leaf(Op::falsity));
  counts->conditions.leaves.push_back(leaf(Op::truth));
  counts->conditions.count_up_to(dimensions.size);
  counts->terms = {plain_names(Op::action, dimensions.actions), Op::star, {Op::sum, Op::product}, &counts->conditions};
  counts->terms.count_up_to(dimensions.size);
  counts_ = counts;
}

syntax::Term UniformTerms::draw(Random& random) const {
  return term_of(counts_->terms.tree_at(counts_->size, uniform_below(counts_->terms.count.back(), random)));
}

bool UniformTerms::visit_all(const std::function<bool(const Expr&)>& visit) const {
  for (mpz_class rank = 0; rank < counts_->terms.count.back(); ++rank) {
    if (!visit(counts_->terms.tree_at(counts_->size, rank))) return false;
  }
  return true;
}

}  // namespace arden::fuzz::kat
