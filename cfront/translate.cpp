#include "cfront/translate.h"

#include <fmt/core.h>

#include <algorithm>

#include "cfront/clang/flags.h"
#include "cfront/clang/unit.h"
#include "cfront/graphs/assembly.h"
#include "cfront/graphs/function.h"
#include "cfront/graphs/names.h"
#include "syntax/closest_word.h"

namespace arden::cfront {
namespace {

using syntax::flow::Both;
using syntax::flow::Translation;
using syntax::flow::Verdict;

struct Version {
  Version(const Unit& unit, const Definition& definition, Meanings& meanings)
      : file(unit.path_of(definition.file)),
        function(definition.cursor, meanings),
        candidates(function.possible_flags()) {
    for (const auto& [local, meaning] : candidates) names.insert(meaning);
  }

  // No action on a variable that the other version lacks can be matched, so it is a flag if it can be one at all.
  Draft draft(const Version& other, const std::set<Meaning>& ordinary) {
    Candidates flags;
    for (const auto& [local, meaning] : candidates) {
      if (ordinary.contains(meaning)) continue;
      flags[local] = other.names.contains(meaning) ? Admits::constants : Admits::conditions_too;
    }
    return function.draft(std::move(flags));
  }

  std::string file;
  Function function;
  std::map<const Local*, Meaning> candidates;
  std::set<Meaning> names;  // of the candidates
};

Both<Assembled> assemble_both(Version& before, Version& after, const std::set<Meaning>& ordinary) {
  Both<Draft> drafts{before.draft(after, ordinary), after.draft(before, ordinary)};
  give_names(drafts);
  return {assemble(std::move(drafts.before), before.file), assemble(std::move(drafts.after), after.file)};
}

// The flags of either version that the other has as variables too. One that may lack a value must stay a flag, or
// nothing would find that out.
std::set<Meaning> shared_flags(const Both<const Version*>& versions, const Both<Assembled>& exact) {
  std::map<Meaning, bool> flags;
  for (const auto& [version, assembled] : {std::pair(versions.before, &exact.before), {versions.after, &exact.after}}) {
    for (const auto& [local, is_surely_set] : assembled->surely_set) {
      flags.try_emplace(version->candidates.at(local), true).first->second &= is_surely_set;
    }
  }
  std::set<Meaning> shared;
  for (const auto& [meaning, is_surely_set] : flags) {
    if (is_surely_set && versions.before->names.contains(meaning) && versions.after->names.contains(meaning)) {
      shared.insert(meaning);
    }
  }
  return shared;
}

void translate_function(const Both<Unit>& units, const Both<const Definition*>& definitions, Translation& translation) {
  try {
    Meanings meanings;
    Version before(units.before, *definitions.before, meanings);
    Version after(units.after, *definitions.after, meanings);
    Both<Assembled> exact = assemble_both(before, after, {});
    if (const std::set<Meaning> shared = shared_flags({&before, &after}, exact); !shared.empty()) {
      Both<Assembled> coarse = assemble_both(before, after, shared);
      translation.coarse = {std::move(coarse.before.graph), std::move(coarse.after.graph)};
    }
    translation.exact = {std::move(exact.before.graph), std::move(exact.after.graph)};
  } catch (const Refusal& refusal) {
    const bool is_old =
        clang_Cursor_getTranslationUnit(refusal.where) == clang_Cursor_getTranslationUnit(definitions.before->cursor);
    const Position place = position_of(refusal.where);
    translation.obstacle = {Verdict::refused, (is_old ? units.before : units.after).path_of(place.file), place.line,
                            refusal.what};
  }
}

Translation translation_of(const Both<Unit>& units, const Both<const Definition*>& definitions) {
  const Definition& any = definitions.before ? *definitions.before : *definitions.after;
  Translation translation{.name = any.name};
  if (!definitions.before || !definitions.after) {
    translation.obstacle = {Verdict::unmatched, (definitions.before ? units.before : units.after).path_of(any.file),
                            position_of(any.cursor).line, "the other file does not define it"};
  } else if (definitions.before->error || definitions.after->error) {
    translation.obstacle = definitions.before->error ? definitions.before->error : definitions.after->error;
  } else {
    const std::chrono::microseconds start = syntax::flow::processor_time();
    translate_function(units, definitions, translation);
    translation.time = syntax::flow::processor_time() - start;
  }
  return translation;
}

// By name, in the order of the old file and then of the new.
std::vector<Both<const Definition*>> paired(const Both<Unit>& units) {
  std::vector<Both<const Definition*>> pairs;
  std::map<std::string, std::size_t> places;
  for (const Unit* unit : {&units.before, &units.after}) {
    for (const Definition& definition : unit->functions()) {
      const auto [place, is_new] = places.try_emplace(definition.name, pairs.size());
      if (is_new) pairs.push_back({nullptr, nullptr});
      (unit == &units.before ? pairs[place->second].before : pairs[place->second].after) = &definition;
    }
  }
  return pairs;
}

// A function of a header is left out if both files include that same header, or if only one has it.
bool is_of_interest(const Both<const Definition*>& pair) {
  if ((pair.before && pair.before->is_in_main_file) || (pair.after && pair.after->is_in_main_file)) return true;
  return pair.before && pair.after && !clang_File_isEqual(pair.before->file, pair.after->file);
}

Result<void> require_function(const Unit& unit, const std::string& name) {
  std::vector<std::string_view> names;
  for (const Definition& definition : unit.functions()) names.emplace_back(definition.name);
  if (std::ranges::find(names, name) != names.end()) return {};
  return tl::unexpected(Error{.message = fmt::format("{} defines no function {}{}", unit.path_of(nullptr), name,
                                                     syntax::did_you_mean(name, names))});
}

}  // namespace

syntax::flow::Reply translate(const syntax::flow::Request& request) {
  const Result<Both<Flags>> flags = flags_for(request);
  if (!flags) return tl::unexpected(flags.error());
  Result<Unit> before = Unit::parse(request.sources.before, flags->before);
  if (!before) return tl::unexpected(before.error());
  Result<Unit> after = Unit::parse(request.sources.after, flags->after);
  if (!after) return tl::unexpected(after.error());
  const Both<Unit> units{*std::move(before), *std::move(after)};

  for (const Unit* unit : {&units.before, &units.after}) {
    const Result<void> found = request.function ? require_function(*unit, *request.function) : Result<void>();
    if (!found) return tl::unexpected(found.error());
  }
  std::vector<Translation> translations;
  for (const Both<const Definition*>& pair : paired(units)) {
    if (request.function ? pair.before && pair.before->name == *request.function : is_of_interest(pair)) {
      translations.push_back(translation_of(units, pair));
    }
  }
  return translations;
}

}  // namespace arden::cfront
