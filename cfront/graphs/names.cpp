#include "cfront/graphs/names.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace arden::cfront {
namespace {

constexpr std::size_t max_facts_shown = 2;

// Those about names come first, since conversions follow from them.
std::vector<std::string> facts_of(const Symbol& symbol) {
  std::vector<std::string> facts;
  std::set<std::string> seen = {""};
  for (const bool of_names : {true, false}) {
    for (const Expression* part : symbol.parts) {
      for_each_part(*part, [&](const Expression& it) {
        const bool is_name = it.form != Expression::Form::conversion && !it.value;
        if (is_name == of_names && seen.insert(it.fact).second) facts.push_back(it.fact);
      });
    }
  }
  return facts;
}

// For each of some symbols that are spelled alike, what tells it from the others.
std::map<Meaning, std::string> remarks_on(const std::vector<const Symbol*>& namesakes) {
  std::map<std::string, std::size_t> counts;
  for (const Symbol* symbol : namesakes) {
    for (const std::string& fact : facts_of(*symbol)) ++counts[fact];
  }
  std::map<Meaning, std::string> remarks;
  for (const Symbol* symbol : namesakes) {
    std::vector<std::string> facts = facts_of(*symbol);
    std::erase_if(facts, [&](const std::string& fact) { return counts[fact] == namesakes.size(); });
    facts.resize(std::min(facts.size(), max_facts_shown));
    if (!facts.empty()) remarks[symbol->meaning] = fmt::format(" /* {} */", fmt::join(facts, "; "));
  }
  return remarks;
}

}  // namespace

void give_names(syntax::flow::Both<Draft>& drafts) {
  std::vector<Step*> steps;
  for (Draft* draft : {&drafts.before, &drafts.after}) {
    for (Step& step : draft->steps) {
      if (!step.symbol.parts.empty()) steps.push_back(&step);
    }
  }
  std::map<std::string, std::vector<const Symbol*>> by_text;
  std::set<Meaning> seen;
  for (const Step* step : steps) {
    if (seen.insert(step->symbol.meaning).second) by_text[step->symbol.text].push_back(&step->symbol);
  }

  std::map<Meaning, std::pair<std::string, std::string>> names;  // the text and the remark
  std::set<std::string> taken_names;
  for (const auto& [text, namesakes] : by_text) {
    std::map<Meaning, std::string> remarks;
    if (namesakes.size() > 1) remarks = remarks_on(namesakes);
    std::size_t variant = 1;
    for (const Symbol* symbol : namesakes) {
      std::string remark = remarks[symbol->meaning];
      while (!taken_names.insert(text + remark).second) {
        remark =
            fmt::format("{} /* variant {}: a type or a part not shown differs */", remarks[symbol->meaning], ++variant);
      }
      names[symbol->meaning] = {text, remark};
    }
  }
  for (Step* step : steps) {
    const auto& [text, remark] = names.at(step->symbol.meaning);
    step->node.name = text + remark;
    step->node.shown += remark;
  }
}

}  // namespace arden::cfront
