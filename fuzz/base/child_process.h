// Another program, run in a process group of its own. The whole group is killed when the object is destroyed, and
// also when this process ends in any other way, even by SIGKILL.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "fuzz/base/child_streams.h"
#include "fuzz/base/descriptor.h"

namespace arden::fuzz {

// Where one of a child's standard streams leads.
struct Stream {
  enum class Mode { inherited, piped, file };

  Mode mode = Mode::inherited;
  std::string path;

  static Stream inherited() { return {}; }
  static Stream piped() { return {.mode = Mode::piped}; }
  // A file for output is emptied first. Output and errors may share one.
  static Stream file(std::string name) { return {.mode = Mode::file, .path = std::move(name)}; }
  static Stream none() { return file("/dev/null"); }
};

struct Launch {
  std::vector<std::string> command;  // The program is looked for on the PATH.
  Stream input = Stream::none();
  Stream output = Stream::inherited();
  Stream errors = Stream::inherited();
  std::vector<std::string> environment;  // NAME=value, over and above our own
};

std::vector<std::string> shell_command(const std::string& text);

struct Exit {
  int status = 0;  // if `signal` is 0
  int signal = 0;

  bool succeeded() const { return status == 0 && signal == 0; }
};

// "exited with status 2" or "was killed by SIGSEGV".
std::string describe(const Exit& exit);

class ChildProcess {
 public:
  static Result<ChildProcess> start(const Launch& launch);

  ChildProcess(ChildProcess&& other) noexcept;
  ChildProcess& operator=(ChildProcess&& other) noexcept;
  ~ChildProcess();

  // Also the id of the group.
  int id() const { return id_; }
  ChildStreams& streams() { return streams_; }

  // How the program ended, or nothing while it runs.
  std::optional<Exit> poll() const;
  // Piped streams are served meanwhile.
  std::optional<Exit> wait(Deadline deadline);
  // Gives it this text and a newline as all its input, and waits. Piped output can be read afterwards.
  std::optional<Exit> run_on(std::string_view input, Deadline deadline);
  // These two reach the whole group.
  void signal(int number) const;
  Exit kill();

 private:
  ChildProcess(int id, Pipe lifeline, ChildStreams streams);

  int id_ = 0;
  Pipe lifeline_;
  ChildStreams streams_;
};

}  // namespace arden::fuzz
