#include "fuzz/kinds/matching/generate.h"

#include <algorithm>

#include "fuzz/kinds/matching/domain.h"
#include "fuzz/kinds/matching/families.h"
#include "fuzz/kinds/matching/haystacks.h"
#include "fuzz/kinds/matching/oracle.h"
#include "fuzz/kinds/matching/parts.h"
#include "fuzz/kinds/regex/census.h"
#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/members.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/pieces.h"
#include "fuzz/kinds/regex/thresholds.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz::spans {
namespace {

constexpr std::size_t cases_in_a_batch = 8;
constexpr std::size_t bytes_in_a_batch = 4'000;
constexpr std::size_t longest_mutated_pattern = 8'000;

// A pattern in the flavor's syntax, and its tree with the groups numbered.
struct Written {
  std::string text;
  Pattern tree;
  bool depends_on_version = false;
};

// Perl is held to \G only there, so elsewhere it is drawn seldom.
Pattern with_search_anchor_first(const Pattern& pattern) {
  const Pattern anchor = patterns::assertion(syntax::Assertion::Kind::search_start);
  const Pattern rest = patterns::transformed(
      pattern, [&](const Pattern& node) { return node == anchor ? patterns::empty_word() : node; });
  return rest == pattern ? pattern : patterns::sequence({anchor, rest});
}

class Batches {
 public:
  Batches(Kind kind, Flavor flavor, Swarm& swarm)
      : kind_(kind), flavor_(flavor), swarm_(swarm), random_(swarm.random) {}

  std::vector<Case> draw() {
    if (kind_ == kinds::set) return set_batch();
    if (kind_ == kinds::find && random_.one_in(30)) return sizes_batch();
    return random_.one_in(14) ? probe_batch() : pattern_batch();
  }

  Case neighbour_of(Case question, const Patterns& trees) {
    question.expect.reset();
    question.note.clear();
    const std::size_t which = random_.below(trees.size());
    std::optional<Written> changed = random_.one_in(2) ? written(edited(trees[which])) : std::nullopt;
    if (changed && kind_ == kinds::set) {
      const auto place = question.patterns.begin() + static_cast<std::ptrdiff_t>(which);
      *(random_.one_in(3) ? question.patterns.emplace(place) : place) = changed->text;
    } else if (changed) {
      question.pattern = changed->text;
    }
    if (changed && random_.one_in(3)) return question;
    return asking(question, random_.one_in(2) ? patterns::edited_input(question.input, swarm_)
                                              : input_for(changed ? changed->tree : trees[which], longest_input()));
  }

 private:
  std::optional<Written> written(const Pattern& pattern) {
    const std::optional<std::string> text = spelled(
        flavor_ == Flavor::perl && !random_.one_in(8) ? with_search_anchor_first(pattern) : pattern, flavor_, swarm_);
    if (!text) return std::nullopt;
    const Result<syntax::ParsedPattern> parsed = syntax::parse_pattern(*text, flavor_);
    return parsed ? std::optional(Written{*text, parsed->tree, !parsed->version_notes.empty()}) : std::nullopt;
  }

  Pattern edited(const Pattern& tree) {
    const Patterns nodes = patterns::nodes_of(tree);
    const std::size_t number = random_.below(nodes.size());
    const Pattern& node = nodes[number];
    const Patterns children = syntax::children_of(node);
    const Pattern fresh = random_term(swarm_, random_.between(1, 4));
    const Pattern other = random_.pick({fresh, patterns::sequence({node, fresh}), patterns::choice({fresh, node}),
                                        random_loop(node, swarm_), dressed(node, swarm_), random_.pick(nodes),
                                        children.empty() ? fresh : random_.pick(children)});
    return with_references_bound(patterns::with_node(tree, number, other), swarm_);
  }

  // Long inputs are dear, so the longer they may be, the rarer they are. Zero leaves the length to the pattern.
  std::size_t longest_input() {
    const std::size_t longest = random_.one_in(60) ? patterns::max_generated_input : random_.one_in(8) ? 1100 : 0;
    return swarm_.allowed().has(Feature::long_input) ? longest : std::min(longest, patterns::max_short_input);
  }

