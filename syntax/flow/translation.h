// What arden asks of the program that reads C, and what it gets back. Each travels as text through a pipe.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "syntax/flow/graph.h"
#include "syntax/flow/report.h"

namespace arden::syntax::flow {

struct Source {
  std::string path;
  std::string text;
};

struct Request {
  Both<Source> sources;
  std::optional<std::string> function;
  std::optional<std::string> compile_commands;
  std::vector<std::string> flags;
};

struct Translation {
  std::string name;
  std::optional<Obstacle> obstacle;
  Both<Graph> exact;
  // With the flags that both versions have taken for ordinary variables. It has far fewer states, and if its graphs
  // run alike then so do the functions.
  std::optional<Both<Graph>> coarse;
  std::chrono::microseconds time{};
};

using Reply = Result<std::vector<Translation>>;

// That this process has used.
std::chrono::microseconds processor_time();

// Each is one line, without its newline.
std::string to_text(const Request& request);
Result<Request> parse_request(std::string_view text);

std::string to_text(const Reply& reply);
Reply parse_reply(std::string_view text);

}  // namespace arden::syntax::flow
