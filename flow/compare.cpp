#include "flow/compare.h"

#include <fmt/core.h>

#include "flow/judge.h"
#include "fuzz/base/child_process.h"
#include "fuzz/base/locations.h"
#include "syntax/flow/certificate.h"
#include "syntax/text_file.h"

namespace arden::flow {
namespace {

syntax::flow::Reply ask_reader(const std::filesystem::path& reader, const syntax::flow::Request& request,
                               std::chrono::milliseconds time) {
  if (std::error_code failure; !std::filesystem::exists(reader, failure)) {
    return tl::unexpected(
        Error{.message = "this Arden was built without libclang: install the package libclang-19-dev and build again"});
  }
  const auto piped = fuzz::Stream::piped();
  Result<fuzz::ChildProcess> child =
      fuzz::ChildProcess::start({.command = {reader}, .input = piped, .output = piped, .errors = piped});
  if (!child) return tl::unexpected(child.error());
  const fuzz::Deadline deadline = fuzz::deadline_in(time);
  // A program that has ended reads nothing more, so this does not wait for the request to go out.
  child->streams().send(to_text(request) + '\n');
  const std::optional<fuzz::Exit> exit = child->wait(deadline);
  if (!exit) return tl::unexpected(Error{Error::Cause::exhausted, "reading the files took longer than --time allows"});
  std::string reply;
  if (child->streams().read_line(reply, deadline) == fuzz::ChildStreams::Outcome::done && exit->succeeded()) {
    return syntax::flow::parse_reply(reply);
  }
  const std::string_view errors = syntax::trim_blanks(child->streams().recent_errors());
  if (errors.find("libclang-19.so") != std::string_view::npos && exit->status == 127) {
    return tl::unexpected(Error{.message = "libclang cannot be loaded: install the package libclang-19-dev"});
  }
  return tl::unexpected(Error{Error::Cause::exhausted, fmt::format("the program that reads C {}{}{}", describe(*exit),
                                                                   errors.empty() ? "" : ": ", errors)});
}

}  // namespace

std::filesystem::path reader_program() { return fuzz::helper_program("arden-c-reader"); }

Result<std::vector<FunctionReport>> compare(const syntax::flow::Request& request,
                                            std::chrono::milliseconds reading_time,
                                            const std::filesystem::path& reader) {
  syntax::flow::Reply reply = ask_reader(reader, request, reading_time);
  if (!reply) return tl::unexpected(reply.error());
  std::vector<FunctionReport> functions;
  for (syntax::flow::Translation& translation : *reply) functions.push_back(judge(std::move(translation)));
  return functions;
}

std::string certificates_of(std::span<const FunctionReport> functions) {
  std::string text;
  for (const FunctionReport& function : functions) {
    if (function.verdict != syntax::flow::Verdict::same) continue;
    text += to_text(syntax::flow::Certificate{function.name, function.graphs, function.pairs});
  }
  return text;
}

}  // namespace arden::flow
