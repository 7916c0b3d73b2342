#include "fuzz/base/tool.h"

#include "fuzz/base/child_process.h"

namespace arden::fuzz {

std::optional<std::string> output_of_tool(const std::vector<std::string>& command, std::string_view input) {
  Result<ChildProcess> tool = ChildProcess::start(
      {.command = command, .input = Stream::piped(), .output = Stream::piped(), .errors = Stream::none()});
  if (!tool) return std::nullopt;
  const Deadline deadline = deadline_in(std::chrono::minutes(1));
  const std::optional<Exit> exit = tool->run_on(input, deadline);
  if (!exit || !exit->succeeded()) return std::nullopt;
  std::string output;
  for (std::string line; tool->streams().read_line(line, deadline) == ChildStreams::Outcome::done;)
    (output += line) += '\n';
  return output;
}

}  // namespace arden::fuzz
