// The checkers of certificates and tables accept what is right and reject what is wrong.
#include <gmock/gmock.h>

#include "props/reference/regex/samples.h"
#include "reference/checks/byte_table.h"
#include "reference/checks/pattern_certificate.h"
#include "reference/regex/byte_reader.h"
#include "reference/regex/decide.h"
#include "reference/regex/text.h"

namespace arden::reference::regex {
namespace {

using syntax::ByteTable;
using syntax::PatternCertificate;
using syntax::StateNumber;

PatternCertificate sample_certificate() {
  return {.relation = PatternCertificate::Relation::subset,
          .left = "a+",
          .right = "[ab]*|\"%é\n",
          .pairs = {
              {false, true, {{{'"', '"'}, StateNumber{3}}, {{'a', 'a'}, StateNumber{1}}, {{'b', 'b'}, StateNumber{2}}}},
              {true, true, {{{'a', 'a'}, StateNumber{1}}, {{'b', 'b'}, StateNumber{2}}}},
              {false, true, {{{'a', 'b'}, StateNumber{2}}}},
              {false, false, {{{'%', '%'}, StateNumber{4}}}},
              {false, false, {{{U'é', U'é'}, StateNumber{5}}}},
              {false, false, {{{'\n', '\n'}, StateNumber{6}}}},
              {false, true, {}}}};
}

TEST(PatternCertificate, SurvivesItsTextAndIsValid) {
  const std::string text = to_text(sample_certificate());
  const Result<PatternCertificate> read = syntax::parse_pattern_certificate(text);
  ASSERT_TRUE(read) << read.error().message;
  EXPECT_EQ(read->right, sample_certificate().right);
  EXPECT_EQ(to_text(*read), text);
  EXPECT_EQ(check_pattern_certificate(*read).reason, "");
  EXPECT_TRUE(check_pattern_certificate(*read).is_valid());
}

TEST(PatternCertificate, EachFaultIsRejectedByName) {
  const auto reason_after = [](void (*damage)(PatternCertificate&)) {
    PatternCertificate certificate = sample_certificate();
    damage(certificate);
    const Check check = check_pattern_certificate(certificate);
    return check.is_invalid() ? check.reason : "";
  };
  using testing::HasSubstr;
  EXPECT_THAT(reason_after([](auto& c) { c.relation = PatternCertificate::Relation::equal; }),
              HasSubstr("only the right"));
  EXPECT_THAT(reason_after([](auto& c) { c.pairs[1].right_accepts = false; }), HasSubstr("only the left"));
  EXPECT_THAT(reason_after([](auto& c) { c.left = "a+|\\x{10FFFF}"; }), HasSubstr("left pattern accepts"));
  EXPECT_THAT(reason_after([](auto& c) { c.left = "a{1,70}"; }), HasSubstr("left pattern rejects"));
  EXPECT_THAT(reason_after([](auto& c) { c.right = "("; }), HasSubstr("missing )"));
  EXPECT_THAT(reason_after([](auto& c) { c.pairs[2].edges[0].on.last = 'c'; }), HasSubstr("rejects \"bc\""));
  EXPECT_THAT(reason_after([](auto& c) { c.pairs[2].edges.clear(); }), HasSubstr("right pattern accepts"));
  EXPECT_THAT(reason_after([](auto& c) { c.pairs[1].edges[1].on.first = 'a'; }), HasSubstr("not ascending"));
  EXPECT_THAT(reason_after([](auto& c) { c.pairs.pop_back(); }), HasSubstr("not listed"));
  EXPECT_THAT(reason_after([](auto& c) { c.pairs.clear(); }), HasSubstr("no pairs"));
}

TEST(PatternCertificate, DamagedTextNeverProvesAnythingFalse) {
  const std::string text = to_text(sample_certificate());
  for (std::size_t size = 0; size + 1 < text.size(); ++size)
    EXPECT_FALSE(syntax::parse_pattern_certificate(text.substr(0, size)));
  EXPECT_FALSE(syntax::parse_pattern_certificate(std::string(text).insert(text.find('\n'), "0")));
  props::for_all(3000, [&] {
    std::string damaged = text;
    const std::size_t byte = props::any::one_in(2) ? props::any::between('0', '9') : props::any::below(256);
    damaged[props::any::below(text.size())] = static_cast<char>(byte);
    const Result<PatternCertificate> read = syntax::parse_pattern_certificate(damaged);
    if (!read) {
      EXPECT_LE(read.error().offset + read.error().length, damaged.size());
    } else if (check_pattern_certificate(*read).is_valid()) {
      EXPECT_FALSE(compare(parsed(read->left), Relation::subset, parsed(read->right))) << damaged;
    }
  });
}

void add_edges(ByteTable& table, std::size_t from, std::size_t first, std::size_t last, std::uint32_t to) {
  for (std::size_t byte = first; byte <= last; ++byte) table.states[from].next[byte] = StateNumber{to};
}

// Table 3-7 of the Unicode Standard: the well-formed UTF-8 sequences. State 1 is dead.
ByteTable utf8_table() {
  ByteTable table{std::vector<ByteTable::State>(9)};
  for (std::size_t state = 0; state < table.states.size(); ++state) add_edges(table, state, 0x00, 0xFF, 1);
  table.states[0].accepting = true;
  add_edges(table, 0, 0x00, 0x7F, 0);
  add_edges(table, 0, 0xC2, 0xDF, 2);
  add_edges(table, 0, 0xE1, 0xEF, 3);
  add_edges(table, 0, 0xF1, 0xF3, 4);
  add_edges(table, 0, 0xE0, 0xE0, 5);
  add_edges(table, 0, 0xED, 0xED, 6);
  add_edges(table, 0, 0xF0, 0xF0, 7);
  add_edges(table, 0, 0xF4, 0xF4, 8);
  add_edges(table, 2, 0x80, 0xBF, 0);
  add_edges(table, 3, 0x80, 0xBF, 2);
  add_edges(table, 4, 0x80, 0xBF, 3);
  add_edges(table, 5, 0xA0, 0xBF, 2);
  add_edges(table, 6, 0x80, 0x9F, 2);
  add_edges(table, 7, 0x90, 0xBF, 3);
  add_edges(table, 8, 0x80, 0x8F, 3);
  return table;
}

bool table_accepts(const ByteTable& table, std::string_view input) {
  std::size_t state = 0;
  for (const char byte : input) state = index_of(table.states[state].next[static_cast<unsigned char>(byte)]);
  return table.states[state].accepting;
}

TEST(ByteTable, ProvesAUtf8ValidatorAndFindsOneMissingCharacter) {
  std::string counterexample;
  EXPECT_TRUE(check_byte_table(parsed("(?s).*"), syntax::Scope::whole, utf8_table(), counterexample).is_valid());
  EXPECT_TRUE(
      check_byte_table(parsed(R"([^\x{5A5A5}]*)"), syntax::Scope::whole, utf8_table(), counterexample).is_invalid());
  EXPECT_EQ(counterexample, "\U0005A5A5");
}

TEST(ByteTable, AnyWrongEdgeGivesAnInputOnWhichTheTableIsWrong) {
  const syntax::Pattern pattern = parsed("(?s).*");
  props::for_all(150, [&] {
    ByteTable table = utf8_table();
    StateNumber& edge = table.states[props::any::below(9)].next[props::any::below(256)];
    edge = static_cast<StateNumber>((index_of(edge) + props::any::between(1, 8)) % 9);
    std::string counterexample;
    ASSERT_TRUE(check_byte_table(pattern, syntax::Scope::whole, table, counterexample).is_invalid());
    EXPECT_NE(table_accepts(table, counterexample), is_member(pattern, syntax::Scope::whole, counterexample));
  });
}

TEST(ByteTable, ASearchMustPassOverBrokenSequences) {
  ByteTable table{std::vector<ByteTable::State>(3)};
  add_edges(table, 0, 0xC3, 0xC3, 1);
  add_edges(table, 1, 0xA9, 0xA9, 2);
  add_edges(table, 2, 0x00, 0xFF, 2);
  table.states[2].accepting = true;
  std::string counterexample;
  EXPECT_TRUE(check_byte_table(parsed("é"), syntax::Scope::search, table, counterexample).is_invalid());
  EXPECT_EQ(counterexample, "\xC3é");
  add_edges(table, 1, 0xC3, 0xC3, 1);
  EXPECT_TRUE(check_byte_table(parsed("é"), syntax::Scope::search, table, counterexample).is_valid());
  add_edges(table, 1, 0, 0, 3);
  EXPECT_TRUE(check_byte_table(parsed("é"), syntax::Scope::search, table, counterexample).is_invalid());
}

TEST(ByteReader, ReadsAsTheDecoderDoes) {
  const Partition partition({parsed(R"(\p{Greek}[\x{FFF}-\x{40000}]a)")});
  ByteReader reader(partition);
  props::for_all(5000, [&] {
    std::string bytes;
    Word read;
    ReaderState state = ReaderState::start;
    while (bytes.size() < 6) {
      const std::size_t lead = props::any::one_in(2) ? props::any::below(256) : props::any::between(0xE0, 0xF5);
      const std::size_t byte = props::any::one_in(2) ? lead : props::any::between(0x80, 0xBF);
      bytes += static_cast<char>(byte);
      read += reader.moves_from(state)[byte].letters;
      state = reader.moves_from(state)[byte].to;
    }
    Word expected = decode(bytes);
    for (Letter& letter : expected) letter = partition.representative_of(letter);
    ASSERT_EQ(read + reader.letters_at_end(state), expected);
  });
}

}  // namespace
}  // namespace arden::reference::regex
