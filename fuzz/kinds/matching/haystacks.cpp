#include "fuzz/kinds/matching/haystacks.h"

#include <algorithm>
#include <map>
#include <set>

#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/members.h"
#include "reference/matching/letters.h"
#include "reference/regex/text.h"

namespace arden::fuzz::spans {
namespace {

class Likeness {
 public:
  Likeness(const Pattern& whole, Flavor flavor, Swarm& swarm)
      : rules_(reference::matching::rules_of(flavor)), swarm_(swarm), random_(swarm.random) {
    for (const Pattern& node : patterns::nodes_of(whole)) {
      if (const auto* reference = node.as<syntax::Backreference>()) named_.insert(reference->groups.front());
    }
  }

  // Its children have been changed already.
  Pattern of(const Pattern& node) {
    return syntax::visit(
        node, [&](const syntax::Capture& group) { return of_group(group); },
        [&](const syntax::Backreference& reference) {
          const auto word = words_.find(reference.groups.front());
          return word == words_.end() ? patterns::empty_word() : patterns::word_of(word->second, reference.fold_case);
        },
        [&](const syntax::LookAround& look) {
          return random_.percent(look.negated ? 25 : 60) ? look.body : patterns::empty_word();
        },
        [&](const syntax::Atomic& atomic) { return atomic.body; },
        [&](const syntax::BranchReset& reset) { return reset.body; },
        [&](const syntax::LineBreak&) { return one_of({U"\n", U"\r\n", U"\r", U"\v", U"\u0085", U"\u2028"}); },
        [&](const syntax::Grapheme&) {
          return one_of({U"a", U"\r\n", U"e\u0301", U"🇫🇷", U"👩\u200D🔬", U"\u1100\u1161"});
        },
        [&](const syntax::Assertion& test) { return of_assertion(test); },
        [&](const syntax::ClassOperation& operation) { return samples_of(operation); },
        [&](const syntax::CharClass& set) { return needs_samples(set) ? samples_of(set) : node; },
        [&](const auto&) { return node; });
  }

 private:
  Pattern of_group(const syntax::Capture& group) {
    if (!named_.contains(group.number) || random_.one_in(5)) return group.body;
    std::u32string word = reference::regex::decode(patterns::random_member(group.body, swarm_).substr(0, 200));
    std::erase(word, reference::regex::stray_byte);
    return patterns::word_of(words_[group.number] = word);
  }

  static Pattern of_assertion(const syntax::Assertion& test) {
    using enum syntax::Assertion::Kind;
    if (test.kind == search_start) return patterns::empty_word();
    if (test.kind == last_line_end) return patterns::assertion(line_end);
    return test.kind > search_start ? patterns::assertion(word_boundary) : Pattern::of(test);
  }

  Pattern one_of(std::initializer_list<std::u32string_view> words) { return patterns::word_of(random_.pick(words)); }

  // If re2 lacks one of its names, or at times to reach what the flavor puts in a class beyond what re2 does.
  bool needs_samples(const syntax::CharClass& set) {
    return std::ranges::any_of(set.items, [&](const syntax::ClassItem& item) {
      const auto* named = std::get_if<syntax::NamedClass>(&item);
      if (named == nullptr || rules_.flavor == Flavor::re2) return false;
      return named->family > syntax::NamedClass::Family::unicode || named->name == "h" || named->name == "v" ||
             (swarm_.uses(Feature::non_ascii) && random_.one_in(2));
    });
  }

  Pattern samples_of(const auto& set) {
    static const std::u32string landmarks = Swarm::landmarks();
    const reference::matching::LetterTest fits = reference::matching::test_of(set, rules_);
    std::u32string samples;
    for (int tries = 0; tries < 60 && samples.size() < 4; ++tries) {
      const char32_t letter = tries < 3 ? swarm_.letter() : random_.pick(landmarks);
      if (swarm_.permits(letter) && fits(letter)) samples += letter;
    }
    return patterns::class_of(samples.empty() ? swarm_.letters() : samples);
  }

  const reference::matching::Rules& rules_;
  Swarm& swarm_;
  Random& random_;
  std::set<std::uint32_t> named_;
  std::map<std::uint32_t, std::u32string> words_;
};

std::string line_end(Swarm& swarm) {
  const char32_t end = swarm.random.pick({U'\n', U'\n', U'\n', U'\r', U'\r', U'\u0085', U'\u2028'});
  if (!swarm.permits(end)) return swarm.piece();
  return end == '\r' && swarm.permits('\n') && swarm.random.one_in(2) ? "\r\n" : patterns::utf8_of(end);
}

std::string fragment(const Pattern& likeness, Swarm& swarm) {
  Random& random = swarm.random;
  if (random.percent(55)) return patterns::random_member(likeness, swarm);
  if (random.percent(30)) return patterns::faulty_member(likeness, swarm);
  return random.one_in(4) ? line_end(swarm) : swarm.piece();
}

}  // namespace

Pattern likeness_of(const Pattern& pattern, Flavor flavor, Swarm& swarm) {
  Likeness likeness(pattern, flavor, swarm);
  return patterns::transformed(pattern, [&](const Pattern& node) { return likeness.of(node); });
}

std::string short_haystack(const Pattern& likeness, Swarm& swarm) {
  Random& random = swarm.random;
  if (random.one_in(5)) return reference::regex::encode(swarm.word(random.below(9)));
  if (random.one_in(4)) return patterns::random_input(likeness, syntax::Scope::search, swarm);
  std::string text;
  for (std::size_t parts = random.between(1, 5); parts > 0 && text.size() < 100; --parts)
    text += fragment(likeness, swarm);
  return text;
}

std::string long_haystack(const Pattern& likeness, Swarm& swarm, std::size_t bytes) {
  Random& random = swarm.random;
  if (random.one_in(3)) return patterns::stretched_input(likeness, syntax::Scope::search, swarm, bytes);
  if (random.one_in(3))
    return swarm.piece() + patterns::pumped_member(likeness, swarm, bytes) + fragment(likeness, swarm);
  const bool is_far = random.one_in(2);
  std::vector<std::string> stock(random.pick<std::size_t>({1, 2, 6}));
  for (std::string& item : stock) item = (is_far ? "" : patterns::random_member(likeness, swarm)) + swarm.stranger();
  std::string text;
  while (text.size() < bytes) text += stock[random.below(stock.size())];
  return text + patterns::random_member(likeness, swarm) + (random.one_in(2) ? fragment(likeness, swarm) : "");
}

}  // namespace arden::fuzz::spans
