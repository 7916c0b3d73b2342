#include "render/sentence/result.h"

#include <fmt/core.h>

#include "syntax/cases/answer.h"

namespace arden::render {

std::string sentence_verdict(const sentence::Recognizer& recognizer, Format format) {
  syntax::Answer answer = syntax::Answer::of(recognizer.accepted());
  answer.read = recognizer.read();
  if (format == Format::json) return to_json(answer) + '\n';
  return fmt::format("{}: read {} character{}\n", recognizer.accepted() ? "yes" : "no", recognizer.read(),
                     recognizer.read() == 1 ? "" : "s");
}

}  // namespace arden::render
