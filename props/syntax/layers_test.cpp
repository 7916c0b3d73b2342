#include <gmock/gmock.h>

#include "props/support/support.h"

namespace arden::props {
namespace {

Outcome check_layers_with(const std::string& file, const std::string& header) {
  const ScratchFolder root;
  root.write("optimized/include/arden/regex.h", "");
  root.write(file, "#include \"" + header + "\"\n");
  return run_program({"cmake", "-DROOT=" + root.path().string(), "-P", source_path("cmake/CheckLayers.cmake")});
}

TEST(Layers, AnIncludeAgainstAnArrowFailsTheBuild) {
  EXPECT_EQ(check_layers_with("reference/a.cpp", "syntax/tree.h").status, 0);
  EXPECT_EQ(check_layers_with("fuzz/a.cpp", "arden/regex.h").status, 0);
  EXPECT_THAT(check_layers_with("optimized/a.cpp", "reference/budget.h").err, testing::HasSubstr("optimized/a.cpp"));
  EXPECT_NE(check_layers_with("render/a.cpp", "fuzz/a.h").status, 0);
  EXPECT_NE(check_layers_with("reference/a.cpp", "arden/regex.h").status, 0);
  EXPECT_NE(check_layers_with("reference/a.cpp", "../optimized/a.h").status, 0);
}

TEST(Layers, AFolderOfTheHarnessIncludesOnlyDownward) {
  EXPECT_EQ(check_layers_with("fuzz/run/a.cpp", "fuzz/kinds/table.h").status, 0);
  EXPECT_EQ(check_layers_with("fuzz/engines/own/a.cpp", "fuzz/kinds/kat/forms.h").status, 0);
  EXPECT_THAT(check_layers_with("fuzz/judge/a.cpp", "fuzz/store/a.h").err, testing::HasSubstr("fuzz/judge/a.cpp"));
  EXPECT_NE(check_layers_with("fuzz/run/a.cpp", "fuzz/kinds/kat/forms.h").status, 0);
  EXPECT_NE(check_layers_with("fuzz/elsewhere/a.cpp", "fuzz/base/a.h").status, 0);
}

}  // namespace
}  // namespace arden::props
