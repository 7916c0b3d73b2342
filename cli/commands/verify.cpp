#include "reference/checks/verify.h"

#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <new>

#include "cli/command.h"
#include "render/certificates/result.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

// The reference counts steps and not bytes, and a few lines can spell a term that fills any machine.
void limit_own_memory(std::uint64_t mebibytes) {
  rlimit limit{};
  ::getrlimit(RLIMIT_DATA, &limit);
  if (mebibytes < limit.rlim_cur >> 20) limit.rlim_cur = std::max<rlim_t>(mebibytes, 1) << 20;
  ::setrlimit(RLIMIT_DATA, &limit);
}

class VerifyCommand : public Command {
 public:
  Help help() const override {
    return {"verify", "Check a certificate with the trusted base alone",
            "arden kat '(p + q)* = p* (q p*)*' --certificate proof.txt && arden verify proof.txt"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("certificate", path_,
                       "A file that --certificate wrote, for KAT claims, patterns or control flow");
    arguments.number("--memory", mebibytes_,
                     "Give up beyond this many MiB (default: 768, or 64 times the file's size)");
  }

  ExitStatus run(Format format) override {
    const Result<std::string> text = syntax::read_text(path_);
    if (!text) return refuse(text.error(), format);
    const std::uint64_t mebibytes = mebibytes_.value_or(std::max<std::uint64_t>(768, 64 * text->size() >> 20));
    limit_own_memory(mebibytes);
    try {
      return verify(*text, format);
    } catch (const std::bad_alloc&) {
      return refuse(Error{Error::Cause::exhausted,
                          fmt::format("the check went past the limit of {} MiB, which --memory sets", mebibytes)},
                    format);
    }
  }

 private:
  ExitStatus verify(std::string_view text, Format format) const {
    const Result<std::vector<reference::Verification>> verifications = reference::verify_certificates(text);
    if (!verifications) return refuse(verifications.error(), text, path_, format);
    fmt::print("{}", render::verifications(*verifications, format));
    using Outcome = reference::Check::Outcome;
    const Outcome outcome = reference::joint_outcome(*verifications);
    return outcome == Outcome::unknown ? ExitStatus::undecided : status_for(outcome == Outcome::valid);
  }

  std::string path_;
  std::optional<std::uint64_t> mebibytes_;
};

}  // namespace

void add_verify_command(Commands& commands) { commands.push_back(std::make_unique<VerifyCommand>()); }

}  // namespace arden::cli
