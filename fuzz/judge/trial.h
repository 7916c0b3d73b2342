// The judge: settles what is true of one case, and holds engines' answers against it.
#pragma once

#include <optional>
#include <string>

#include "fuzz/domain.h"
#include "fuzz/engines/engine.h"

namespace arden::fuzz {

enum class Effort {
  quick,         // one of many generated cases
  patient,       // a stored case
  verdict_only,  // a row of public data: compare with the recorded verdict and examine no evidence
};

enum class Fault {
  wrong_yes,
  wrong_no,
  bad_evidence,     // The verdict is right or unknown, but a witness, certificate, count or atom set is wrong.
  refuses_valid,    // an error for a valid case
  accepts_invalid,  // a verdict, from one of Arden's own engines, for a case that must be refused
  broken,           // a crash, a hang, nonsense
  reference,        // The reference contradicts itself.
};

struct Verdict {
  enum class Outcome { skipped, invalid_case, agreed, finding };

  Outcome outcome = Outcome::skipped;
  Fault fault = Fault::broken;  // of a finding
  // For a finding, what the engine did, worded to follow its name. Otherwise why nothing was compared.
  std::string reason;

  // Of several engines' verdicts on one case, the weightiest stands for the case.
  bool outweighs(const Verdict& other) const { return outcome > other.outcome; }
};

class Trial {
 public:
  // `question` must outlive the trial.
  Trial(const Case& question, Effort effort) : question_(question), effort_(effort), truth_(question.expect) {}

  // Asks for a certificate even where the truth is known without one.
  void demand_certificate() { wants_certificate_ = true; }
  Verdict hear(Engine& engine, const EngineEntry& entry);

  // The recorded answer, or the reference's, or one proved by checked evidence. Known only after a hearing.
  std::optional<bool> truth() const { return truth_; }
  const Features& features();

 private:
  const Answer& reference_answer();
  reference::Steps budget() const;
  Verdict judge(const Answer& answer, const EngineEntry& entry);
  Verdict judge_refusal(const Answer& answer);
  Verdict judge_verdict(const Answer& answer, const EngineEntry& entry);
  Verdict contradiction(const Answer& answer);
  void seek_evidence();

  const Case& question_;
  Effort effort_;
  std::optional<bool> truth_;
  std::optional<Answer> reference_answer_;
  std::optional<Features> features_;
  bool wants_certificate_ = false;
  bool sought_evidence_ = false;
};

}  // namespace arden::fuzz
