#include "fuzz/engines/outside/standalone.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "fuzz/engines/outside/standalone_table.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "syntax/display.h"
#include "syntax/utf8.h"

namespace arden::fuzz {
namespace {

// The adapter has made matches of its own before any case, and a look-behind can read what those left behind.
constexpr const char* perls_earlier_match = "'aaa' =~ /^(a+)(a+)(a*?)$/;  # leaves state on the engine's stack\n";

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](char byte) { return (byte & 0x80) == 0; });
}

std::string escape_for(std::uint32_t code, StandaloneTemplate::Escapes escapes) {
  using enum StandaloneTemplate::Escapes;
  if (escapes == octal_bytes || (escapes == java && code < 0x80)) return fmt::format("\\{:03o}", code);
  if (escapes == eight_digits) return fmt::format("\\U{:08X}", code);
  // In Perl, \x{E9} would make a string of bytes, which takes other paths than the adapter's.
  if (escapes == perl && code >= 0x80) return fmt::format("\\N{{U+{:X}}}", code);
  if (escapes != java) return fmt::format("\\{}{{{:X}}}", escapes == perl ? 'x' : 'u', code);
  if (code <= 0xFFFF) return fmt::format("\\u{:04X}", code);
  return fmt::format("\\u{:04X}\\u{:04X}", 0xD7C0 + (code >> 10), 0xDC00 + (code & 0x3FF));
}

// The text is UTF-8, unless it is written in bytes.
std::string string_literal(std::string_view text, const StandaloneTemplate& form) {
  const bool in_bytes = form.escapes == StandaloneTemplate::Escapes::octal_bytes;
  // Perl and Ruby would run code from a string with these.
  const std::string_view special = form.engine == "perl" ? "\"\\$@" : form.engine == "ruby" ? "\"\\#" : "\"\\";
  std::string literal = "\"";
  while (!text.empty()) {
    const auto [code, bytes] =
        in_bytes ? syntax::Decoded{static_cast<unsigned char>(text[0]), 1} : syntax::decode_first(text).value();
    if (code >= ' ' && code <= '~') {
      if (special.find(text[0]) != std::string_view::npos) literal += '\\';
      literal += text[0];
    } else {
      literal += code == '\n' ? "\\n" : escape_for(code, form.escapes);
    }
    text.remove_prefix(bytes);
  }
  return literal + '"';
}

// What is put in is not read again, so a pattern may hold anything.
std::string filled(std::string_view text, const std::map<std::string_view, std::string>& words, bool all) {
  std::string result;
  for (std::size_t open = 0; (open = text.find('@')) != std::string_view::npos;) {
    const std::size_t close = text.find('@', open + 1);
    const std::string_view word = text.substr(open + 1, close - open - 1);
    result += text.substr(0, open);
    text.remove_prefix(close + 1);
    if (word != "IF_FIRST") result += words.at(word);
    if (word == "IF_FIRST" && all) text.remove_prefix(std::min(text.find('\n'), text.size()));
  }
  return result += text;
}

// As the adapters ask for the whole input, where a library has no call for that.
std::string anchored(const std::string& pattern, Flavor flavor) {
  const bool may_quote = flavor == Flavor::pcre && pattern.find("\\Q") != std::string::npos;
  const bool may_comment = pattern.find('#') != std::string::npos;
  return fmt::format("\\A(?:{}{}{})\\z", pattern, may_quote ? "\\E" : "", may_comment ? "(?x)\n" : "");
}

