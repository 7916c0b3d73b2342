#include "cli/graphviz.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "fuzz/base/child_process.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

constexpr std::size_t max_picture_edges = 5000;

struct GraphLayout {
  std::vector<std::string> options;
  std::chrono::seconds time;
};

tl::unexpected<Error> no_picture(Error::Cause cause, std::string_view why) {
  return tl::unexpected(Error{cause, fmt::format("cannot make the picture: {}", why)});
}

std::size_t edges_in(std::string_view graph) {
  std::size_t edges = 0;
  for (std::size_t at = graph.find(" -> "); at != std::string_view::npos; at = graph.find(" -> ", at + 1)) ++edges;
  return edges;
}

Result<std::string> picture_by(const GraphLayout& layout, const std::string& graph, const std::string& type) {
  using enum Error::Cause;
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> draft(std::tmpfile(), std::fclose);
  if (!draft) return no_picture(invalid, std::strerror(errno));
  const std::string draft_path = fmt::format("/dev/fd/{}", ::fileno(draft.get()));
  std::vector<std::string> command = layout.options;
  command.insert(command.begin(), {"dot", "-T" + type});
  if (type == "png") command.emplace_back("-Gsize=200,30");  // inches: a bitmap is scaled down to fit in memory
  Result<fuzz::ChildProcess> dot = fuzz::ChildProcess::start(
      {.command = command, .input = fuzz::Stream::piped(), .output = fuzz::Stream::file(draft_path)});
  if (!dot) return no_picture(invalid, dot.error().message + "; is Graphviz installed?");
  const std::optional<fuzz::Exit> exit = dot->run_on(graph, fuzz::deadline_in(layout.time));
  if (!exit)
    return no_picture(exhausted, fmt::format("Graphviz went past the limit of {} seconds", layout.time.count()));
  if (!exit->succeeded()) return no_picture(invalid, "dot " + describe(*exit));
  return syntax::read_bytes(draft_path);
}

}  // namespace

Result<std::string> graph_for_file(const std::string& graph, std::string_view name) {
  std::string ending(name.substr(std::min(name.rfind('.'), name.size())));
  std::ranges::transform(ending, ending.begin(), [](unsigned char c) { return std::tolower(c); });
  if (ending != ".svg" && ending != ".png" && ending != ".pdf") return graph;
  if (edges_in(graph) > max_picture_edges) {
    return no_picture(Error::Cause::exhausted,
                      fmt::format("the limit is {} edges; a .dot file takes more", max_picture_edges));
  }
  // Ranks read best, but can take hours where many edges cross. Forces take time near to linear.
  using std::chrono::seconds;
  const std::string type = ending.substr(1);
  Result<std::string> ranked = picture_by({{}, seconds(2)}, graph, type);
  if (ranked || ranked.error().cause != Error::Cause::exhausted) return ranked;
  return picture_by({{"-Ksfdp", "-Goverlap=prism"}, seconds(60)}, graph, type);
}

}  // namespace arden::cli
