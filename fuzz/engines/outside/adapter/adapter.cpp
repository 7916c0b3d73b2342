#include "fuzz/engines/outside/adapter/adapter.h"

#include <fmt/core.h>

#include "fuzz/engines/outside/adapter/counters.h"
#include "fuzz/engines/outside/adapter/own_limits.h"
#include "fuzz/engines/outside/adapter/serve.h"
#include "fuzz/engines/protocol/helper_protocol.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "syntax/display.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz::outside {
namespace {

constexpr std::chrono::milliseconds time_for_quick_case(100);
constexpr std::chrono::milliseconds time_for_case(1000);

std::string describe(const Translation& translation) {
  return fmt::format("{}{}{}{}/{}/", translation.whole ? "whole " : "", translation.fold_case ? "fold-case " : "",
                     translation.multiline ? "multiline " : "", translation.wide ? "wide " : "",
                     syntax::printable(translation.pattern));
}

// Keeps the last compiled pattern. That saves time, and tests what the library remembers between inputs.
class AdaptedEngine final : public Engine {
 public:
  AdaptedEngine(const Adapter& adapter, bool is_verbose) : adapter_(adapter), is_verbose_(is_verbose) {}

  Answer answer(const syntax::Case& text, Request request) override {
    const CpuAllowance allowance(request.quick ? time_for_quick_case : time_for_case);
    Answer answer = ask_the_library(text);
    publish_counters();
    return answer;
  }

 private:
  Answer ask_the_library(const syntax::Case& text) {
    if (!adapter_.translate || text.flavor != Flavor::re2 || text.kind == kinds::find) {
      if (text.flavor != adapter_.own_flavor) {
        return Answer::unsupported(fmt::format("{} in the flavor {}", name_of(text.kind), name_of(text.flavor)));
      }
      if (adapter_.library) return adapter_.library(text);
    }
    Question question = {.text = text,
                         .scope = text.kind == kinds::match ? syntax::Scope::whole : syntax::Scope::search,
                         .pattern = syntax::parse_pattern(text.pattern, text.flavor).map(&syntax::ParsedPattern::tree),
                         .input = code_points_of(text.input)};
    if (question.pattern) question.survey = survey_of(*question.pattern);
    if (!adapter_.takes_any_text) {
      if (!question.pattern) return Answer::refusal(question.pattern.error(), text);
      if (!syntax::is_utf8(text.input)) return Answer::unsupported("an input that is not UTF-8");
      if (!question.survey.untranslatable.empty()) return Answer::unsupported(question.survey.untranslatable);
    }

    const OrAnswer<Translation> translation = adapter_.translate(question);
    if (!translation) return translation.error();
    if (is_verbose_) fmt::print(stderr, "{}\n", describe(*translation));
    if (compiled_ != *translation) {
      matcher_ = adapter_.compile(*translation);
      compiled_ = *translation;
    }
    return matcher_ ? (*matcher_)(question) : matcher_.error();
  }

  const Adapter& adapter_;
  bool is_verbose_;
  std::optional<Translation> compiled_;
  OrAnswer<Matcher> matcher_;
};

int serve_adapter(const Adapter& adapter, const std::string& declaration, std::span<char*> arguments) {
  const std::string_view option = arguments.size() == 2 ? arguments[1] : "";
  if (option == counters_option) {
    fmt::print("{}\n", counter_count());
    return 0;
  }
  if (arguments.size() > 1 && option != "--verbose") {
    fmt::print(stderr, "usage: {} [--verbose] < CASES\n", arguments[0]);
    return 2;
  }
  const Server server;
  if (!declaration.empty()) server.print(declaration);
  give_up_when_exhausted();
  AdaptedEngine engine(adapter, option == "--verbose");
  server.serve(engine, std::array{kinds::match, kinds::search, kinds::find});
  return 0;
}

}  // namespace

int run_adapter(const Adapter& adapter, int count, char** arguments) {
  return serve_adapter(adapter, "", {arguments, arguments + count});
}

int run_native_adapter(Flavor flavor, const std::string& version, const Library& library, int count, char** arguments) {
  const std::string declaration = fmt::format(
      R"({{"protocol":2,"flavor":"{}","kinds":["match","search","find"],"version":"{}"}})", name_of(flavor), version);
  return serve_adapter({.own_flavor = flavor, .library = library}, declaration, {arguments, arguments + count});
}

OrAnswer<Dialect> dialect_without_unicode(const Question& question, Dialect::Grammar grammar) {
  const Survey& survey = question.survey;
  if (!survey.unicode_classes.empty()) return unsupported("Unicode classes");
  if (survey.fold_case.set && !question.is_ascii()) return unsupported("case folding beyond ASCII");
  // Of \d, \s and \w, js takes only \s beyond ASCII.
  const bool has_wide_class = question.text.flavor == Flavor::js
                                  ? survey.ascii_classes.contains("s")
                                  : !survey.ascii_classes.empty() || survey.has_boundary();
  if (question.in_own_flavor() && has_wide_class && !question.input_is_ascii()) {
    return unsupported("a class or a word boundary beyond ASCII");
  }
  if (question.in_own_flavor() && survey.ascii_classes.contains("blank") && question.input_has(U"\v")) {
    return unsupported("[:blank:] on a vertical tab");
  }
  const bool library_folds = grammar == Dialect::Grammar::perl || survey.fold_case.is_set_throughout();
  Dialect dialect = {.grammar = grammar,
                     .folding = library_folds ? Dialect::Folding::ascii : Dialect::Folding::spelled_out,
                     .named_spaces = question.in_own_flavor() || !question.input_has(U"\v")};
  if (question.is_ascii()) dialect.alphabet = {{0, last_ascii}};
  return dialect;
}

std::u32string code_points_of(std::string_view text) {
  std::u32string code_points;
  while (!text.empty()) {
    const std::optional<syntax::Decoded> next = syntax::decode_first(text);
    if (next) code_points += next->code_point;
    text.remove_prefix(next ? next->bytes : 1);
  }
  return code_points;
}

}  // namespace arden::fuzz::outside