std::map<std::string_view, std::string> words_for(const syntax::Case& question, const StandaloneTemplate& form) {
  std::string pattern = question.pattern, options;
  const std::size_t options_end = pattern.find_first_not_of("ims", 2);
  if ((form.flavor == Flavor::js || form.flavor == Flavor::posix) && pattern.starts_with("(?") &&
      options_end == pattern.find(')') && options_end != std::string::npos) {
    options = pattern.substr(2, options_end - 2);
    pattern.erase(0, options_end + 1);
  }
  // As its adapter does: \u{H} is Ruby's, and not the library's.
  for (std::size_t at = pattern.find('\\'); form.engine == "oniguruma" && at != std::string::npos;
       at = pattern.find('\\', at + 2)) {
    if (pattern.compare(at, 3, "\\u{") == 0) pattern[at + 1] = 'x';
  }
  const auto if_option = [&](char letter, const char* text) {
    return std::string(options.find(letter) == std::string::npos ? "" : text);
  };
  const bool is_narrow = is_ascii(pattern + question.input);
  std::string patterns;
  for (const std::string& each : question.patterns)
    (patterns += patterns.empty() ? "" : ", ") += string_literal(each, form);
  const std::size_t start = OffsetTable(question.input, form.offsets).in_units(question.start).value_or(question.start);
  return {
      {"PATTERN", string_literal(pattern, form)},
      {"WHOLE_PATTERN", string_literal(question.kind == kinds::match ? anchored(pattern, form.flavor) : pattern, form)},
      {"PATTERNS", patterns},
      {"EARLIER_MATCH",
       pattern.find("(?<") == std::string::npos && pattern.find("(*") == std::string::npos ? "" : perls_earlier_match},
      {"INPUT", string_literal(question.input, form)},
      {"START", std::to_string(start)},
      {"OPTIONS", options},
      {"REG_OPTIONS", if_option('i', " | REG_ICASE") + if_option('m', " | REG_NEWLINE")},
      {"STD_OPTIONS", if_option('i', " | icase") + if_option('m', " | multiline")},
      {"W", is_narrow ? "" : "w"},
      {"L", is_narrow ? "" : "L"},
      {"LOCALE", is_narrow ? "C" : "C.UTF-8"}};
}

const StandaloneTemplate* template_for(std::string_view engine) {
  const std::span<const StandaloneTemplate> table = standalone_templates();
  const auto form = std::ranges::find(table, engine, &StandaloneTemplate::engine);
  return form == table.end() ? nullptr : &*form;
}

std::optional<Standalone> program_for_calls(std::string_view engine, const std::vector<Case>& calls) {
  std::optional<Standalone> program = standalone_program(engine, calls.back());
  if (!program || calls.size() == 1) return program;
  const std::string_view step = template_for(engine)->step;
  program->text.clear();
  for (const Case& call : calls) {
    const std::optional<Standalone> one = standalone_program(engine, call);
    if (!one || step.empty()) return std::nullopt;
    program->text += filled(step, {{"PROGRAM", one->text}}, false);
  }
  return program;
}

}  // namespace

std::optional<Standalone> standalone_program(std::string_view engine, const syntax::Case& question) {
  const StandaloneTemplate* form = template_for(engine);
  const auto is_text = [](const syntax::CaseText& each) { return syntax::is_utf8(*each.text); };
  if (form == nullptr || form->flavor != question.flavor || !std::ranges::all_of(texts_in(question), is_text)) {
    return std::nullopt;
  }
  if (form->is_read_otherwise != nullptr && form->is_read_otherwise(question.pattern)) return std::nullopt;
  const std::map<syntax::Kind, std::string_view> asks = {
      {kinds::match, form->match}, {kinds::search, form->search}, {kinds::find, form->find}, {kinds::set, form->set}};
  const auto ask = asks.find(question.kind);
  if (ask == asks.end() || ask->second.empty()) return std::nullopt;
  auto words = words_for(question, *form);
  words["ASK"] = filled(ask->second, words, question.all);
  return Standalone{.file_name = std::string(form->file_name),
                    .command = std::string(form->command),
                    .text = question.kind == kinds::set ? words["ASK"] : filled(form->frame, words, question.all),
                    .offsets = form->offsets};
}

std::optional<Standalone> standalone_program(const Finding& finding) {
  std::vector<Case> calls = finding.after;
  calls.push_back(finding.question);
  if (!finding.options.starts_with("--exec ")) return program_for_calls(finding.engine, calls);
  std::string text = "printf '%s\\n'";
  for (Case& call : calls) {
    // The command may count in other units.
    if (!is_ascii(std::string_view(call.input).substr(0, call.start))) return std::nullopt;
    call.expect.reset();
    text += " \\\n  " + syntax::shell_word(to_json(call));
  }
  return Standalone{"show.sh", "bash show.sh", text + " |\n  sh -c " + syntax::shell_word(finding.engine) + '\n'};
}

}  // namespace arden::fuzz