  std::string input_for(const Pattern& tree, std::size_t longest) {
    const Pattern likeness = likeness_of(tree, flavor_, swarm_);
    const std::size_t bytes = longest > 0 && random_.percent(70) ? random_.threshold(longest) : 0;
    if (kind_ == kinds::find)
      return bytes > 0 ? long_haystack(likeness, swarm_, bytes) : short_haystack(likeness, swarm_);
    const syntax::Scope scope = kind_ == kinds::match ? syntax::Scope::whole : syntax::Scope::search;
    return bytes > 0 ? patterns::stretched_input(likeness, scope, swarm_, bytes)
                     : patterns::random_input(likeness, scope, swarm_);
  }

  Case asking(Case question, std::string input) {
    question.input = patterns::fitted_input(std::move(input), swarm_.allowed());
    if (kind_ != kinds::find) return question;
    const std::size_t size = question.input.size();
    const std::size_t start = random_.one_in(3) ? std::min<std::size_t>(size, 1) : random_.below(size + 1);
    question.all = swarm_.allowed().has(Feature::all) && random_.one_in(2);
    question.start = swarm_.allowed().has(Feature::start) && random_.one_in(4)
                         ? patterns::character_start(question.input, start)
                         : 0;
    return question;
  }

  std::vector<Case> pattern_batch() {
    const std::optional<Written> pattern = written(draw_pattern(swarm_));
    const std::size_t longest = longest_input();
    // An outside engine compiles anew for each case, and most of its faults show on the first few inputs.
    const auto inputs = random_.pick<std::size_t>({3, 3, 4, cases_in_a_batch});
    std::vector<Case> batch;
    for (std::size_t bytes = 0; pattern && batch.size() < inputs && bytes < bytes_in_a_batch;) {
      std::string input = input_for(pattern->tree, longest);
      if (std::ranges::count(batch, input, &Case::input) > 0) input = patterns::edited_input(std::move(input), swarm_);
      bytes += input.size() + pattern->text.size();
      batch.push_back(asking({.kind = kind_, .flavor = flavor_, .pattern = pattern->text}, std::move(input)));
    }
    return batch;
  }

  // Counts and offsets are kept in small integers and fixed tables. A tiny pattern reaches large ones cheaply: by its
  // number of matches, by the length of one, or by how far in it lies.
  std::vector<Case> sizes_batch() {
    const Pattern unit = random_letter(swarm_);
    const Pattern loop = patterns::repeat(perhaps_grouped(unit, swarm_), random_.below(2), patterns::unbounded);
    const Pattern tail = random_.one_in(2) ? patterns::empty_word() : perhaps_grouped(random_term(swarm_, 2), swarm_);
    const Pattern whole = patterns::sequence({perhaps_grouped(random_.one_in(3) ? unit : loop, swarm_), tail});
    const std::optional<Written> pattern = written(with_references_bound(whole, swarm_));
    std::vector<Case> batch;
    for (std::size_t i = 0; pattern && i < 3; ++i) {
      const Pattern likeness = likeness_of(pattern->tree, flavor_, swarm_);
      const std::string member = patterns::random_member(likeness, swarm_).substr(0, 40);
      const std::size_t count = random_.threshold(random_.one_in(25) ? 70'000 : random_.one_in(4) ? 4'200 : 520) + 1;
      const std::string piece = i == 0   ? patterns::random_member(likeness_of(unit, flavor_, swarm_), swarm_)
                                : i == 1 ? member + swarm_.stranger()
                                         : swarm_.stranger();
      std::string input;
      for (std::size_t n = 0; n < count && input.size() < patterns::max_generated_input; ++n) input += piece;
      batch.push_back(asking({.kind = kind_, .flavor = flavor_, .pattern = pattern->text}, input + member));
      batch.back().all |= i == 1 && swarm_.allowed().has(Feature::all);
    }
    return batch;
  }

  // The cases that pin down one size or one class, with their patterns in a group.
  std::vector<Case> probe_batch() {
    const syntax::Scope scope = kind_ == kinds::match ? syntax::Scope::whole : syntax::Scope::search;
    const std::vector<patterns::Probe> probes =
        random_.one_in(2) ? patterns::class_census(scope, swarm_) : patterns::threshold_probes(scope, swarm_);
    std::vector<Case> batch;
    std::optional<Written> pattern;
    for (std::size_t i = 0; i < probes.size(); ++i) {
      if (i == 0 || probes[i].pattern != probes[i - 1].pattern)
        pattern = written(perhaps_grouped(probes[i].pattern, swarm_));
      if (pattern)
        batch.push_back(asking({.kind = kind_, .flavor = flavor_, .pattern = pattern->text}, probes[i].input));
    }
    return batch;
  }

