// The judge: settles what is true of one case, and holds engines' answers against it.
#pragma once

#include <optional>
#include <string>

#include "fuzz/model/case_sink.h"
#include "fuzz/model/judgement.h"
#include "fuzz/model/kind_spec.h"

namespace arden::fuzz {

enum class Effort {
  quick,         // one of many generated cases
  patient,       // a stored case
  verdict_only,  // a row of public data: compare with the recorded answer and examine no evidence
};

class Trial {
 public:
  // `question` must outlive the trial.
  Trial(const Case& question, Effort effort);
  Trial(const Case& question, Effort effort, const KindSpec& spec);

  // Asks for a certificate even where the truth is known without one.
  void demand_certificate() { wants_certificate_ = true; }
  // If there is a record, it stands in for the case's `expect`. It must outlive the trial.
  void hold_to(const Record* record) { record_ = record; }
  void limit_patience(std::chrono::milliseconds patience) { patience_ = patience; }
  Judgement hear(Engine& engine, const EngineEntry& entry);

  // The recorded answer, or the reference's, or one proved by checked evidence. Known only after a hearing.
  const std::optional<Value>& truth() const { return truth_; }
  // The same before a hearing, as far as the reference knows.
  const std::optional<Value>& foreseen_truth();
  Basis basis() const { return basis_; }
  const Features& features();

 private:
  const Answer& ruling();
  reference::Steps budget() const;
  std::optional<std::string> undeclared_part(const EngineEntry& entry);
  Judgement judge(const Answer& answer, const EngineEntry& entry);
  Judgement judge_refusal(const Answer& answer, const Owed& owed);
  Judgement judge_value(const Answer& answer, const EngineEntry& entry, const Owed& owed);
  Judgement hold_to_record(const Answer& answer, const Owed& owed);
  Judgement hold_to_truth(const Answer& answer, const Owed& owed);
  Judgement contradiction(const Answer& answer);
  void believe_evidence(const Answer& answer);
  void seek_evidence();

  const Case& question_;
  const KindSpec& spec_;
  Effort effort_;
  const Record* record_ = nullptr;
  std::optional<Value> truth_;
  Basis basis_ = Basis::recorded;
  std::optional<Ruling> ruling_;
  std::optional<Features> features_;
  std::chrono::milliseconds patience_{};
  bool wants_certificate_ = false;
  bool sought_evidence_ = false;
};

}  // namespace arden::fuzz
