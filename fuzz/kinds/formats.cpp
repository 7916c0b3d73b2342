// A new format of case files is a reader in its kind's folder, and a row here.
#include "fuzz/kinds/formats.h"

#include "fuzz/kinds/hoare/while_format.h"
#include "fuzz/kinds/kat/gkat_format.h"
#include "fuzz/kinds/kat/kat_format.h"
#include "fuzz/kinds/regex/suites/suites.h"

namespace arden::fuzz {

std::span<const FileFormat> file_formats() {
  static constexpr FileFormat formats[] = {
      {.title = ".kat", .ending = ".kat", .read = read_kat_file},
      {.title = ".while", .ending = ".while", .read = read_while_file},
      // RE2 writes a carriage return inside a string as it is, so in its logs that ends no line.
      {.title = "RE2's logs", .recognises = is_re2_log, .read = read_re2_log, .keeps_bytes = true},
      {.title = "AT&T's .dat", .ending = ".dat", .read = read_att_tests},
      {.title = "Kuklewicz's POSIX cases", .recognises = is_kuklewicz_file, .read = read_kuklewicz_file},
      {.title = "PCRE2's testoutput", .recognises = is_pcre2_output, .read = read_pcre2_output, .keeps_bytes = true},
      {.title = "Rust regex's .toml", .recognises = is_rust_regex_file, .read = read_rust_regex_file},
      {.title = "rust-gkat's pairs", .recognises = is_gkat_file, .read = read_gkat_file},
  };
  return formats;
}

}  // namespace arden::fuzz
