#include "fuzz/engines/outside/adapter/unicode_version.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>
#include <unicode/uset.h>

#include <algorithm>
#include <array>

namespace arden::fuzz::outside {
namespace {

bool is_newer(UChar32 character, UnicodeVersion known) {
  UVersionInfo age{};
  u_charAge(character, age);
  return age[0] > static_cast<int>(known);
}

bool has_newer_case(UChar32 character, UnicodeVersion known) {
  if (u_hasBinaryProperty(character, UCHAR_CASE_SENSITIVE) == 0) return false;
  const icu::LocalUSetPointer cases(uset_open(character, character));
  uset_closeOver(cases.getAlias(), USET_CASE_INSENSITIVE);
  uset_removeAllStrings(cases.getAlias());
  for (int i = 0; i < uset_size(cases.getAlias()); ++i) {
    if (is_newer(uset_charAt(cases.getAlias(), i), known)) return true;
  }
  return false;
}

bool is_newer_script(const std::string& name, UnicodeVersion known) {
  const int script = u_getPropertyValueEnum(UCHAR_SCRIPT, name.c_str());
  if (script == UCHAR_INVALID_CODE) return false;
  std::array<UChar, 4> sample{};
  UErrorCode status = U_ZERO_ERROR;
  if (uscript_getSampleString(static_cast<UScriptCode>(script), sample.data(), sample.size(), &status) == 0)
    return false;
  return is_newer(U16_IS_LEAD(sample[0]) ? U16_GET_SUPPLEMENTARY(sample[0], sample[1]) : sample[0], known);
}

}  // namespace

OrAnswer<void> check_unicode_version(const Question& question, UnicodeVersion known) {
  const Survey& survey = question.survey;
  const auto script_is_newer = [&](const std::string& name) { return is_newer_script(name, known); };
  const auto character_is_newer = [&](char32_t code_point) {
    const auto character = static_cast<UChar32>(code_point);
    return code_point > last_ascii && ((!survey.unicode_classes.empty() && is_newer(character, known)) ||
                                       (survey.fold_case.set && has_newer_case(character, known)));
  };
  if (std::any_of(survey.unicode_classes.begin(), survey.unicode_classes.end(), script_is_newer) ||
      std::any_of(question.input.begin(), question.input.end(), character_is_newer)) {
    return unsupported("a character or script newer than the library's Unicode tables");
  }
  return {};
}

}  // namespace arden::fuzz::outside
