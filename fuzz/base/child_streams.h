// The parent's ends of a child's piped streams. Every wait serves all three, so a child that prints while it is
// being written to cannot cause a deadlock.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>

#include "fuzz/base/deadline.h"
#include "fuzz/base/descriptor.h"

namespace arden::fuzz {

class ChildStreams {
 public:
  enum class Outcome {
    done,
    timed_out,  // Nothing is lost: the call can be made again.
    closed,     // The child closed its output, as it does when it ends.
    flooded,    // More output is waiting than `limit_output` allows.
  };

  ChildStreams() = default;
  // A stream that is not piped has a closed descriptor.
  ChildStreams(Pipe input, Descriptor output, Descriptor errors);

  // Queues bytes for the child. They go out during this call and the later ones.
  void send(std::string_view bytes);
  // Adds the newline, and waits until the line is in the pipe. After a time-out the rest stays queued.
  Outcome write_line(std::string_view line, Deadline deadline);
  // Waits until the child has read all that was sent, or has printed something.
  Outcome await_reading(Deadline deadline);
  // Whether some of what was sent has not been read.
  bool has_unread_input() const;
  // Drops what is still queued.
  void close_input();

  // The next line, without its newline. A last line needs none.
  Outcome read_line(std::string& line, Deadline deadline);
  bool has_output() const { return !received_.empty(); }
  void limit_output(std::size_t bytes) { output_limit_ = bytes; }

  // The last few kilobytes of standard error, and how many bytes there have been in all.
  const std::string& recent_errors() const { return recent_errors_; }
  std::size_t error_bytes() const { return error_bytes_; }

  // Waits until some bytes can move, or for the deadline, and moves them.
  void exchange(Deadline deadline) { exchange(deadline, !queued_.empty()); }

 private:
  void exchange(Deadline deadline, bool watch_input);
  void write_queued();
  void read_output();
  void read_errors();
  bool is_flooded() const { return received_.size() > output_limit_; }

  Pipe input_;  // The reading end stays open here too, so that a write never raises SIGPIPE.
  Descriptor output_;
  Descriptor errors_;
  bool output_ended_ = false;
  std::string queued_;
  std::size_t written_ = 0;  // of `queued_`
  std::string received_;
  std::size_t scanned_ = 0;  // `received_` has no newline before this.
  std::size_t output_limit_ = std::size_t{256} << 20;
  std::string recent_errors_;
  std::size_t error_bytes_ = 0;
};

}  // namespace arden::fuzz
