#include "reference/regex/byte_reader.h"

#include <optional>
#include <utility>

#include "reference/regex/numbering.h"
#include "reference/regex/text.h"

namespace arden::reference::regex {
namespace {

// The characters whose encodings start with some bytes: `missing` more bytes make any from `first` to `last`.
struct Completions {
  Letter first;
  Letter last;
  std::size_t missing;
};

// Only the second byte of a sequence has narrower limits than 0x80 to 0xBF, and those are among these six.
std::optional<Completions> completions_of(const std::string& bytes) {
  const auto lead = static_cast<unsigned char>(bytes.front());
  const std::size_t length = lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (bytes.size() > length) return std::nullopt;
  const std::size_t missing = length - bytes.size();
  const auto completed = [&](std::string_view next_bytes, char filler) -> std::optional<Letter> {
    for (const char next : next_bytes) {
      const Word word = decode((bytes + next + filler + filler).substr(0, length));
      if (word.size() == 1 && word[0] != stray_byte) return word[0];
      if (missing == 0) break;
    }
    return std::nullopt;
  };
  const std::optional<Letter> first = completed("\x80\x90\xA0", '\x80');
  if (!first) return std::nullopt;
  return Completions{*first, *completed("\xBF\x9F\x8F", '\xBF'), missing};
}

}  // namespace

const ByteReader::Moves& ByteReader::moves_from(ReaderState state) {
  if (!moves_.contains(state)) {
    const std::string unfinished = sequences_[index_of(state)];
    Moves moves;
    for (std::size_t byte = 0; byte < moves.size(); ++byte) moves[byte] = move_on(unfinished, static_cast<char>(byte));
    moves_.emplace(state, std::move(moves));
  }
  return moves_.at(state);
}

Word ByteReader::letters_at_end(ReaderState state) const {
  return Word(sequences_[index_of(state)].size(), stray_byte);
}

ByteReader::Move ByteReader::move_on(const std::string& unfinished, char byte) {
  if (const std::optional<Completions> completions = completions_of(unfinished + byte)) {
    if (completions->missing == 0) return {{partition_.representative_of(completions->first)}, ReaderState::start};
    return {{}, state_for(unfinished + byte)};
  }
  if (unfinished.empty()) return {{stray_byte}, ReaderState::start};
  // The sequence breaks off. Each of its bytes is stray, and the new byte starts afresh.
  Move move = moves_from(ReaderState::start)[static_cast<unsigned char>(byte)];
  move.letters.insert(0, unfinished.size(), stray_byte);
  return move;
}

ReaderState ByteReader::state_for(const std::string& unfinished) {
  const auto [first, last, missing] = *completions_of(unfinished);
  const bool any_continuation_will_do = last - first + 1 == Letter{1} << (6 * missing);
  const bool within_one_run = partition_.runs().upper_bound(first)->first > last;
  const auto fresh = static_cast<ReaderState>(sequences_.size());
  const ReaderState state =
      any_continuation_will_do && within_one_run
          ? shared_states_.try_emplace({unfinished.size(), missing, partition_.representative_of(first)}, fresh)
                .first->second
          : lone_states_.try_emplace(unfinished, fresh).first->second;
  if (state == fresh) sequences_.push_back(unfinished);
  return state;
}

}  // namespace arden::reference::regex
