#include "fuzz/kinds/hoare/layout.h"

#include "syntax/hoare/tokens.h"

namespace arden::fuzz::hoare {

std::string laid_out_anyhow(std::string_view program, Random& random) {
  using Type = syntax::ProgramToken::Type;
  const std::string line_end = random.pick({"\n", "\n", "\r\n"});
  const auto comment = [&] { return random.pick({"#", "# { false }", "#x := 0;", "# od fi } \"", "# y ≤ é"}); };
  const auto gap = [&](bool needed) -> std::string {
    if (random.one_in(12)) return comment() + line_end;
    if (random.one_in(6)) return random.one_in(2) ? line_end : "\t";
    return needed ? " " : "";
  };

  std::string text;
  std::size_t done = 0;
  for (auto token = syntax::token_at(program, 0); token.type != Type::end; token = syntax::token_at(program, done)) {
    text += gap(token.offset > done && !text.ends_with(';') && !text.ends_with('{') && !text.ends_with('}'));
    if (token.type == Type::number && random.one_in(8)) text += '0';
    text += token.text;
    done = token.offset + token.text.size();
  }
  return random.one_in(2) ? text + comment() : text;
}

}  // namespace arden::fuzz::hoare