  // In a large set most patterns are words, or hardly any input would tell them apart. Some patterns come twice.
  std::vector<Written> random_set() {
    const bool is_large = random_.one_in(6);
    const std::size_t size = is_large ? random_.threshold(random_.one_in(5) ? 1100 : 140) : random_.between(1, 6);
    if (is_large) swarm_.widen(random_.between(4, 20));
    // An engine that may refuse one pattern may refuse the set, so most sets have none such.
    const bool is_for_any_version = !random_.one_in(is_large ? 8 : 3);
    std::vector<Written> members;
    for (std::size_t tries = 0; members.size() < size && tries < 3 * size; ++tries) {
      const bool is_word = random_.percent(is_large ? 90 : 25);
      std::optional<Written> member =
          !members.empty() && random_.one_in(12)
              ? random_.one_in(2) ? random_.pick(members) : written(edited(random_.pick(members).tree))
              : written(is_word ? patterns::random_word(swarm_, random_.between(is_large ? 2 : 1, 6))
                                : draw_small_pattern(swarm_));
      if (member && member->depends_on_version && is_for_any_version) continue;
      if (member && patterns::features_of_tree(member->tree).within(swarm_.allowed()))
        members.push_back(*std::move(member));
    }
    return members;
  }

  std::vector<Case> set_batch() {
    const std::vector<Written> members = random_set();
    Case question{.kind = kind_, .flavor = flavor_};
    for (const Written& member : members) question.patterns.push_back(member.text);
    const std::size_t longest = members.size() <= 6 ? longest_input() / 8 : 0;
    std::vector<Case> batch;
    while (!members.empty() && batch.size() < (members.size() > 140 ? 3 : cases_in_a_batch)) {
      std::string input;
      for (std::size_t parts = random_.pick<std::size_t>({1, 1, 2, 3}); parts > 0; --parts) {
        const Pattern& tree = members[random_.one_in(4) ? members.size() - 1 : random_.below(members.size())].tree;
        input += random_.one_in(2) ? input_for(tree, longest)
                                   : patterns::random_member(likeness_of(tree, flavor_, swarm_), swarm_);
      }
      batch.push_back(asking(question, std::move(input)));
    }
    return batch;
  }

  Kind kind_;
  Flavor flavor_;
  Swarm& swarm_;
  Random& random_;
};

Features features_to_draw_from(Allowed allowed) { return features_of_flavor(allowed.flavor).common_with(allowed); }

bool is_usable(const Case& question, Features allowed) {
  return patterns::parsed_patterns_of(question) &&
         features_of_case(question).within(allowed.with({Feature::captures})) && is_fair(question);
}

}  // namespace

std::vector<Case> generate_batch(Kind kind, Allowed allowed, Random& random) {
  const Features features = features_to_draw_from(allowed);
  std::vector<Case> batch;
  while (batch.empty()) {
    Swarm swarm(features, random);
    batch = Batches(kind, allowed.flavor, swarm).draw();
    std::erase_if(batch, [&](const Case& question) { return !is_usable(question, features); });
  }
  return batch;
}

Case mutate_case(const Case& question, Allowed allowed, Random& random) {
  const Features features = features_to_draw_from(allowed);
  const Result<Patterns> trees = patterns::patterns_of(question);
  for (int tries = 0; question.flavor == allowed.flavor && trees && !trees->empty() && tries < 4; ++tries) {
    Swarm swarm(features, random, random.one_in(8) ? U"" : patterns::letters_in(random.pick(*trees)));
    Case neighbour = Batches(question.kind, question.flavor, swarm).neighbour_of(question, *trees);
    const bool grew_too_large = syntax::size_of(neighbour) - neighbour.input.size() > longest_mutated_pattern;
    const bool can_start = neighbour.start <= neighbour.input.size() &&
                           patterns::character_start(neighbour.input, neighbour.start) == neighbour.start;
    if (!grew_too_large && can_start && is_usable(neighbour, features)) return neighbour;
  }
  return random.pick(generate_batch(question.kind, allowed, random));
}

}  // namespace arden::fuzz::spans
