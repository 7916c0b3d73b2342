// The set-up scripts and the build's checks, run against stand-ins for apt and CMake.
#include <gmock/gmock.h>

#include "props/support/support.h"

namespace arden::props {
namespace {

using testing::HasSubstr;
using testing::Not;

// A Debian on which nothing is installed, and whose archive lacks the packages in the file `absent`.
class BareDebian : public testing::Test {
 protected:
  BareDebian() {
    stand_in("dpkg-query", "exit 1");
    stand_in("sudo", R"(exec "$@")");
    stand_in("apt-cache", R"(grep -qxF "$2" absent || echo "  Candidate: 1.0")");
    stand_in("apt-get", R"(printf '%s\n' "$@" | grep -xFf absent && exit 100; printf '%s\n' "$@" >> installed)");
    folder.write("absent", "");
  }

  void stand_in(const std::string& name, const std::string& script) const {
    permissions(std::filesystem::path(folder.write("bin/" + name, "#!/bin/sh\n" + script)),
                std::filesystem::perms::owner_all);
  }

  // $1 is the checkout.
  Outcome run_bash(const std::string& script) const {
    return run_program(
        {"bash", "-c", R"(cd "$0" && PATH=$PWD/bin:$PATH && )" + script, folder.path(), source_path("")});
  }

  ScratchFolder folder;
};

TEST_F(BareDebian, AMissingOptionalPackageCostsOnlyItself) {
  folder.write("absent", "libhyperscan-dev\nlibboost-regex1.81-dev\n");
  const Outcome outcome = run_bash(R"(source "$1/scripts/setup.sh"; install_groups outside)");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("Going on without libhyperscan-dev"));
  EXPECT_THAT(folder.read("installed"), testing::AllOf(HasSubstr("libre2-dev\n"), HasSubstr("libpcre2-dev\n"),
                                                       HasSubstr("libboost-regex-dev\n")));
}

TEST_F(BareDebian, AMissingNeededPackageEndsTheSetUp) {
  folder.write("absent", "libfmt-dev\n");
  EXPECT_NE(run_bash(R"(source "$1/scripts/setup.sh"; install_groups build outside)").status, 0);
}

TEST_F(BareDebian, ACopyOfTheOssFuzzScriptFindsTheCheckoutAndUsesTheLibrariesStdlib) {
  stand_in("cmake", R"(echo "$CXXFLAGS $*"; exit 7)");
  const Outcome outcome = run_bash(
      R"(mkdir src && ln -s "$1" src/arden && cp "$1/scripts/oss-fuzz-build" src/build.sh && SRC=$PWD/src OUT=out )"
      R"(WORK=work CXX=clang++ CXXFLAGS='-O1 -stdlib=libc++' LIB_FUZZING_ENGINE=-fsanitize=fuzzer bash -eux src/build.sh)");
  EXPECT_EQ(outcome.status, 7) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("-O1 -stdlib=libstdc++ -S " + (folder.path() / "src/arden").string()));
  EXPECT_THAT(folder.read("installed"), testing::AllOf(HasSubstr("libfmt-dev"), Not(HasSubstr("clang"))));
}

TEST(UnicodeVersions, ThatDifferAreNamedAndTheMatcherTakesIcus) {
  const ScratchFolder folder;
  folder.write("old/Scripts.txt", "# Scripts-9.0.0.txt\n");
  const Outcome outcome = run_program({"cmake", "-G", "Ninja", "-S", source_path(""), "-B", folder.path() / "build",
                                       "-DARDEN_TOOLS=OFF", "-DARDEN_UNICODE_DIR=" + (folder.path() / "old").string()});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.err, testing::ContainsRegex("has[ \n]+9\\.0"));
  EXPECT_THAT(folder.read("build/unicode/Scripts.txt"), HasSubstr("11F00..11F10 ; Kawi\n"));
  EXPECT_THAT(folder.read("build/optimized/rewrite_tables.inc"),
              testing::AllOf(HasSubstr("Regional_Indicator"), HasSubstr("{0x0041, 0x0061}")));
}

}  // namespace
}  // namespace arden::props
