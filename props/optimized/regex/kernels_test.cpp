// The kernels and prefilters with blocks of their real sizes, against a plain lazy DFA on long texts.
#include <gtest/gtest.h>

#include "optimized/regex/automata/dfa.h"
#include "optimized/regex/kernels/vectors.h"
#include "optimized/regex/matcher.h"
#include "optimized/regex/prefilter/literals.h"
#include "props/support/support.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

using regex::Finder;
using regex::Kernel;
using regex::Matcher;
using regex::Scope;
using regex::Vectors;

struct Language {
  std::string pattern;
  std::vector<std::string> pieces;  // Texts are strung together from these.
};

std::string text_from(const std::vector<std::string>& pieces, std::size_t bytes, fuzz::Random& random) {
  std::string text;
  while (text.size() < bytes) text += pieces[random.below(pieces.size())];
  return text;
}

std::vector<std::unique_ptr<const Matcher>> tuned_matchers(const std::string& pattern, Scope scope) {
  std::vector<regex::Tuning> tunings = {{.kernel = Kernel::bits},
                                        {.kernel = Kernel::streams},
                                        {.finder = "hashed"},
                                        {.cache_bytes = 4096, .max_dfa_work = 0}};
  for (const Vectors vectors : {Vectors::none, Vectors::ssse3, Vectors::avx2, Vectors::avx512}) {
    for (const std::string_view kernel : {"", "strided"}) {
      tunings.push_back({.kernel = kernel, .vectors = vectors, .max_dfa_work = 2'000'000});
    }
  }
  std::vector<std::unique_ptr<const Matcher>> matchers;
  for (const regex::Tuning& tuning : tunings) {
    if (auto matcher = Matcher::compile(pattern, scope, tuning)) matchers.push_back(std::move(*matcher));
  }
  return matchers;
}

std::unique_ptr<const Matcher> plain_matcher(const std::string& pattern, Scope scope) {
  return Matcher::compile(pattern, scope, {.kernel = Kernel::lazy, .finder = Finder::none}).value();
}

