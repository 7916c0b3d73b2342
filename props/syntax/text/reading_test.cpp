#include <gmock/gmock.h>
#include <zlib.h>

#include "props/support/support.h"
#include "syntax/files/line_reader.h"
#include "syntax/text_file.h"

namespace arden::syntax {
namespace {

using std::string_literals::operator""s;

std::string write_packed(const props::ScratchFolder& folder, const std::string& piece, std::size_t times) {
  const std::string path = folder.path() / "packed.gz";
  gzFile file = gzopen(path.c_str(), "wb1");
  for (std::size_t i = 0; i < times; ++i) gzwrite(file, piece.data(), piece.size());
  gzclose(file);
  return path;
}

std::string numbered_lines(LineReader& reader) {
  std::string text;
  while (const std::optional<Line> line = reader.next()) (text += std::to_string(line->number) + ':') += line->text;
  return text;
}

TEST(TextDecoder, GivesTheSameTextWhereverItIsCut) {
  for (const std::string& saved : {"\uFEFFa\r\n\rb\r\r\n\x1A\r\x1A"s, "\xFF\xFE\r\0\n\0\x3D\xD8\x00\xDE\r\0"s,
                                   "\0\0\xFE\xFF\0\x01\xF6\0\0\0\0\n"s, "a"s}) {
    for (std::size_t size = 1; size <= saved.size(); ++size) {
      TextDecoder decoder;
      std::string text;
      for (std::size_t at = 0; at < saved.size(); at += size)
        text += decoder.decode_next(saved.substr(at, size)).value();
      EXPECT_EQ(text + decoder.decode_last("").value(), decode_text(saved).value()) << size;
    }
  }
}

TEST(LineReader, NumbersTheLinesThatAreNotBlank) {
  const props::ScratchFolder folder;
  const std::string text = "\uFEFFa\r\n \t\r\n" + std::string(200'000, '\n') + " b\rc";
  for (const std::string& path : {folder.write("plain", text), write_packed(folder, text, 1)}) {
    LineReader reader(path);
    EXPECT_TRUE(reader.first_bytes().starts_with("\uFEFFa\r\n"));
    EXPECT_EQ(numbered_lines(reader), "1:a200003: b200004:c");
    EXPECT_TRUE(reader.outcome());
    EXPECT_EQ(LineReader(path).whole_text().value(), decode_text(text).value());
  }
  LineReader raw(folder.write("raw", "a\rb\n"));
  raw.keep_bytes();
  EXPECT_EQ(numbered_lines(raw), "1:a\rb");
}

TEST(LineReader, SaysWhyItStopped) {
  const props::ScratchFolder folder;
  const auto failure = [](const std::string& path) {
    LineReader reader(path);
    while (reader.next()) continue;
    return reader.outcome() ? "" : reader.outcome().error().message;
  };
  EXPECT_THAT(failure(folder.path() / "absent"), testing::HasSubstr("absent: No such file"));
  EXPECT_THAT(failure(folder.path()), testing::HasSubstr("Is a directory"));
  EXPECT_THAT(failure(folder.write("wide", "\xFF\xFE\x3D\xD8")), testing::HasSubstr("damaged UTF-16 at byte 2"));
  EXPECT_THAT(failure(write_packed(folder, std::string(1 << 20, 'x'), (max_line_bytes >> 20) + 1)),
              testing::HasSubstr("line 1 is longer than the limit of 128 MiB"));
  EXPECT_THAT(failure(folder.write("cut.gz", folder.read("packed.gz").substr(0, 999))), testing::HasSubstr("damaged"));
}

}  // namespace
}  // namespace arden::syntax
