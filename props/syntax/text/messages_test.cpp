#include <gtest/gtest.h>

#include "syntax/closest_word.h"
#include "syntax/printable_pattern.h"

namespace arden::syntax {
namespace {

TEST(ClosestWord, NamesWhatWasMeantAndOtherwiseNothing) {
  const std::vector<std::string> words = {"certify", "verify", "expect", "failed", "match", "kat"};
  EXPECT_EQ(closest_word("certfy", words), "certify");
  EXPECT_EQ(closest_word("mtach", words), "match");
  EXPECT_EQ(closest_word("KAT", words), "kat");
  EXPECT_EQ(closest_word("expectation", words), "expect");
  EXPECT_EQ(closest_word("fail", words), "failed");
  for (const char* word : {"", "k", "source", "patch-set", "id"}) EXPECT_EQ(closest_word(word, words), std::nullopt);
  EXPECT_EQ(did_you_mean("nto", {"not", "and"}), "; did you mean not?");
}

TEST(PrintablePattern, UsesTheFlavorsOwnEscapes) {
  EXPECT_EQ(printable_pattern("é\\d+"), "é\\d+");
  EXPECT_EQ(printable_pattern("a\u0085[\n-\u2028]"), R"(a\x{85}[\n-\x{2028}])");
  EXPECT_EQ(printable_pattern(" \\\n\\\\\n "), R"(\x20\n\\\n\x20)");
  EXPECT_EQ(printable_pattern("\\Q.\u0085\\E*"), R"(\Q.\E\x{85}\Q\E*)");
  EXPECT_EQ(printable_pattern(""), "(?:)");
}

TEST(PrintablePattern, IsQuotedForTheShellWhereNoEscapeWouldDo) {
  EXPECT_EQ(printable_pattern("(?P<a\u0085>b)"), R"($'(?P<a\xC2\x85>b)')");
  EXPECT_EQ(printable_pattern("\xFF"), R"($'\xFF')");
  EXPECT_EQ(printable_pattern("a\n", Flavor::posix), R"($'a\n')");
}

}  // namespace
}  // namespace arden::syntax
