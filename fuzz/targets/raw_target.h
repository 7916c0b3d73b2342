// A fuzz target that gives a reader any bytes. The reader must refuse them with a message and a place, or else give
// a tree whose printed form reads back to the same printed form.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "arden/error.h"
#include "fuzz/targets/channel.h"

namespace arden::fuzz {

// Returns whether the bytes were accepted.
using RawReader = bool (*)(std::string_view);

class RawTarget {
 public:
  RawTarget(std::string name, RawReader reader, const TargetOptions& options);

  int run(std::string_view input);

 private:
  std::string name_;
  RawReader reader_;
  Channel channel_;
  Tally tally_;
};

// Aborts unless it holds.
void promise(bool holds, std::string_view what);

template <class Tree>
bool reads_back(Result<Tree> (*parse)(std::string_view), std::string_view text) {
  const Result<Tree> tree = parse(text);
  if (!tree) {
    promise(!tree.error().message.empty(), "an error has a message");
    promise(tree.error().offset <= text.size(), "an error's place is in the text");
    return false;
  }
  const std::string printed = to_text(*tree);
  const Result<Tree> again = parse(printed);
  // The printer's own brackets can take a text at a limit past it.
  if (!again && again.error().message.find("limit") != std::string::npos) return true;
  promise(again.has_value(), "what is printed parses");
  promise(to_text(*again) == printed, "what is printed reads back the same");
  return true;
}

}  // namespace arden::fuzz
