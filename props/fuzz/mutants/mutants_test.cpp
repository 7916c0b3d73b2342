// The mutants must keep up with the code that they edit. Planting them takes minutes, and is left to scripts/mutate.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "props/support/support.h"

namespace arden::props {
namespace {

Outcome check_mutants(const std::filesystem::path& folder) {
  return run_program({"python3", "-B", source_path("fuzz/mutants/mutate.py"), "--check", "--mutants", folder});
}

TEST(Mutants, EachStillApplies) {
  const Outcome outcome = check_mutants(source_path("fuzz/mutants"));
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_GE(std::ranges::count(outcome.out, '\n'), 40);
}

TEST(Mutants, AnEditThatDoesNotFitIsRefusedByName) {
  const std::pair<std::string, const char*> edits[] = {
      {"file = 'optimized/sentence/recognizer.cpp'\nold = 'no such text'", "occurs 0 times"},
      {"file = 'optimized/sentence/recognizer.cpp'\nold = 'State'", "must occur once"},
      {"file = 'optimized/../CMakeLists.txt'\nold = 'project('", "not a file under optimized/"},
      {"file = 'optimized/sentence/recognizer.cpp'", "needs the strings"},
  };
  for (const auto& [edit, reason] : edits) {
    const ScratchFolder folder;
    folder.write("own.toml",
                 "format = 1\n[stale]\nbug = ''\nnew = ''\nengine = 'sentence'\nkinds = ['sentence']\n" + edit);
    const Outcome outcome = check_mutants(folder.path());
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::AllOf(testing::HasSubstr("stale"), testing::HasSubstr(reason)));
  }
}

}  // namespace
}  // namespace arden::props
