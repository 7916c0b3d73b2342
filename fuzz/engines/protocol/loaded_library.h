// A shared library that defines the functions of arden/engine.h, loaded into this process for good.
#pragma once

#include <string>

#include "arden/engine.h"
#include "arden/error.h"
#include "fuzz/kinds/hoare/forms.h"
#include "fuzz/kinds/kat/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/sentence/forms.h"
#include "fuzz/model/engine.h"

namespace arden::fuzz {

class LoadedLibrary final : public Engine {
 public:
  // Those that ArdenCaseV1 can hold, for good.
  static constexpr syntax::Kind kinds_of_version_1[] = {kinds::match, kinds::search, kinds::equiv,   kinds::subset,
                                                        kinds::kat,   kinds::hoare,  kinds::sentence};

  static Result<LoadedLibrary> load(const std::string& file);

  // On one line, or empty if the library makes none.
  const std::string& declaration() const { return declaration_; }
  syntax::Answer answer(const syntax::Case& question, Request request) override;

 private:
  decltype(&arden_answer_v1) answer_ = nullptr;
  std::string declaration_;
};

}  // namespace arden::fuzz
