#include <algorithm>

#include "arden/sentence.h"
#include "fuzz/engines/families.h"
#include "fuzz/kinds/sentence/forms.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

class SentenceEngine final : public Engine {
 public:
  explicit SentenceEngine(bool in_pieces) : in_pieces_(in_pieces) {}

  Answer answer(const Case& question, Request /*request*/) override {
    sentence::Recognizer recognizer;
    Random cuts(Seed{question.input.size()});
    // Feeding goes on after the verdict, which must then stay as it is.
    for (std::string_view rest = question.input; !rest.empty();) {
      const std::string_view piece = rest.substr(0, in_pieces_ ? cuts.near_power_of_two(rest.size()) : rest.size());
      recognizer.feed(piece);
      rest.remove_prefix(piece.size());
    }
    Answer result = Answer::of(recognizer.accepted());
    result.read = recognizer.read();
    return result;
  }

 private:
  bool in_pieces_;
};

EngineEntry sentence_entry(std::string name, std::string summary, bool in_pieces) {
  return {.name = std::move(name), .summary = std::move(summary), .kinds = {kinds::sentence}, .create = [=] {
            return std::make_unique<SentenceEngine>(in_pieces);
          }};
}

}  // namespace

std::vector<EngineEntry> sentence_engines() {
  return {sentence_entry("sentence", "A counter of brackets and three states", false),
          sentence_entry("sentence-stream", "The same, fed in uneven pieces", true)};
}

}  // namespace arden::fuzz
