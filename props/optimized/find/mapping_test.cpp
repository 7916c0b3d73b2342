// The mapped files that `arden match --file` reads.
#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>

#include "props/support/support.h"
#include "syntax/files/pieces.h"

namespace arden::props {
namespace {

constexpr std::size_t file_bytes = (std::size_t{3} << 20) + 100;

// The number of x that were read, if the file takes this size once the first piece has been handed over.
Result<std::size_t> read_while_resized(std::size_t size) {
  const ScratchFolder folder;
  const std::string path = folder.write("text", std::string(file_bytes, 'x'));
  std::size_t count = 0;
  const auto take = [&](std::string_view piece) {
    if (count == 0) std::filesystem::resize_file(path, size);
    count += std::ranges::count(piece, 'x');
    return true;
  };
  return syntax::read_pieces(path, syntax::Reading::mapped, take).map([&] { return count; });
}

TEST(MappedFile, IsReadWhole) {
  EXPECT_EQ(read_while_resized(file_bytes), file_bytes);
  EXPECT_EQ(read_while_resized(file_bytes + 5000), file_bytes);
}

TEST(MappedFile, ThatShrinksIsAnErrorAndNoCrash) {
  for (const std::size_t size : {std::size_t{0}, std::size_t{5000}, file_bytes / 2, file_bytes - 1}) {
    const Result<std::size_t> count = read_while_resized(size);
    ASSERT_FALSE(count) << size;
    EXPECT_THAT(count.error().message, testing::HasSubstr("became shorter"));
  }
}

}  // namespace
}  // namespace arden::props
