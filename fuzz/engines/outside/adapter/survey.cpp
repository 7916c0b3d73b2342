#include "fuzz/engines/outside/adapter/survey.h"

#include "fuzz/engines/outside/adapter/ranges.h"

namespace arden::fuzz::outside {
namespace {

class Surveyor {
 public:
  Survey survey;

  void add(const syntax::Pattern& pattern) {
    for (const syntax::Pattern& child : children_of(pattern)) add(child);
    visit(pattern, [&](const auto& node) { this->note(node); });
  }

 private:
  void note_modes(syntax::Repertoire letters, syntax::LineEnds line_ends = syntax::LineEnds::usual) {
    if (letters != syntax::Repertoire::usual || line_ends != syntax::LineEnds::usual) {
      survey.untranslatable = "a flag for other letters or line ends";
    }
  }

  void note(const syntax::Literal& literal) {
    note_modes(literal.folding);
    survey.fold_case.note(literal.fold_case);
    survey.is_ascii = survey.is_ascii && literal.code_point <= last_ascii;
  }

  void note(const syntax::Dot& dot) { survey.dot_all.note(dot.matches_newline); }

  void note(const syntax::CharClass& set) {
    note_modes(set.folding);
    survey.fold_case.note(set.fold_case);
    for (const syntax::ClassItem& item : set.items) {
      if (const auto* range = std::get_if<syntax::CodePointRange>(&item)) {
        survey.is_ascii = survey.is_ascii && range->last <= last_ascii;
      } else if (const auto& named = std::get<syntax::NamedClass>(item); needs_unicode_tables(named)) {
        survey.unicode_classes.insert(named.name);
        survey.folds_unicode_class = survey.folds_unicode_class || set.fold_case;
      } else {
        note_modes(named.repertoire);
        survey.ascii_classes.insert(named.name);
        if (members_of(named).empty()) survey.untranslatable = "a class that few dialects have";
      }
    }
  }

  void note(const syntax::Assertion& assertion) {
    using enum syntax::Assertion::Kind;
    note_modes(assertion.repertoire, assertion.line_ends);
    survey.assertions.insert(assertion.kind);
    if (assertion.kind > last_line_end) survey.untranslatable = "an anchor that few dialects have";
    if (assertion.escaped || assertion.kind > line_end) return;
    survey.multiline.note(assertion.kind == line_start || assertion.kind == line_end);
  }

  void note(const syntax::LookAround& look) {
    survey.looks_around = true;
    survey.looks_behind = survey.looks_behind || look.behind;
  }

  void note(const syntax::Atomic& /*atomic*/) { survey.is_atomic_in_part = true; }
  void note(const syntax::Capture& group) { closed_groups_.insert(group.number); }

  void note(const syntax::Backreference& reference) {
    note_modes(reference.folding);
    survey.has_backreference = true;
    survey.fold_case.note(reference.fold_case);
    if (reference.groups.size() != 1 || !closed_groups_.contains(reference.groups.front())) {
      survey.untranslatable = "a backreference to anything but one earlier group";
    }
  }

  template <class Node>
  void note(const Node& node) {
    if constexpr (syntax::BeyondRe2<Node>) survey.untranslatable = syntax::construct_name({node});
  }

  std::set<std::uint32_t> closed_groups_;
};

}  // namespace

Survey survey_of(const syntax::Pattern& pattern) {
  Surveyor surveyor;
  surveyor.add(pattern);
  return std::move(surveyor.survey);
}

}  // namespace arden::fuzz::outside
