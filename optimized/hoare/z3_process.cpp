#include "optimized/hoare/z3_process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <string_view>

namespace arden::optimized::hoare {
namespace {

constexpr std::size_t max_reply_bytes = std::size_t{1} << 20;

// Runs between fork and exec, where another thread may have held any lock, so it only makes system calls.
[[noreturn]] void become_z3(const char* program, int socket, pid_t parent) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const int channel = fcntl(socket, F_DUPFD_CLOEXEC, 3);  // A caller with no standard input may have been given 0.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(channel, stream);
  close_range(3, ~0U, 0);
  if (getppid() == parent) execlp(program, program, "-in", "-smt2", "-memory:2048", "warning=false", nullptr);
  _exit(127);
}

}  // namespace

Z3Process::Z3Process(const std::string& program) {
  std::array<int, 2> ends = {-1, -1};
  const pid_t parent = getpid();
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) give_up("cannot open a channel to Z3");
  child_ = fork();
  if (child_ == 0) become_z3(program.c_str(), ends[1], parent);
  socket_ = ends[0];
  close(ends[1]);
}

Z3Process::~Z3Process() {
  close(socket_);
  if (child_ < 0) return;
  kill(child_, SIGKILL);
  while (waitpid(child_, nullptr, 0) < 0 && errno == EINTR) continue;
}

std::optional<std::string> Z3Process::run(std::string commands, Clock::time_point deadline) const {
  constexpr std::string_view last_line = "done\n";
  commands += "(echo \"done\")\n";
  std::string_view unsent = commands;
  std::string reply;
  // Z3 may print before it has read everything, so sending and receiving take turns.
  while (!reply.ends_with(last_line)) {
    const std::int64_t left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
    if (left <= 0 || reply.size() > max_reply_bytes) return std::nullopt;
    pollfd channel{socket_, static_cast<short>(unsent.empty() ? POLLIN : POLLIN | POLLOUT), 0};
    poll(&channel, 1, static_cast<int>(std::min<std::int64_t>(left, 60'000)));
    if ((channel.revents & POLLOUT) != 0) {
      unsent.remove_prefix(
          std::max<ssize_t>(0, send(socket_, unsent.data(), unsent.size(), MSG_NOSIGNAL | MSG_DONTWAIT)));
    }
    if ((channel.revents & ~POLLOUT) != 0) {
      std::array<char, 4096> buffer;
      const ssize_t received = recv(socket_, buffer.data(), buffer.size(), MSG_DONTWAIT);
      if (received <= 0) return std::nullopt;
      reply.append(buffer.data(), received);
    }
  }
  reply.resize(reply.size() - last_line.size());
  return reply;
}

}  // namespace arden::optimized::hoare
