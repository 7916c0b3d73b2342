// arden-parser-fuzzer: libFuzzer on the raw bytes of one language.
#include <map>

#include "fuzz/targets/raw_target.h"
#include "syntax/hoare/parser.h"
#include "syntax/hoare/printer.h"
#include "syntax/kat/certificate.h"
#include "syntax/kat/kat_file.h"
#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"
#include "syntax/regex/automata.h"
#include "syntax/regex/parser.h"
#include "syntax/regex/printer.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

bool read_pattern(std::string_view text) { return reads_back(syntax::parse_pattern, text); }

bool read_kat(std::string_view text) {
  const bool is_file = syntax::decode_text(std::string(text)).and_then(syntax::parse_kat_file).has_value();
  return reads_back(syntax::parse_claim, text) || is_file;
}

bool read_program(std::string_view text) { return reads_back(syntax::parse_program, text); }

bool read_certificate(std::string_view text) {
  return reads_back(syntax::parse_kat_certificate, text) || reads_back(syntax::parse_pattern_certificate, text);
}

RawTarget* target = nullptr;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  const std::map<std::string_view, RawReader> readers = {{"pattern-parser", read_pattern},
                                                         {"kat-parser", read_kat},
                                                         {"program-parser", read_program},
                                                         {"certificate-reader", read_certificate}};
  const TargetOptions options = parse_target_options({*argv, static_cast<std::size_t>(*argc)});
  if (!readers.contains(options.target)) refuse_target("name a parser with --target=NAME");
  target = new RawTarget(options.target, readers.at(options.target), options);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) { return target->run({data, size}); }

}  // namespace arden::fuzz
