// Answers carry no ids, so one stray line would pair every later answer with the wrong case. To rule that out, each
// answer is followed at once by the opening brace of the next line. When the engine has read that byte it is done with
// the case, and anything more that it printed is already in the pipe, to be blamed on the case that caused it.
#include "fuzz/engines/protocol/process_engine.h"

#include <fmt/core.h>

#include <algorithm>
#include <csignal>

#include "fuzz/base/interrupts.h"
#include "fuzz/engines/protocol/declaration.h"
#include "fuzz/engines/protocol/helper_protocol.h"
#include "fuzz/kinds/table.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

constexpr std::size_t longest_answer = std::size_t{16} << 20;
constexpr std::size_t longest_certified_answer = std::size_t{256} << 20;
constexpr std::size_t most_error_bytes_per_case = std::size_t{1} << 20;

// The engine must not see the expected answer.
std::string line_for(syntax::Case question, Request request) {
  question.expect.reset();
  question.note.clear();
  std::string line = to_json(question);
  line.pop_back();
  if (request.certificate) line += R"(,"certificate":true)";
  if (request.quick) line += quick_field;
  return line += "}\n";
}

// As in ": AddressSanitizer: heap-buffer-overflow kernel.cpp:12 in run", or nothing. Addresses and values vary with
// the case, so the text stops before them.
std::string sanitizer_finding(std::string_view errors) {
  constexpr std::string_view summary = "SUMMARY: ", undefined = "runtime error: ";
  const std::vector<std::string_view> lines = syntax::split_lines(errors);
  for (auto line = lines.rbegin(); line != lines.rend(); ++line) {
    std::string_view finding;
    if (line->starts_with(summary)) {
      finding = line->substr(summary.size());
      finding = finding.substr(0, std::min(finding.find(" ("), finding.find("0x")));
    } else if (const std::size_t place = line->find(undefined); place != std::string_view::npos) {
      finding = line->substr(0, line->find_first_of("-0123456789", place));
    }
    if (!finding.empty()) return ": " + syntax::printable(syntax::trim_blanks(finding).substr(0, 300));
  }
  return "";
}

// The last lines, each on a line of its own and indented.
std::string quoted_errors(std::string_view errors) {
  constexpr std::size_t most_lines = 8, most_bytes = 400;
  const std::vector<std::string_view> lines = syntax::split_lines(errors);
  std::string text;
  for (std::size_t i = lines.size() - std::min(lines.size(), most_lines); i < lines.size(); ++i) {
    text += "\n  " + syntax::printable(lines[i].substr(0, most_bytes));
  }
  return text;
}

std::optional<syntax::Answer> giving_up(const Exit& exit) {
  switch (static_cast<GaveUp>(exit.status)) {
    case GaveUp::out_of_time:
      return syntax::Answer::undecided("the library ran out of time");
    case GaveUp::out_of_stack:
      return syntax::Answer::undecided("the library ran out of stack");
    case GaveUp::out_of_memory:
      return syntax::Answer::undecided("the library ran out of memory");
  }
  return std::nullopt;
}

}  // namespace

Result<ProcessEngine::Introduction> ProcessEngine::introduce(const EngineProgram& program) {
  using std::chrono::milliseconds;
  const auto began = std::chrono::steady_clock::now();
  ProcessEngine engine(program);
  if (const Result<void> started = engine.start(); !started) return tl::unexpected(started.error());
  // A declaration comes before the first answer, so there is no need to guess how long to wait for one.
  HangWatch watch(engine.child_->id(), program.limits.start_up);
  std::string reply;
  const std::optional<Fault> fault = engine.fetch_reply(line_for(kind_table().front().example(0), {}), watch, reply);
  const auto taken = std::chrono::ceil<milliseconds>(std::chrono::steady_clock::now() - began);

  const ChildStreams& streams = engine.child_->streams();
  if (fault == Fault::ended && engine.is_fresh_ && streams.has_unread_input()) {
    if (const std::optional<Exit> exit = engine.await_exit(); exit && exit->signal == 0) {
      const std::string message = describe(*exit) + " before reading a case" + quoted_errors(streams.recent_errors());
      return tl::unexpected(Error{.message = "it " + message});
    }
  }
  return Introduction{engine.declaration_,
                      fault == Fault::hung ? milliseconds() : std::min(3 * taken, program.limits.start_up)};
}

