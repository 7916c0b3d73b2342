#include "reference/regex/partition.h"

#include <cstddef>
#include <iterator>
#include <set>

#include "reference/budget.h"
#include "reference/regex/classes.h"
#include "reference/regex/text.h"

namespace arden::reference::regex {
namespace {

enum class Block : std::size_t { first };

// Runs of code points, each with the block that it belongs to.
class Blocks {
 public:
  // Splits every block into the part that the class holds and the part that it does not.
  void split_by(const syntax::CharClass& set) {
    std::set<Letter> cuts = boundaries_of(set);
    cuts.insert({0, 0xD800, 0xE000, stray_byte});
    for (const Letter cut : cuts) runs_.emplace(cut, std::prev(runs_.upper_bound(cut))->second);

    std::map<Block, Block> held_part;
    for (auto cut = cuts.begin(); *cut != stray_byte; ++cut) {
      spend(3);
      if (!holds(set, *cut)) continue;
      for (auto run = runs_.find(*cut); run->first < *std::next(cut); ++run) {
        spend();
        run->second = held_part.try_emplace(run->second, Block{++blocks_made_}).first->second;
      }
    }
  }

  void split_by(const syntax::Pattern& pattern) {
    spend();
    if (const auto set = as_class(pattern)) split_by(*set);
    if (pattern.is<syntax::Assertion>()) {
      split_by(syntax::CharClass{.items = {syntax::CodePointRange{'\n', '\n'}}});
      split_by(syntax::CharClass{.items = {syntax::NamedClass{.name = "w"}}});
    }
    for (const syntax::Pattern& child : syntax::children_of(pattern)) split_by(child);
  }

  const std::map<Letter, Block>& runs() const { return runs_; }
  Block block_of(Letter letter) const { return std::prev(runs_.upper_bound(letter))->second; }

 private:
  std::map<Letter, Block> runs_ = {
      {0, Block::first}, {0xD800, Block::first}, {0xE000, Block::first}, {stray_byte, Block::first}};
  std::size_t blocks_made_ = 0;
};

}  // namespace

Partition::Partition(const std::vector<syntax::Pattern>& patterns) {
  Blocks blocks;
  for (const syntax::Pattern& pattern : patterns) blocks.split_by(pattern);

  std::map<Block, Letter> chosen;
  for (const Letter readable : WordView(U"abcxyzABC012-_!")) chosen.try_emplace(blocks.block_of(readable), readable);
  for (const auto& [first, block] : blocks.runs()) {
    if (first > ' ' && is_character(first)) chosen.try_emplace(block, first);
  }
  for (const auto& [first, block] : blocks.runs()) {
    runs_[first] = is_character(first) ? chosen.try_emplace(block, first).first->second : stray_byte;
    if (is_character(first)) alphabet_.insert(runs_[first]);
  }
}

Letter Partition::representative_of(Letter character) const { return std::prev(runs_.upper_bound(character))->second; }

}  // namespace arden::reference::regex
