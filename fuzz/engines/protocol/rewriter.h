// A rewriter says once, in its declaration, what it keeps.
#pragma once

#include <memory>

#include "fuzz/model/engine.h"

namespace arden::fuzz {

// The same engine, with that in every answer.
class DeclaredRewriter final : public Engine {
 public:
  DeclaredRewriter(std::unique_ptr<Engine> engine, syntax::Sameness keeps)
      : engine_(std::move(engine)), keeps_(keeps) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    syntax::Answer given = engine_->answer(question, request);
    given.keeps = keeps_;
    return given;
  }

 private:
  std::unique_ptr<Engine> engine_;
  syntax::Sameness keeps_;
};

}  // namespace arden::fuzz
