#include "fuzz/base/child_streams.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace arden::fuzz {
namespace {

constexpr std::size_t kept_error_bytes = 16384;

timespec timeout_for(Deadline deadline) {
  using std::chrono::nanoseconds;
  const auto left = std::clamp<nanoseconds>(deadline - std::chrono::steady_clock::now(), {}, std::chrono::hours(1));
  return {.tv_sec = left.count() / std::nano::den, .tv_nsec = left.count() % std::nano::den};
}

// Appends what is ready, and closes `source` at its end.
void read_ready_bytes(Descriptor& source, std::string& bytes) {
  std::array<char, 65536> buffer;
  const ssize_t count = ::read(source.number(), buffer.data(), buffer.size());
  if (count > 0) {
    bytes.append(buffer.data(), static_cast<std::size_t>(count));
  } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
    source.close();
  }
}

}  // namespace

ChildStreams::ChildStreams(Pipe input, Descriptor output, Descriptor errors)
    : input_(std::move(input)), output_(std::move(output)), errors_(std::move(errors)) {
  for (const Descriptor* end : {&input_.writer, &output_, &errors_}) {
    if (end->is_open()) ::fcntl(end->number(), F_SETFL, O_NONBLOCK);
  }
  // A pipe of one page is writable only when it is empty, which lets `await_reading` sleep.
  if (input_.writer.is_open()) ::fcntl(input_.writer.number(), F_SETPIPE_SZ, 1);
}

void ChildStreams::send(std::string_view bytes) {
  if (!input_.writer.is_open()) return;
  queued_ += bytes;
  write_queued();
}

ChildStreams::Outcome ChildStreams::write_line(std::string_view line, Deadline deadline) {
  if (!input_.writer.is_open()) return Outcome::closed;
  queued_ += line;
  send("\n");
  while (!queued_.empty()) {
    if (output_ended_) return Outcome::closed;
    if (is_flooded()) return Outcome::flooded;
    if (has_passed(deadline)) return Outcome::timed_out;
    exchange(deadline);
  }
  return Outcome::done;
}

ChildStreams::Outcome ChildStreams::await_reading(Deadline deadline) {
  while (true) {
    // In this order, so that whatever the child printed before it read has arrived.
    const bool unread = has_unread_input();
    if (output_.is_open() && !is_flooded()) read_output();
    if (!unread || has_output()) return Outcome::done;
    if (output_ended_) return Outcome::closed;
    if (has_passed(deadline)) return Outcome::timed_out;
    exchange(deadline, true);
  }
}

bool ChildStreams::has_unread_input() const {
  int bytes = 0;
  return !queued_.empty() || (::ioctl(input_.reader.number(), FIONREAD, &bytes) == 0 && bytes > 0);
}

void ChildStreams::close_input() {
  input_ = {};
  queued_.clear();
  written_ = 0;
}

ChildStreams::Outcome ChildStreams::read_line(std::string& line, Deadline deadline) {
  for (bool looked = false;; looked = true) {
    const std::size_t end = received_.find('\n', scanned_);
    if (end != std::string::npos || (!output_.is_open() && has_output())) {
      line.assign(received_, 0, end);
      received_.erase(0, line.size() + 1);
      scanned_ = 0;
      return Outcome::done;
    }
    scanned_ = received_.size();
    if (!output_.is_open()) return Outcome::closed;
    if (is_flooded()) return Outcome::flooded;
    if (looked && has_passed(deadline)) return Outcome::timed_out;
    exchange(deadline);
  }
}

void ChildStreams::exchange(Deadline deadline, bool watch_input) {
  std::array<pollfd, 3> watched = {{{.fd = watch_input ? input_.writer.number() : -1, .events = POLLOUT},
                                    {.fd = is_flooded() ? -1 : output_.number(), .events = POLLIN},
                                    {.fd = errors_.number(), .events = POLLIN}}};
  const timespec timeout = timeout_for(deadline);
  if (::ppoll(watched.data(), watched.size(), &timeout, nullptr) <= 0) return;
  if (watched[0].revents != 0) write_queued();
  if (watched[1].revents != 0) read_output();
  if (watched[2].revents != 0) read_errors();
}

void ChildStreams::write_queued() {
  if (queued_.empty()) return;
  const ssize_t count = ::write(input_.writer.number(), queued_.data() + written_, queued_.size() - written_);
  if (count > 0) written_ += static_cast<std::size_t>(count);
  if (written_ == queued_.size()) {
    queued_.clear();
    written_ = 0;
  }
}

void ChildStreams::read_output() {
  read_ready_bytes(output_, received_);
  output_ended_ = !output_.is_open();
}

void ChildStreams::read_errors() {
  const std::size_t before = recent_errors_.size();
  read_ready_bytes(errors_, recent_errors_);
  error_bytes_ += recent_errors_.size() - before;
  if (recent_errors_.size() > kept_error_bytes) recent_errors_.erase(0, recent_errors_.size() - kept_error_bytes);
}

}  // namespace arden::fuzz
