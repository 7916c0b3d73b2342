#include "fuzz/base/child_process.h"

#include <csignal>
#include <fstream>
#include <thread>

#include "props/fuzz/engines/mocks.h"

namespace arden::fuzz {
namespace {

Deadline generously() { return deadline_in(std::chrono::seconds(60)); }

ChildProcess piped_shell(const std::string& script) {
  return ChildProcess::start({shell_command(script), Stream::piped(), Stream::piped(), Stream::piped()}).value();
}

std::string next_line_of(ChildProcess& child) {
  std::string line;
  EXPECT_EQ(child.streams().read_line(line, generously()), ChildStreams::Outcome::done);
  return line;
}

bool ends_soon(const std::string& id) {
  for (const Deadline deadline = generously(); std::chrono::steady_clock::now() < deadline;) {
    std::string status;
    std::getline(std::ifstream("/proc/" + id + "/stat"), status);
    if (status.empty() || status.find(") Z") != std::string::npos) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  return false;
}

TEST(ChildProcess, ReportsHowItEnded) {
  EXPECT_EQ(describe(piped_shell("exit 7").wait(generously()).value()), "exited with status 7");
  ChildProcess child = piped_shell("read line");
  EXPECT_FALSE(child.poll());
  EXPECT_FALSE(child.wait(deadline_in(std::chrono::milliseconds(5))));
  child.signal(SIGTERM);
  EXPECT_EQ(describe(child.wait(generously()).value()), "was killed by SIGTERM");
  EXPECT_EQ(child.kill().signal, SIGTERM);
}

TEST(ChildProcess, NamesWhatCannotStart) {
  EXPECT_EQ(ChildProcess::start({.command = {"/no/such"}}).error().message,
            "cannot start /no/such: No such file or directory");
  EXPECT_EQ(ChildProcess::start({.command = {"true"}, .input = Stream::file("/no/such")}).error().message,
            "cannot open /no/such: No such file or directory");
}

TEST(ChildProcess, TakesFilesAndEnvironment) {
  const props::ScratchFolder folder;
  const Stream log = Stream::file(folder.write("log", "stale"));
  const Launch launch = {
      shell_command("cat; echo $HOME >&2"), Stream::file(folder.write("in", "a\n")), log, log, {"HOME=b"}};
  EXPECT_TRUE(ChildProcess::start(launch)->wait(generously())->succeeded());
  EXPECT_EQ(folder.read("log"), "a\nb\n");
}

TEST(ChildProcess, EchoesALineLargerThanAnyPipe) {
  ChildProcess child = piped_shell("cat");
  const std::string line(1 << 21, 'x');
  EXPECT_EQ(child.streams().write_line(line, generously()), ChildStreams::Outcome::done);
  EXPECT_TRUE(next_line_of(child) == line);
}

TEST(ChildProcess, SurvivesWritingToAChildThatHasEnded) {
  ChildProcess child = piped_shell("printf last");
  child.wait(generously());
  EXPECT_EQ(child.streams().write_line(std::string(1 << 20, 'x'), generously()), ChildStreams::Outcome::closed);
  EXPECT_EQ(next_line_of(child), "last");
}

TEST(ChildProcess, TakesItsGrandchildrenWithIt) {
  std::string grandchild;
  {
    ChildProcess child = piped_shell("sleep 100 & echo $!; wait");
    grandchild = next_line_of(child);
  }
  EXPECT_TRUE(ends_soon(grandchild));
}

TEST(ChildProcess, DiesWithAParentThatIsKilled) {
  const props::ScratchFolder folder;
  const auto start_and_die = [&] {
    ChildProcess child = piped_shell("sleep 100 & echo $!; wait");
    folder.write("id", next_line_of(child));
    std::raise(SIGKILL);
  };
  EXPECT_EXIT(start_and_die(), testing::KilledBySignal(SIGKILL), "");
  ASSERT_FALSE(folder.read("id").empty());
  EXPECT_TRUE(ends_soon(folder.read("id")));
}

TEST(ChildProcess, OutlivesTheThreadThatStartedIt) {
  std::optional<ChildProcess> child;
  std::thread([&] { child = piped_shell("cat"); }).join();
  child->streams().write_line("here", generously());
  EXPECT_EQ(next_line_of(*child), "here");
}

}  // namespace
}  // namespace arden::fuzz
