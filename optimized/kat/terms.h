// Hash-consed terms and their symbolic partial derivatives.
//
// A term is a list of factors, and lists share their tails. So the derivative of `p k` is the tail k, which exists
// already, and two terms are the same exactly when their ids are. Lists for the inside of a sum or a star, followed
// by what comes after it, are made when a derivative first goes there.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "optimized/kat/guards/circuit.h"
#include "syntax/kat/term.h"

namespace arden::optimized::kat {

enum class ActionId : std::uint32_t {};
enum class FactorId : std::uint32_t {};
enum class TermId : std::uint32_t { one = 0 };  // the empty list
using TermList = absl::InlinedVector<TermId, 4>;

// `target` is in Δαp of a term for this action p and every atom α in which the guard holds.
struct Transition {
  ActionId action{};
  TermId target{};
  Guard guard = Guard::never;
};

class Terms {
 public:
  enum class Form {
    simplified,  // Units and zeros go, neighbouring tests merge, and sums are sets.
    as_written,  // Only products are flattened, as in the checker of certificates.
  };

  // A stretch of one of the pools below.
  struct Slice {
    std::uint32_t start = ~0U;
    std::uint32_t count = 0;
    bool is_set() const { return start != ~0U; }
  };

  // Rough sizes, which order the searches.
  struct Measure {
    std::uint32_t longest = 0;        // factors on the longest way through that takes no loop
    std::uint32_t least_actions = 0;  // actions on the shortest way through
  };

  struct Factor {
    enum class Kind : std::uint8_t { test, action, sum, star, anything };
    Kind kind = Kind::test;
    bool has_action = false;
    Guard accepts = Guard::never;  // E
    ActionId action{};
    Slice operands;  // a sum's terms, or a star's body
    Measure measure;
    const syntax::Condition* written = nullptr;  // of a test, in the form `as_written`
  };

  Terms(Circuit& circuit, Meter& meter, Form form);

  // `term` followed by `rest`. The tree must outlive this object.
  TermId build(const syntax::Term& term, TermId rest = TermId::one);
  // Any guarded string at all, followed by `rest`.
  TermId anything_then(TermId rest) { return prepend(FactorId{0}, rest); }
  TermId concatenate(TermId first, TermId rest);

  std::size_t size() const { return cells_.size(); }
  FactorId head(TermId term) const { return cell(term).head; }
  TermId tail(TermId term) const { return cell(term).tail; }
  const Factor& factor(FactorId id) const { return factors_[index_of(id)]; }
  std::span<const TermId> operands(const Factor& of) const { return view(of.operands); }
  Guard accepts(TermId term) const { return cell(term).accepts; }
  Measure measure(TermId term) const { return cell(term).measure; }
  bool has_action(TermId term) const { return cell(term).has_action; }
  bool is_zero(TermId term) const { return !has_action(term) && accepts(term) == Guard::never; }

  std::size_t action_count() const { return action_names_.size(); }
  std::string_view name_of(ActionId action) const { return action_names_[index_of(action)]; }

  // For `(x + y) k`, the terms `x k` and `y k`. For `x* k`, the term `x x* k`.
  std::size_t branch_count(TermId term) const { return factor(head(term)).operands.count; }
  TermId branch(TermId term, std::size_t number);

  // The factors of a term before `rest`.
  struct Prefix {
    Guard passes = Guard::always;  // their E
    TermId rest{};
  };
  // The first factor that has an action, with the tests around it. It stops early if no atom passes.
  Prefix first_statement(TermId term);

  // From the factors before `end`, which is a tail of the term. Valid until the next call. `anything` has a transition
  // for each action that has been built by then.
  std::span<const Transition> linear_form(TermId term, TermId end = TermId::one);

 private:
  struct Cell {
    FactorId head{};
    TermId tail{};
    TermId first_parent = TermId::one;  // Most tails follow just one head, and so need no table.
    Guard accepts = Guard::always;
    Measure measure;
    Slice branches;
    Slice transitions;
    bool has_action = false;
  };

  const Cell& cell(TermId term) const { return cells_[index_of(term)]; }
  Cell& cell(TermId term) { return cells_[index_of(term)]; }
  std::span<const TermId> view(Slice slice) const { return std::span(term_pool_).subspan(slice.start, slice.count); }

  TermId prepend(FactorId head, TermId tail);
  FactorId add(const Factor& made);
  FactorId action_factor(std::string_view name);
  FactorId written_test(const syntax::Condition& condition);
  TermId test_then(Guard guard, TermId rest);
  TermId sum_then(const syntax::Sum& sum, TermId rest);
  void simplify_sum(std::size_t base);
  FactorId compound(Factor::Kind kind, std::span<const TermId> operands);
  void collect(TermId term, TermId end, Guard guard);

  Circuit& circuit_;
  Meter& meter_;
  Form form_;
  std::vector<Cell> cells_;
  std::vector<Factor> factors_;
  std::vector<TermId> term_pool_;
  std::vector<Transition> transition_pool_;
  std::vector<std::string_view> action_names_;
  absl::flat_hash_map<std::uint64_t, TermId> later_parents_;
  ByName<FactorId> actions_;
  absl::flat_hash_map<Guard, FactorId> tests_;
  absl::flat_hash_map<std::string, FactorId> written_tests_;
  absl::flat_hash_map<TermList, FactorId> compounds_;
  std::vector<TermId> summands_;
  std::vector<FactorId> copied_;
};

}  // namespace arden::optimized::kat
