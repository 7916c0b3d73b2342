// The engine's side of the protocol, for the small programs of this folder.
#pragma once

#include <cstdio>

#include "fuzz/model/engine.h"

namespace arden::fuzz::outside {

// Keeps the standard input and output for the protocol. What a library prints afterwards goes to standard error.
class Server {
 public:
  Server();

  void print(const std::string& line) const;
  // Answers cases until the input ends.
  void serve(Engine& engine, std::span<const syntax::Kind> known) const;

 private:
  std::FILE* cases_;
  std::FILE* answers_;
};

}  // namespace arden::fuzz::outside
