#include "optimized/rewrites/terms.h"

#include <algorithm>
#include <string_view>

namespace arden::rewrites {
namespace {

std::uint32_t capped(std::uint64_t length) { return std::min<std::uint64_t>(length, endless); }

Tags spanning(Tags one, Tags other) { return {std::min(one.first, other.first), std::max(one.end, other.end)}; }

Outline outline_of(const Term& term, const Terms& terms) {
  using enum Term::Kind;
  if (term.kind == character) return {1, 1};
  Outline whole{.least = term.kind == choice ? endless : 0};
  for (const TermId id : term.parts) {
    const Outline& part = terms[id].outline;
    whole = term.kind != choice ? whole.followed_by(part)
                                : Outline{std::min(whole.least, part.least), std::max(whole.most, part.most),
                                          spanning(whole.tags, part.tags)};
  }
  if (term.kind == repeat) {
    return {capped(std::uint64_t{whole.least} * term.min), capped(std::uint64_t{whole.most} * term.max), whole.tags};
  }
  if (term.kind == group) whole.tags = spanning(whole.tags, {2 * term.number, 2 * term.number + 2});
  return term.kind == ahead || term.kind == behind ? Outline{.tags = whole.tags} : whole;
}

}  // namespace

Outline Outline::followed_by(const Outline& next) const {
  return {capped(std::uint64_t{least} + next.least), capped(std::uint64_t{most} + next.most),
          spanning(tags, next.tags)};
}

std::size_t Terms::SetHash::operator()(const CharSet& set) const {
  const std::string_view bytes(reinterpret_cast<const char*>(set.wide.data()), set.wide.size() * sizeof(regex::Range));
  return absl::HashOf(std::hash<regex::AsciiSet>{}(set.ascii), bytes);
}

SetId Terms::set(CharSet members) {
  work_.spend(16 + 8 * members.wide.size());
  return sets_.number(std::move(members));
}

TermId Terms::make(Term term) {
  work_.spend(64 + 2 * term.parts.size());
  const auto some_part = [&](bool Term::* has) {
    return std::ranges::any_of(term.parts, [&](TermId part) { return terms_[part].*has; });
  };
  term.outline = outline_of(term, *this);
  term.has_atomic = term.kind == Term::Kind::atomic || some_part(&Term::has_atomic);
  term.has_anchor =
      (term.kind == Term::Kind::variable && Variable{term.number} == Variable::anchor) || some_part(&Term::has_anchor);
  return terms_.number(std::move(term));
}

TermId Terms::sequence(std::span<const TermId> parts) {
  Term whole;
  for (const TermId part : parts) std::ranges::copy(items_of(part), std::back_inserter(whole.parts));
  return whole.parts.size() == 1 ? whole.body() : make(std::move(whole));
}

std::vector<TermId> Terms::items_of(TermId id) const {
  return terms_[id].kind == Term::Kind::sequence ? terms_[id].parts : std::vector{id};
}

}  // namespace arden::rewrites