syntax::Answer ProcessEngine::answer(const syntax::Case& question, Request request) {
  std::chrono::milliseconds limit = request.quick ? program_.limits.quick_answer : program_.limits.answer;
  if (request.memory_mib > 0) memory_mib_ = request.memory_mib;
  if (request.patience.count() > 0) {
    // Starting up is not held against a short limit.
    syntax::Case trivial = spec_of(question.kind).example(0);
    trivial.flavor = question.flavor;
    if (!child_) answer(trivial, {.quick = true});
    limit = request.patience;
  }
  if (!child_) {
    // The program started before, so a failure now is the machine's.
    if (const Result<void> started = start(); !started) return syntax::Answer::undecided(started.error().message);
    limit += program_.limits.start_up;
  }
  child_->streams().limit_output(request.certificate ? longest_certified_answer : longest_answer);
  HangWatch watch(child_->id(), limit);
  std::string reply;
  std::optional<Fault> fault = fetch_reply(line_for(question, request), watch, reply);
  Result<syntax::Answer> answer = fault ? explain(*fault) : syntax::parse_answer(reply);
  if (!fault && answer && program_.origin == EngineProgram::Origin::stranger) {
    fault = confirm_silence(watch);
    if (fault) answer = explain(*fault);
  }
  // Prompt answers are never watched, and an engine can leak a little with each.
  if (!fault && has_passed(next_weighing_) && holds_too_much()) {
    fault = Fault::memory;
    answer = explain(*fault);
  }
  if (fault || !answer) child_.reset();
  if (answer) return *std::move(answer);
  constexpr std::size_t longest_quoted = 160;
  return syntax::Answer::broken(fmt::format("printed a line that is not an answer: {} ({})",
                                            syntax::in_quotes(reply.substr(0, longest_quoted)),
                                            answer.error().message));
}

bool ProcessEngine::holds_too_much() {
  next_weighing_ = deadline_in(std::chrono::milliseconds(100));
  return resident_mib(child_->id()) > memory_mib_;
}

Result<void> ProcessEngine::start() {
  Result<ChildProcess> child = ChildProcess::start({.command = program_.command,
                                                    .input = Stream::piped(),
                                                    .output = Stream::piped(),
                                                    .errors = Stream::piped(),
                                                    .environment = program_.environment});
  if (!child) return tl::unexpected(child.error());
  child_ = *std::move(child);
  child_->streams().limit_output(longest_answer);
  is_fresh_ = true;
  line_is_open_ = false;
  return {};
}

template <class Wait>
std::optional<ProcessEngine::Fault> ProcessEngine::wait_for(HangWatch& watch, Wait wait) {
  using enum ChildStreams::Outcome;
  // A grandchild may hold the output open after the program has ended.
  for (bool had_ended = false;; had_ended = child_->poll().has_value()) {
    const ChildStreams::Outcome outcome = wait(watch.next_look());
    if (child_->streams().error_bytes() - error_bytes_ > most_error_bytes_per_case) return Fault::error_flood;
    if (outcome == done) return std::nullopt;
    if (outcome == flooded) return Fault::long_line;
    if (outcome == closed || had_ended) return Fault::ended;
    if (holds_too_much()) return Fault::memory;
    if (watch.has_expired()) return Fault::hung;
  }
}

std::optional<ProcessEngine::Fault> ProcessEngine::fetch_reply(std::string_view line, HangWatch& watch,
                                                               std::string& reply) {
  ChildStreams& streams = child_->streams();
  if (line_is_open_) {
    // In a pipeline, the part that prints may lag behind the part that reads.
    streams.exchange(Deadline());
    if (streams.has_output()) return Fault::extra_line;
    line.remove_prefix(1);
  }
  error_bytes_ = streams.error_bytes();
  streams.send(line);
  while (true) {
    const auto fault = wait_for(watch, [&](Deadline deadline) { return streams.read_line(reply, deadline); });
    if (fault || !std::exchange(is_fresh_, false) || !is_declaration(reply)) return fault;
    declaration_ = reply;
  }
}

std::optional<ProcessEngine::Fault> ProcessEngine::confirm_silence(HangWatch& watch) {
  ChildStreams& streams = child_->streams();
  streams.send("{");
  line_is_open_ = true;
  const auto fault = wait_for(watch, [&](Deadline deadline) { return streams.await_reading(deadline); });
  return streams.has_output() ? Fault::extra_line : fault;
}

std::optional<Exit> ProcessEngine::await_exit() {
  HangWatch watch(child_->id(), program_.limits.quick_answer);
  std::optional<Exit> exit = child_->wait(watch.next_look());
  while (!exit && !watch.has_expired()) exit = child_->wait(watch.next_look());
  constexpr int shell_signal_base = 128;  // A shell reports a signal n as the status 128 + n.
  if (exit && exit->status > shell_signal_base && exit->status < shell_signal_base + SIGRTMIN) {
    return Exit{.signal = exit->status - shell_signal_base};
  }
  return exit;
}

syntax::Answer ProcessEngine::explain(Fault fault) {
  switch (fault) {
    case Fault::hung:
      return syntax::Answer::broken("hung, or did not flush its answer");
    case Fault::long_line:
      return syntax::Answer::broken("flooded its output");
    case Fault::error_flood:
      return syntax::Answer::broken("flooded its standard error");
    case Fault::extra_line:
      return syntax::Answer::broken("printed more than one line for a case");
    case Fault::memory:
      return syntax::Answer::broken(fmt::format("went past the limit of {} MiB of memory", memory_mib_));
    case Fault::ended:
      break;
  }
  const std::optional<Exit> exit = await_exit();
  if (!exit) return syntax::Answer::broken("closed its output");
  if (is_part_of_interrupt(exit->signal)) return syntax::Answer::undecided("the run was interrupted");
  if (program_.origin == EngineProgram::Origin::adapter) {
    if (std::optional<syntax::Answer> answer = giving_up(*exit)) return *std::move(answer);
  }
  return syntax::Answer::broken("crashed: " + describe(*exit) + sanitizer_finding(child_->streams().recent_errors()));
}

}  // namespace arden::fuzz