TEST(RegexKernels, AgreeOnLongTextsWithAndWithoutOneFault) {
  const std::string window(17, 'b');
  const Language languages[] = {
      {"(?:aa|bb|(?:ab|ba)(?:aa|bb)*(?:ab|ba))*", {"aa", "bb", "abab", "abbbba"}},
      {"(?:(?:b*a){100})*b*", {std::string(100, 'a'), std::string(50, 'a') + "b" + std::string(50, 'a'), "b"}},
      {R"((?:(?:"[^"]*"|[^",\n]*)[,\n])*)", {"abc,", "\"a,b\"\n", "12\n", "\"\","}},
      {R"((?:(?:\d{1,3}\.){3}\d{1,3} \pL+\n)*)", {"1.22.333.4 abc\n", "10.0.0.1 αβγ\n", "8.8.8.8 中\n"}},
      {R"((?:[a-z]+ [^\n]*\n)*)", {"a " + std::string(3000, 'x') + "\n", "bc é\n", "d \n"}},
      {"(?:[ab]*a[ab]{17},)*", {"a" + window + ",", "abbaba" + window + ",", "ba" + std::string(17, 'a') + ","}},
      {"(?s)(?:.*a.{70})?", {"a" + std::string(70, 'b'), "éa" + std::string(70, 'a')}},
  };
  for (const Language& language : languages) {
    SCOPED_TRACE(language.pattern);
    const auto plain = plain_matcher(language.pattern, Scope::whole);
    const auto matchers = tuned_matchers(language.pattern, Scope::whole);
    int refused = 0;
    for_all(8, [&](fuzz::Random& random) {
      const std::string text = text_from(language.pieces, random.between(1, 300'000), random);
      std::string faulty = text;
      faulty[random.below(text.size())] = random.pick({'a', 'b', '"', '\xFF', '\xFF', '\xC3'});
      const bool expected = plain->matches(faulty);
      refused += expected ? 0 : 1;
      for (const auto& matcher : matchers) {
        ASSERT_TRUE(matcher->matches(text));
        ASSERT_EQ(matcher->matches(faulty), expected);
      }
    });
    EXPECT_GT(refused, 0);
  }
}

TEST(RegexKernels, FindTheSameLinesAndTheSameLoneMatch) {
  const std::vector<std::string> filler = {"lorem ", "ipsum ", "need ", "Nee",      "dle ",
                                           "\n",     "12:3 ",  "é",     "\xE2\x82", "pin"};
  const std::pair<std::string, std::string> searches[] = {
      {"needle", "needle"},
      {R"((?i)\bneedles\b)", " neeDLES "},
      {"thimble|bobbin|pinking", "bobbin"},
      {R"(\w+@\d\d:\d\d)", "a@12:34"},
      {"need.{0,9}thread", "need éthread"},
      {R"((?m)^[^a-z\n]{20}$)", "\n" + std::string(20, '7') + "\n"}};
  for (const auto& [pattern, match] : searches) {
    SCOPED_TRACE(pattern);
    const auto plain = plain_matcher(pattern, Scope::search);
    const auto matchers = tuned_matchers(pattern, Scope::search);
    for_all(4, [&](fuzz::Random& random) {
      const std::string without = text_from(filler, random.between(1, 400'000), random);
      const std::string with = std::string(without).insert(random.below(without.size()), match);
      std::vector<std::string> pieces = filler;
      pieces.push_back(random.one_in(2) ? match : match + std::string(2000, 'x'));
      const std::string crowded = text_from(pieces, 300'000, random);
      std::vector<std::string_view> expected = syntax::split_lines(crowded);
      std::erase_if(expected, [&](std::string_view line) { return !plain->matches(line); });
      ASSERT_FALSE(expected.empty());
      for (const auto& matcher : matchers) {
        ASSERT_TRUE(matcher->matches(with));
        ASSERT_EQ(matcher->matches(without), plain->matches(without));
        std::vector<std::string_view> found;
        matcher->for_each_matching_line(crowded, [&](std::string_view line) { found.push_back(line); });
        ASSERT_TRUE(found == expected);
      }
    });
  }
}

TEST(RegexKernels, SayWhenAForcedOneDoesNotApply) {
  const auto cause = [](std::string_view pattern, const regex::Tuning& tuning) {
    const auto matcher = Matcher::compile(pattern, Scope::search, tuning);
    return matcher ? std::nullopt : std::optional(matcher.error().cause);
  };
  EXPECT_EQ(cause("a{100}", {.kernel = "shuffle"}), Error::Cause::unsupported);
  EXPECT_EQ(cause("a[ab]{20}c", {.kernel = Kernel::table}), Error::Cause::unsupported);
  EXPECT_EQ(cause(R"(a\b)", {.kernel = Kernel::bits}), Error::Cause::unsupported);
  EXPECT_EQ(cause("ab|cd", {.finder = "probes"}), Error::Cause::unsupported);
  EXPECT_EQ(cause("a[ab]{20}c", {.kernel = Kernel::bits}), std::nullopt);
}

regex::Nfa nfa_of(std::string_view pattern, Scope scope) { return regex::Nfa::compile({&pattern, 1}, scope).value(); }

TEST(RegexAutomata, AreMinimal) {
  const auto states = [](std::string_view pattern, Scope scope) {
    return minimal_dfa(nfa_of(pattern, scope), 10'000'000).value().size();
  };
  EXPECT_EQ(states("(a|b)*abb", Scope::whole), 4 + 1);  // and the dead state
  EXPECT_EQ(states("[ab]*a[ab]{6}", Scope::whole), 128 + 1);
  EXPECT_EQ(states("(?s).*", Scope::whole), 8 + 1);
  EXPECT_EQ(states("abc", Scope::search), 4);
  // Without subsumption the construction would meet 2^200 subsets on the way.
  EXPECT_EQ(states("a[a-c]{0,200}d", Scope::search), 203);
}

TEST(RegexLiterals, AreTheRarestThatEveryMatchNeeds) {
  const auto literals = [](std::string_view pattern) {
    const auto required = required_literals(nfa_of(pattern, Scope::search));
    return required ? required->literals : std::vector<regex::Literal>{};
  };
  using Literals = std::vector<regex::Literal>;
  EXPECT_TRUE(literals(R"(\pL+ Holmes\pL)") == Literals{u" Holmes"});
  EXPECT_TRUE(literals("e.*(?:Qz|Jx).*t") == (Literals{u"Jx", u"Qz"}));
  EXPECT_TRUE(literals("abc|.").empty());
  EXPECT_TRUE(required_literals(nfa_of("cat|dog", Scope::search))->are_matches);
  EXPECT_FALSE(required_literals(nfa_of(R"(\bcat)", Scope::search))->are_matches);
}

}  // namespace
}  // namespace arden::props
