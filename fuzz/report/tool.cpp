#include "fuzz/report/tool.h"

#include "fuzz/process/child_process.h"

namespace arden::fuzz {

std::optional<std::string> output_of_tool(const std::vector<std::string>& command, std::string_view input) {
  Result<ChildProcess> tool = ChildProcess::start(
      {.command = command, .input = Stream::piped(), .output = Stream::piped(), .errors = Stream::none()});
  if (!tool) return std::nullopt;
  const Deadline deadline = deadline_in(std::chrono::minutes(1));
  tool->streams().write_line(input, deadline);
  tool->streams().close_input();
  std::string output;
  for (std::string line; tool->streams().read_line(line, deadline) == ChildStreams::Outcome::done;)
    (output += line) += '\n';
  const std::optional<Exit> exit = tool->wait(deadline);
  return exit && exit->succeeded() ? std::optional(output) : std::nullopt;
}

}  // namespace arden::fuzz
