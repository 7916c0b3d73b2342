#include "optimized/rewrites/decide.h"

#include <algorithm>
#include <array>

#include "optimized/rewrites/align.h"
#include "optimized/rewrites/contrast.h"
#include "optimized/rewrites/reader.h"
#include "syntax/utf8.h"

namespace arden::rewrites {
namespace {

using syntax::Sameness;

std::uint32_t last_group_of(const syntax::Pattern& pattern) {
  const auto* group = pattern.as<syntax::Capture>();
  std::uint32_t last = group != nullptr ? group->number : 0;
  for (const syntax::Pattern& child : syntax::children_of(pattern)) last = std::max(last, last_group_of(child));
  return last;
}

class Decision {
 public:
  Decision(const Claim& claim, const Limits& limits, Method method)
      : claim_(claim), method_(method), work_(limits), terms_(claim.flavor, work_) {}

  std::optional<Model> run() {
    if (claim_.as != Sameness::groups) return contrast_terms(false);
    // A match lists every group, so with more of them any match is a difference.
    const std::uint32_t groups = last_group_of(claim_.left);
    if (groups != last_group_of(claim_.right)) return any_match();
    if (!terms_.habits().longest_wins) return contrast_terms(true);
    std::optional<Model> found = contrast_terms(false);
    if (found || groups == 0) return found;
    const auto [left, right] = read_terms(true);
    return find_contrast(left, right, {.what = Contrast::What::longest_result}, terms_, work_);
  }

 private:
  using Where = Contrast::Where;
  using What = Contrast::What;

  std::optional<Model> any_match() {
    const TermId either =
        terms_.choice({read_term(claim_.left, false, terms_), read_term(claim_.right, false, terms_)});
    return find_contrast(searched(either), terms_.character(terms_.set({})), {Where::anywhere, What::success}, terms_,
                         work_);
  }

  std::array<TermId, 2> read_terms(bool keeps_groups) {
    const TermId left = read_term(claim_.left, keeps_groups, terms_);
    const TermId right = read_term(claim_.right, keeps_groups, terms_);
    return {left, method_ == Method::by_parts ? aligned(left, right, terms_, work_) : right};
  }

  std::optional<Model> contrast_terms(bool keeps_groups) {
    const auto [left, right] = read_terms(keeps_groups);
    const bool is_first_enough = claim_.as != Sameness::language && !terms_.habits().longest_wins;
    if (method_ == Method::by_parts && is_first_enough && end_alike(left, right, terms_, work_)) return std::nullopt;
    const auto contrast = [&](const auto& framed, Where where, What what) {
      return find_contrast(framed(left), framed(right), {where, what}, terms_, work_);
    };
    if (claim_.as == Sameness::language) {
      return contrast([&](TermId term) { return terms_.sequence({term, terms_.at_end()}); }, Where::at_start,
                      What::success);
    }
    if (claim_.as == Sameness::search) {
      // It is enough that they match at the same places, and that takes far fewer states.
      if (method_ == Method::by_parts && !contrast(std::identity{}, Where::as_part, What::success)) return std::nullopt;
      return contrast([&](TermId term) { return searched(term); }, Where::at_start, What::success);
    }
    if (terms_.habits().longest_wins) {
      return contrast([&](TermId term) { return reaching_mark(term); }, Where::anywhere, What::success);
    }
    // Searches from every start agree just if attempts at every position do, unless \G looks at the start.
    if (!terms_[left].has_anchor && !terms_[right].has_anchor) {
      return contrast(std::identity{}, Where::anywhere, What::first_result);
    }
    const std::uint32_t spare_group = std::max(last_group_of(claim_.left), last_group_of(claim_.right)) + 1;
    return contrast([&](TermId term) { return searched(terms_.group(spare_group, term)); }, Where::anywhere,
                    What::first_result);
  }

  TermId searched(TermId term) {
    return terms_.sequence({terms_.repeat(terms_.character(terms_.any_character()), 0, endless, true), term});
  }

  // It matches if the term can end where all the rest is marked. That depends on its longest match alone.
  TermId reaching_mark(TermId term) {
    const TermId mark = terms_.variable(Variable::goes_on);
    const TermId more = terms_.sequence({terms_.character(terms_.any_character()), mark});
    return terms_.sequence({term, mark, terms_.repeat(more, 0, endless), terms_.at_end()});
  }

  const Claim& claim_;
  Method method_;
  Work work_;
  Terms terms_;
};

}  // namespace

Result<std::optional<Witness>> refute(const Claim& claim, const Limits& limits, Method method) {
  try {
    const std::optional<Model> model = Decision(claim, limits, method).run();
    if (!model) return std::nullopt;
    Witness witness;
    for (std::size_t i = 0; i < model->text.size(); ++i) {
      syntax::append_utf8(witness.input, model->text[i]);
      if (i + 1 == model->begins) witness.start = witness.input.size();
    }
    return witness;
  } catch (const GivenUp& limit) {
    return tl::unexpected(Error{Error::Cause::exhausted, limit.what()});
  }
}

}  // namespace arden::rewrites
