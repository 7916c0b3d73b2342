#include <gmock/gmock.h>

#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/sentence/domain.h"
#include "fuzz/kinds/table.h"
#include "props/support/laws.h"
#include "props/support/support.h"
#include "syntax/cases/answer.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::syntax {
namespace {

TEST(Cases, AnyBytesSurviveJson) {
  props::for_all(300, [] {
    const Case question{
        .kind = fuzz::kinds::search, .pattern = "a", .input = props::any::bytes(), .expect = props::any::one_in(2)};
    EXPECT_EQ(fuzz::parse_case(to_json(question)).value(), question);
    Answer answer = Answer::of(false);
    answer.word = question.input;
    EXPECT_EQ(parse_answer(to_json(answer)).value().word, question.input);
  });
}

TEST(Cases, ABadLineIsRefusedWithItsCause) {
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"[]", "JSON object"},
      {R"({"kind": "match",})", "not JSON"},
      {R"({"kind": "matches"})", "unknown kind"},
      {R"({"kind": "match", "pattern": "a"})", R"(needs "input")"},
      {R"({"kind": "sentence", "input": 1})", "must be a string"},
      {R"({"kind": "sentence", "input_hex": "f"})", "hexadecimal"},
      {R"({"kind": "sentence", "input": "", "expect": "yes"})", "true or false"},
      {R"({"kind": "kat", "claim": "p = p", "assume": "p = 0"})", "list of strings"},
      {"{\"kind\": \"sentence\", \"input\": \"\xE9\"}", "UTF-8"},
      {std::string(100'000, '['), "nested"}};
  for (const auto& [line, cause] : refusals)
    EXPECT_THAT(fuzz::parse_case(line).error().message, testing::HasSubstr(cause));
}

TEST(Cases, ANoteInLatin1AndOddBlanksChangeNothing) {
  const Case question =
      fuzz::parse_case("{\"kind\":\u00A0\"sentence\", \"input\": \"\u00A0\", \"note\": \"caf\xE9\", \"x\": 1}").value();
  EXPECT_EQ(question, (Case{.kind = fuzz::kinds::sentence, .input = "\u00A0", .note = "café"}));
}

TEST(Answers, NonsenseIsRefused) {
  for (const char* line : {"yes", "{}", R"({"answer": 1})", R"({"answer": true, "read": -1})",
                           R"({"answer": false, "witness": {"atoms": [], "actions": []}})",
                           R"({"answer": false, "witness": {"atoms": [[1]]}})"}) {
    EXPECT_FALSE(parse_answer(line)) << line;
  }
}

TEST(TextFiles, EveryWayOfSavingGivesTheSameText) {
  const std::string clean = "a\né\n";
  for (const std::string& saved : {std::string("\uFEFFa\r\né\r\n"), std::string("a\ré\r"),
                                   std::string("\xFF\xFE"
                                               "a\0\n\0\xE9\0\n\0",
                                               10),
                                   std::string("\xFE\xFF\0a\0\n\0\xE9\0\n", 10), std::string("a\0\n\0\xE9\0\n\0", 8)}) {
    EXPECT_EQ(decode_text(saved).value(), clean);
  }
  EXPECT_EQ(decode_text(std::string("\xFF\xFE\x3D\xD8\x00\xDE", 6)).value(), "\U0001F600");
  EXPECT_FALSE(decode_text("\xFF\xFE\x3D\xD8"));
  EXPECT_EQ(trim_blanks("\u00A0 à\u00A0\t"), "à");
}

TEST(Display, BytesStayTextOnATerminalAndInAShell) {
  EXPECT_EQ(in_quotes("\x1B[2J\"\xFF\u202E"), R"("\x1B[2J\"\xFF\xE2\x80\xAE")");
  props::for_all(20, [] {
    std::string bytes = props::any::bytes() + "'$(exit 1)\\";
    std::erase(bytes, '\0');
    EXPECT_EQ(props::run_program({"bash", "-c", "printf %s " + shell_word(bytes)}).out, bytes);
  });
}

TEST(Display, AMessageMarksItsPlace) {
  const Error error{.message = "no", .offset = 5, .length = 2};
  EXPECT_EQ(full_message(error, "a\né bcd\ne", "f.kat"), "f.kat:2:3: no\n  é bcd\n    ^~");
  EXPECT_EQ(brief_message(error, "abcdefg"), "column 6: no");
}

}  // namespace
}  // namespace arden::syntax
