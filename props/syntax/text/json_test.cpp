#include "syntax/cases/json.h"
#include "fuzz/kinds/table.h"

#include <gmock/gmock.h>

namespace arden::syntax {
namespace {

using testing::HasSubstr;

// Every text that one edit makes of a document with all of JSON's forms.
TEST(JsonParser, AgreesWithTheLibrarysParser) {
  const std::string document =
      R"({"b": [0, -1, 1.5e3, 18446744073709551616, true, false, null, [], {}], "a": "é\n\u00e9\ud83d\ude00\/", "b": {"c": 10}})";
  std::size_t accepted = 0;
  for (std::size_t at = 0; at < document.size(); ++at) {
    for (const std::string edit :
         {"", "0", "-", "e", ".", ",", ":", "\"", "\\", "[", "]", "{", "}", " ", "\t", "\xC3"}) {
      for (const std::size_t replaced : {0, 1}) {
        const std::string text = std::string(document).replace(at, replaced, edit);
        const Json theirs = Json::parse(text, nullptr, false);
        const Result<Json> ours = parse_json_object(text);
        ASSERT_EQ(ours.has_value(), theirs.is_object()) << text;
        if (!ours) continue;
        ASSERT_EQ(ours->dump(), theirs.dump()) << text;
        ++accepted;
      }
    }
  }
  EXPECT_GT(accepted, 100U);
}

TEST(JsonParser, MendsFreeTextAndNothingElse) {
  EXPECT_EQ(parse_answer(R"({"error": "bad \ud800 and \udc00\ud83d\ude00"})").value().reason,
            "bad \uFFFD and \uFFFD\U0001F600");
  EXPECT_EQ(parse_answer("{\"unsupported\": \"cut \xC3\"}").value().reason, "cut \uFFFD");
  EXPECT_EQ(fuzz::parse_case(R"({"kind": "sentence", "input": "", "note": "\ud800"})").value().note, "\uFFFD");
  EXPECT_THAT(fuzz::parse_case(R"({"kind": "sentence", "input": "\ud800"})").error().message, HasSubstr("surrogate"));
  EXPECT_THAT(parse_answer(R"({"answer": false, "witness": "\udc00"})").error().message, HasSubstr("surrogate"));
}

TEST(JsonParser, TakesAGreatManyKeysAndRefusesTooManyValues) {
  std::string keys = "{";
  for (int i = 0; i < 300'000; ++i) keys += "\"k" + std::to_string(i) + "\": 0, ";
  EXPECT_EQ(parse_json_object(keys + R"("k7": 1})").value().at("k7"), 1);

  std::string lists = R"({"x": [)";
  for (std::size_t i = 0; i < max_json_values; ++i) lists += "[],";
  EXPECT_THAT(parse_json_object(lists + "[]]}").error().message, HasSubstr("limit of 2000000 values"));
}

}  // namespace
}  // namespace arden::syntax
