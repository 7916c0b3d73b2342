// The manual shows some commands after "$ ", with their output below. Each must print just that.
#include <gtest/gtest.h>

#include "props/support/support.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

struct Transcript {
  std::string command;
  std::string output;
};

std::vector<Transcript> transcripts_in(const std::string& page) {
  std::vector<Transcript> transcripts;
  bool is_open = false;
  for (const std::string_view line : syntax::split_lines(page)) {
    if (line.starts_with("$ ")) {
      transcripts.push_back({std::string(line.substr(2))});
      is_open = true;
    } else if (line.starts_with("```")) {
      is_open = false;
    } else if (is_open) {
      (transcripts.back().output += line) += '\n';
    }
  }
  return transcripts;
}

TEST(Manual, CommandsPrintWhatItShows) {
  const ScratchFolder folder;
  const std::filesystem::path programs = built_program("arden").parent_path();
  std::filesystem::create_directory_symlink(source_path("corpus"), folder.path() / "corpus");
  std::filesystem::create_directory(folder.path() / "build");
  std::filesystem::create_directory_symlink(programs, folder.path() / "build/bin");
  const std::string set_up =
      "exec 2>&1; cd " + syntax::shell_word(folder.path().string()) + " && PATH=$PWD/build/bin:$PATH && ";
  std::size_t checked = 0;
  for (const auto& page : std::filesystem::directory_iterator(source_path("docs"))) {
    if (page.path().extension() != ".md") continue;
    for (const auto& [command, output] : transcripts_in(syntax::read_text(page).value())) {
      EXPECT_EQ(run_program({"sh", "-c", set_up + command}).out, output) << page.path() << ": " << command;
      ++checked;
    }
  }
  EXPECT_GE(checked, 6);
}

TEST(Manual, TheTutorialRunsAsItSays) {
  const ScratchFolder folder;
  for (const char* part : {"examples", "fuzz"})
    std::filesystem::create_directory_symlink(source_path(part), folder.path() / part);
  const std::string page = syntax::read_text(source_path("docs/certifying.md")).value();
  const std::size_t start = page.find("```sh\n", page.find("## Tutorial")) + 6;
  const std::string tutorial = page.substr(start, page.find("```", start) - start);
  const std::string set_up = "cd " + syntax::shell_word(folder.path().string()) +
                             " && PATH=" + syntax::shell_word(built_program("arden").parent_path().string()) +
                             ":$PATH && ";
  for (const std::string_view line : syntax::split_lines(tutorial)) {
    const Outcome outcome = run_program({"sh", "-c", set_up + std::string(line)});
    ASSERT_EQ(outcome.status, line.ends_with("# status 1") ? 1 : 0) << line << '\n' << outcome.out << outcome.err;
  }
  EXPECT_NE(folder.read("nightly/report.html").find("PASSED"), std::string::npos);
}

}  // namespace
}  // namespace arden::props
