#include "fuzz/engines/protocol/second_protocol.h"

#include "fuzz/kinds/matching/oracle.h"
#include "fuzz/kinds/regex/parsed.h"
#include "reference/matching/oracle.h"
#include "syntax/utf8.h"

namespace arden::fuzz {
namespace {

syntax::Matches in_bytes(syntax::Matches matches, const OffsetTable& table) {
  for (Match& match : matches) {
    for (std::optional<Span>& span : match) {
      if (span) span = Span{table.in_bytes(span->start), table.in_bytes(span->end)};
    }
  }
  return matches;
}

class SecondProtocolEngine final : public Engine {
 public:
  SecondProtocolEngine(std::unique_ptr<Engine> engine, OffsetUnit unit) : engine_(std::move(engine)), unit_(unit) {}

  Answer answer(const Case& question, Request request) override {
    if (const Result<void> start = reference::matching::check_start(question.input, question.start); !start) {
      return {.status = Answer::Status::error, .reason = start.error().message};
    }
    const bool has_offsets = question.kind.form().answer == Value::Shape::matches;
    Answer answer = has_offsets && unit_ != OffsetUnit::bytes ? converted_answer(question, request)
                                                              : engine_->answer(question, request);
    const bool hung = answer.status == Answer::Status::broken && answer.reason.starts_with("hung");
    if (hung && takes_flavor(question.kind) && patterns::parsed_patterns_of(question) &&
        spans::may_take_long(question)) {
      return Answer::undecided("too much backtracking");
    }
    return answer;
  }

 private:
  Answer converted_answer(Case question, Request request) {
    if (!syntax::is_utf8(question.input)) return Answer::unsupported("an input that is not UTF-8");
    const OffsetTable table(question.input, unit_);
    question.start = table.in_units(question.start).value();
    Answer answer = engine_->answer(question, request);
    if (answer.list && answer.list->matches() != nullptr) answer.list = in_bytes(*answer.list->matches(), table);
    return answer;
  }

  std::unique_ptr<Engine> engine_;
  OffsetUnit unit_;
};

}  // namespace

std::unique_ptr<Engine> in_second_protocol(std::unique_ptr<Engine> engine, OffsetUnit unit) {
  return std::make_unique<SecondProtocolEngine>(std::move(engine), unit);
}

}  // namespace arden::fuzz
