#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/engines/protocol/declaration.h"
#include "fuzz/kinds/matching/forms.h"
#include "props/fuzz/engines/mocks.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(SecondProtocol, IsOnlyForThoseWhoAsk) {
  const Declaration declared = parse_declaration(R"({"flavor": "?", "offsets": 3, "version": "1.2"})").value();
  EXPECT_EQ(declared.kinds, kinds_known_to(Protocol::first));
  EXPECT_EQ(declared.features, Features::known_to(Protocol::first));
  EXPECT_EQ(declared.flavor, Flavor::re2);
  EXPECT_EQ(declared.version, "1.2");
  EXPECT_TRUE(is_declaration(R"({"protocol": 2})"));
  EXPECT_FALSE(is_declaration(R"({"answer": true, "version": "1.2"})"));
}

TEST(SecondProtocol, OffersWhatTheFlavorHas) {
  const Declaration declared = parse_declaration(R"({"protocol": 2, "flavor": "js", "without": ["captures"]})").value();
  EXPECT_TRUE(declared.kinds.contains(kinds::find));
  EXPECT_TRUE(declared.features.has(Feature::look_behind));
  EXPECT_FALSE(declared.features.has(Feature::atomic_group));
  EXPECT_FALSE(declared.features.has(Feature::captures));
  EXPECT_TRUE(parse_declaration(R"({"protocol": 2})")->features.has(Feature::invalid_utf8));
  EXPECT_FALSE(parse_declaration(R"({"protocol": 2, "offsets": "utf-16"})")->features.has(Feature::invalid_utf8));
}

TEST(SecondProtocol, RefusesAFaultyDeclaration) {
  const auto fault = [](std::string_view line) { return parse_declaration(line).error().message; };
  EXPECT_THAT(fault(R"({"kinds": ["find"]})"), HasSubstr(R"(find, which needs "protocol": 2)"));
  EXPECT_THAT(fault(R"({"without": ["captures"]})"), HasSubstr(R"(captures, which needs "protocol": 2)"));
  EXPECT_THAT(fault(R"({"protocol": "2"})"), HasSubstr("the number 1 or 2"));
  EXPECT_THAT(fault(R"({"protocol": 2, "flavor": "pcre2"})"), HasSubstr("The names are re2, rust, pcre"));
  EXPECT_THAT(fault(R"({"protocol": 2, "offsets": "chars"})"), HasSubstr("bytes, code-points, utf-16"));
  EXPECT_THAT(fault(R"({"protocol": 2, "flavor": "js", "kinds": ["subset"]})"), HasSubstr("always in the flavor re2"));
  EXPECT_THAT(parse_declaration(R"({"protocol": 2, "kinds": ["find"]})", std::array{kinds::match}).error().message,
              HasSubstr("use --exec"));
}

TEST(OffsetTable, KeepsAWrongPlaceWrong) {
  const OffsetTable table("é😀a", OffsetUnit::utf16);
  std::vector<std::size_t> places(6);
  for (std::size_t units = 0; units < places.size(); ++units) places[units] = table.in_bytes(units);
  EXPECT_THAT(places, ElementsAre(0, 2, 4, 6, 7, 8));
  EXPECT_GT(table.in_bytes(SIZE_MAX), 7);
  EXPECT_EQ(table.in_units(1), std::nullopt);
  EXPECT_EQ(table.in_units(8), std::nullopt);
}

// Finds the empty word where it is told to start, and one more unit as a group.
std::unique_ptr<Engine> echoing_start(const std::string& unit, const std::string& log) {
  const std::string script = R"(echo '{"protocol": 2, "flavor": "java", "offsets": ")" + unit + R"("}'
      while read -r line; do
        at=${line##*'"start":'}; at=${at%%[!0-9]*}; echo "$line" >)" +
                             syntax::shell_word(log) + R"(
        echo "{\"matches\": [[[${at:-0}, ${at:-0}], null, [0, 2]]]}"
      done)";
  return exec_candidate(script).value().create();
}

TEST(SecondProtocol, ConvertsOffsetsInBothDirections) {
  const props::ScratchFolder folder;
  Case question{.kind = kinds::find, .flavor = Flavor::java, .pattern = "a", .input = "😀éa", .start = 6};
  for (const auto& [unit, start, two_units] :
       {std::tuple("bytes", "6", "2"), std::tuple("code-points", "2", "6"), std::tuple("utf-16", "3", "4")}) {
    EXPECT_EQ(to_json(echoing_start(unit, folder.path() / "log")->answer(question, {})),
              R"({"matches":[[[6,6],null,[0,)" + std::string(two_units) + "]]]}");
    EXPECT_THAT(folder.read("log"),
                HasSubstr(R"("flavor":"java","pattern":"a","input":"😀éa","start":)" + std::string(start)));
  }
  question.start = 2;
  EXPECT_EQ(echoing_start("utf-16", folder.path() / "log")->answer(question, {}).status, Answer::Status::error);
}

TEST(SecondProtocol, ExcusesAHangOnlyWhereARightEngineMayBeSlow) {
  const std::string script = R"(echo '{"protocol": 2, "flavor": "pcre"}'
      while read -r line; do case $line in *pcre*) ;; *) echo '{"answer": true}';; esac; done)";
  const auto engine = exec_candidate(script, {.quick_answer = std::chrono::milliseconds(100)}).value().create();
  const auto status_for = [&](const char* pattern) {
    const Case question{
        .kind = kinds::search, .flavor = Flavor::pcre, .pattern = pattern, .input = std::string(60, 'a')};
    return engine->answer(question, {.quick = true}).status;
  };
  EXPECT_EQ(status_for("(a*)*b"), Answer::Status::undecided);
  EXPECT_EQ(status_for("a*b"), Answer::Status::broken);
  EXPECT_EQ(status_for("a{60000}"), Answer::Status::undecided) << "it is large when written out";
  Case every_match{
      .kind = kinds::find, .flavor = Flavor::pcre, .pattern = "a", .input = std::string(60, 'a'), .all = true};
  EXPECT_EQ(engine->answer(every_match, {.quick = true}).status, Answer::Status::broken);
  every_match.input.resize(40'000, 'a');
  EXPECT_EQ(engine->answer(every_match, {.quick = true}).status, Answer::Status::undecided) << "it may be quadratic";
}

}  // namespace
}  // namespace arden::fuzz
