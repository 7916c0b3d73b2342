// Ways to run certifications and campaigns.
#pragma once

#include <gmock/gmock.h>

#include <thread>

#include "fuzz/base/child_process.h"
#include "props/support/support.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"

namespace arden::props {

inline syntax::Json certified(const ScratchFolder& folder, std::vector<std::string> arguments, int status) {
  arguments.insert(arguments.begin(), {"certify", "--json", "--seed", "1", "--out", folder.path()});
  const Outcome outcome = run_arden(arguments);
  EXPECT_EQ(outcome.status, status) << outcome.out << outcome.err;
  EXPECT_EQ(outcome.out, folder.read("certification.json"));
  return syntax::Json::parse(outcome.out);
}

inline std::string serve_command() { return syntax::shell_word(built_program("arden").string()) + " serve"; }

inline bool eventually(const std::function<bool()>& holds) {
  for (int tries = 0; tries < 3000 && !holds(); ++tries) std::this_thread::sleep_for(std::chrono::milliseconds(20));
  return holds();
}

inline fuzz::ChildProcess start_arden(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), built_program("arden"));
  return fuzz::ChildProcess::start(
             {.command = arguments, .output = fuzz::Stream::none(), .errors = fuzz::Stream::none()})
      .value();
}

}  // namespace arden::props
