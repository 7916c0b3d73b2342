#include "fuzz/engines/protocol/loaded_library.h"

#include <dlfcn.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

// Gives each text an allocation of exactly its size, so that AddressSanitizer sees a read beyond it.
class ExactCopies {
 public:
  ArdenTextV1 of(const std::string& text) {
    copies_.emplace_back(text.c_str(), text.c_str() + text.size() + 1);
    return {copies_.back().data(), text.size()};
  }

 private:
  std::vector<std::vector<char>> copies_;
};

syntax::Answer with_evidence(bool verdict, std::string_view detail) {
  const std::string_view object = syntax::trim_blanks(detail);
  if (object.empty()) return syntax::Answer::of(verdict);
  if (object.starts_with('{') && object.ends_with('}')) {
    const std::string fields(syntax::trim_blanks(object.substr(1, object.size() - 2)));
    const std::string line =
        "{" + fields + (fields.empty() ? "" : ",") + R"("answer":)" + (verdict ? "true}" : "false}");
    if (Result<syntax::Answer> answer = syntax::parse_answer(line)) return *std::move(answer);
  }
  return syntax::Answer::broken("the detail of a yes or no is not a JSON object of the protocol's fields");
}

syntax::Answer answer_from_code(int code, const char* detail) {
  const std::string reason = detail != nullptr ? detail : "no reason given";
  switch (code) {
    case ARDEN_NO:
    case ARDEN_YES:
      return with_evidence(code == ARDEN_YES, detail != nullptr ? detail : "");
    case ARDEN_UNSUPPORTED:
      return syntax::Answer::unsupported(reason);
    case ARDEN_UNDECIDED:
      return syntax::Answer::undecided(reason);
    case ARDEN_INVALID:
      return {.status = syntax::Answer::Status::error, .reason = reason};
    default:
      return syntax::Answer::broken("arden_answer_v1 returned a value that arden/engine.h does not define");
  }
}

}  // namespace

Result<LoadedLibrary> LoadedLibrary::load(const std::string& file) {
  // Without a slash, dlopen would search the system's folders instead.
  const std::string path = file.find('/') == std::string::npos ? "./" + file : file;
  void* handle = ::dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) return tl::unexpected(Error{.message = syntax::printable(::dlerror())});

  LoadedLibrary library;
  library.answer_ = reinterpret_cast<decltype(&arden_answer_v1)>(::dlsym(handle, "arden_answer_v1"));
  if (library.answer_ == nullptr) {
    return tl::unexpected(
        Error{.message = syntax::printable(file) + ": defines no function arden_answer_v1 (see arden/engine.h)"});
  }
  const auto declare = reinterpret_cast<decltype(&arden_declaration_v1)>(::dlsym(handle, "arden_declaration_v1"));
  if (const char* text = declare != nullptr ? declare() : nullptr) library.declaration_ = text;
  std::replace(library.declaration_.begin(), library.declaration_.end(), '\n', ' ');
  return library;
}

syntax::Answer LoadedLibrary::answer(const syntax::Case& question, Request request) {
  ExactCopies copies;
  std::vector<ArdenTextV1> assumptions;
  assumptions.reserve(question.assume.size());
  for (const std::string& assumption : question.assume) assumptions.push_back(copies.of(assumption));
  const std::string kind(name_of(question.kind));
  const ArdenCaseV1 passed = {.kind = kind.c_str(),
                              .pattern = copies.of(question.pattern),
                              .input = copies.of(question.input),
                              .left = copies.of(question.left),
                              .right = copies.of(question.right),
                              .claim = copies.of(question.claim),
                              .assume = assumptions.data(),
                              .assume_count = assumptions.size(),
                              .program = copies.of(question.program),
                              .quick = request.quick ? 1 : 0};
  const char* detail = nullptr;
  const int code = answer_(&passed, &detail);
  return answer_from_code(code, detail);
}

}  // namespace arden::fuzz
