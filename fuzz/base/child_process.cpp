// The group's life is tied to ours by a pipe that carries nothing. Both ends stay in this process, and each is set
// to raise SIGKILL in the group when the other closes, so the kernel does the killing however we end. Unlike
// PR_SET_PDEATHSIG, this reaches grandchildren and does not depend on the thread that started the child.
//
// A child that has ended is reaped only by the destructor, so its id cannot pass to a process that is not ours.
#include "fuzz/base/child_process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>

#include "syntax/display.h"

namespace arden::fuzz {
namespace {

tl::unexpected<Error> system_failure(std::string_view action, std::string_view object, int number = errno) {
  const std::string cause = std::generic_category().message(number);
  return tl::unexpected(Error{.message = fmt::format("cannot {} {}: {}", action, syntax::printable(object), cause)});
}

// Descriptors 0 to 2 are free if our own streams were closed, and the child is about to overwrite those.
Descriptor above_standard_streams(int number) {
  Descriptor descriptor(number);
  if (number < 0 || number > STDERR_FILENO) return descriptor;
  return Descriptor(::fcntl(number, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
}

Result<Pipe> open_pipe() {
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) return system_failure("open", "a pipe");
  return Pipe{above_standard_streams(ends[0]), above_standard_streams(ends[1])};
}

// The child's end is the reader for its input and the writer otherwise. Only a pipe has the other end.
Result<Pipe> open_stream(const Stream& stream, bool is_input) {
  if (stream.mode == Stream::Mode::piped) return open_pipe();
  Pipe ends;
  if (stream.mode == Stream::Mode::inherited) return ends;
  const int access = is_input ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC | O_APPEND;
  Descriptor& end = is_input ? ends.reader : ends.writer;
  end = above_standard_streams(::open(stream.path.c_str(), access | O_CLOEXEC, 0666));
  if (!end.is_open()) return system_failure("open", stream.path);
  return ends;
}

std::vector<std::string> environment_with(std::vector<std::string> entries) {
  const std::vector<std::string> added = entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view name(*entry, std::strcspn(*entry, "=") + 1);
    const auto sets_name = [&](const std::string& setting) { return setting.starts_with(name); };
    if (std::none_of(added.begin(), added.end(), sets_name)) entries.emplace_back(*entry);
  }
  return entries;
}

std::vector<char*> null_terminated(const std::vector<std::string>& words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (const std::string& word : words) pointers.push_back(const_cast<char*>(word.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

// Runs between fork and exec, where nothing may allocate or lock. Returns only if exec fails.
void become_program(char** arguments, char** environment, const std::array<int, 3>& streams, const Pipe& lifeline) {
  ::setpgid(0, 0);
  for (const int end : {lifeline.reader.number(), lifeline.writer.number()}) {
    ::fcntl(end, F_SETOWN, -::getpid());
    ::fcntl(end, F_SETSIG, SIGKILL);
    ::fcntl(end, F_SETFL, O_ASYNC);
  }
  for (int number = 0; number <= STDERR_FILENO; ++number) {
    if (streams[number] >= 0) ::dup2(streams[number], number);
  }
  const rlimit no_core_files{};
  ::setrlimit(RLIMIT_CORE, &no_core_files);
  ::signal(SIGPIPE, SIG_DFL);
  sigset_t none;
  ::sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
  ::execvpe(arguments[0], arguments, environment);
}

std::optional<Exit> exit_of(int id, int options) {
  siginfo_t info{};
  if (TEMP_FAILURE_RETRY(::waitid(P_PID, id, &info, WEXITED | options)) != 0) {
    return Exit{.status = -1};  // SIGCHLD is ignored, so the system has reaped the child.
  }
  if (info.si_pid == 0) return std::nullopt;
  return info.si_code == CLD_EXITED ? Exit{.status = info.si_status} : Exit{.signal = info.si_status};
}

}  // namespace

std::vector<std::string> shell_command(const std::string& text) { return {"/bin/sh", "-c", text}; }

std::string describe(const Exit& exit) {
  if (exit.signal == 0) return fmt::format("exited with status {}", exit.status);
  const char* name = ::sigabbrev_np(exit.signal);
  if (name == nullptr) return fmt::format("was killed by signal {}", exit.signal);
  return fmt::format("was killed by SIG{}", name);
}

Result<ChildProcess> ChildProcess::start(const Launch& launch) {
  if (launch.command.empty()) return tl::unexpected(Error{.message = "cannot start an empty command"});
  std::array opened = {open_stream(launch.input, true), open_stream(launch.output, false),
                       open_stream(launch.errors, false), open_pipe(), open_pipe()};
  for (const Result<Pipe>& ends : opened) {
    if (!ends) return tl::unexpected(ends.error());
  }
  auto& [input, output, errors, lifeline, exec_failure] = opened;
  const std::vector<std::string> settings = environment_with(launch.environment);
  std::vector<char*> arguments = null_terminated(launch.command);
  std::vector<char*> environment = null_terminated(settings);

  const int id = ::fork();
  if (id < 0) return system_failure("start", launch.command[0]);
  if (id == 0) {
    become_program(arguments.data(), environment.data(),
                   {input->reader.number(), output->writer.number(), errors->writer.number()}, *lifeline);
    const int cause = errno;
    ::_exit(::write(exec_failure->writer.number(), &cause, sizeof cause) < 0 ? 126 : 127);
  }

  ChildProcess child(id, std::move(*lifeline),
                     ChildStreams(std::move(*input), std::move(output->reader), std::move(errors->reader)));
  exec_failure->writer.close();
  int cause = 0;
  if (TEMP_FAILURE_RETRY(::read(exec_failure->reader.number(), &cause, sizeof cause)) > 0) {
    return system_failure("start", launch.command[0], cause);
  }
  return child;
}

ChildProcess::ChildProcess(int id, Pipe lifeline, ChildStreams streams)
    : id_(id), lifeline_(std::move(lifeline)), streams_(std::move(streams)) {}

ChildProcess::ChildProcess(ChildProcess&& other) noexcept { *this = std::move(other); }

ChildProcess& ChildProcess::operator=(ChildProcess&& other) noexcept {
  std::swap(id_, other.id_);
  std::swap(lifeline_, other.lifeline_);
  std::swap(streams_, other.streams_);
  return *this;
}

ChildProcess::~ChildProcess() {
  if (id_ == 0) return;
  kill();
  exit_of(id_, 0);
}

std::optional<Exit> ChildProcess::poll() const { return exit_of(id_, WNOHANG | WNOWAIT); }

std::optional<Exit> ChildProcess::wait(Deadline deadline) {
  constexpr std::chrono::microseconds longest_pause(10'000);
  for (std::chrono::microseconds pause(50);; pause = std::min(2 * pause, longest_pause)) {
    const std::optional<Exit> exit = poll();
    const bool over = exit || std::chrono::steady_clock::now() >= deadline;
    streams_.exchange(over ? Deadline() : std::min(deadline, deadline_in(pause)));
    if (over) return exit;
  }
}

std::optional<Exit> ChildProcess::run_on(std::string_view input, Deadline deadline) {
  streams_.write_line(input, deadline);
  streams_.close_input();
  return wait(deadline);
}

void ChildProcess::signal(int number) const {
  if (id_ != 0) ::kill(-id_, number);
}

Exit ChildProcess::kill() {
  if (id_ == 0) return {};
  signal(SIGKILL);
  ::kill(id_, SIGKILL);  // It may have left its group.
  return *exit_of(id_, WNOWAIT);
}

}  // namespace arden::fuzz
