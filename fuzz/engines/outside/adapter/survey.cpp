#include "fuzz/engines/outside/adapter/survey.h"

#include "fuzz/engines/outside/adapter/ranges.h"

namespace arden::fuzz::outside {
namespace {

void survey_class(const syntax::CharClass& set, Survey& survey) {
  survey.fold_case.note(set.fold_case);
  for (const syntax::ClassItem& item : set.items) {
    if (const auto* range = std::get_if<syntax::CodePointRange>(&item)) {
      survey.is_ascii = survey.is_ascii && range->last <= last_ascii;
    } else if (const auto& named = std::get<syntax::NamedClass>(item); needs_unicode_tables(named)) {
      survey.unicode_classes.insert(named.name);
      survey.folds_unicode_class = survey.folds_unicode_class || set.fold_case;
    }
  }
}

void add_to_survey(const syntax::Pattern& pattern, Survey& survey) {
  using enum syntax::Assertion::Kind;
  visit(
      pattern,
      [&](const syntax::Literal& literal) {
        survey.fold_case.note(literal.fold_case);
        survey.is_ascii = survey.is_ascii && literal.code_point <= last_ascii;
      },
      [&](const syntax::Dot& dot) { survey.dot_all.note(dot.matches_newline); },
      [&](const syntax::CharClass& set) { survey_class(set, survey); },
      [&](const syntax::Assertion& assertion) {
        survey.assertions.insert(assertion.kind);
        if (assertion.escaped || assertion.kind == word_boundary || assertion.kind == not_word_boundary) return;
        survey.multiline.note(assertion.kind == line_start || assertion.kind == line_end);
      },
      [&](const auto&) {
        for (const syntax::Pattern& child : children_of(pattern)) add_to_survey(child, survey);
      });
}

}  // namespace

Survey survey_of(const syntax::Pattern& pattern) {
  Survey survey;
  add_to_survey(pattern, survey);
  return survey;
}

}  // namespace arden::fuzz::outside
