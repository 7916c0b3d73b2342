// The keys of JSON and the exit statuses that programs written against the first release rely on.
#include <sstream>

#include "props/cli/harness/running.h"

namespace arden::props {
namespace {

const std::string tally_keys =
    "total/agreed total/found total/skipped total/yes total/no targets/match/agreed "
    "engines/yi-draft-6/found features skips ";
const std::string finding_keys =
    "findings/0/kind findings/0/pattern findings/0/input findings/0/expect "
    "findings/0/finding/engine findings/0/finding/fault findings/0/finding/reason "
    "findings/0/finding/status findings/0/finding/count findings/0/finding/minimal "
    "findings/0/finding/first_seen ";

syntax::Json expect_keys(const std::vector<std::string>& arguments, int status, const std::string& keys) {
  const Outcome outcome = run_arden(arguments);
  EXPECT_EQ(outcome.status, status) << outcome.err;
  syntax::Json json = syntax::Json::parse(outcome.out);
  std::istringstream list(keys);
  for (std::string key; list >> key;)
    EXPECT_TRUE(json.contains(syntax::Json::json_pointer('/' + key))) << arguments[0] << ": " << key;
  return json;
}

TEST(Released, ResultsKeepTheirKeysAndTheirWords) {
  const ScratchFolder folder;
  const syntax::Json certification = expect_keys(
      {"certify", "yi-draft-6", "--kinds", "match", "--first", "--json", "--out", folder.path() / "day"}, 1,
      tally_keys + finding_keys +
          "findings/0/replay format candidate summary seed started seconds bounds "
          "stages/self-test/agreed tables_proved time_ratios warnings first_finding/cases first_finding/seconds");
  EXPECT_EQ(certification["verdict"], "failed");
  const syntax::Json campaign = expect_keys(
      {"campaign", "--engine", "yi-draft-6", "--kinds", "match", "--time", "1s", "--json", "--out",
       folder.path() / "night"},
      1,
      tally_keys + finding_keys +
          "findings/0/replay format replayed/agreed runs/0/id runs/0/started runs/0/seed "
          "runs/0/shard runs/0/jobs runs/0/seconds runs/0/finished runs/0/memory_mib runs/0/replayed/agreed "
          "runs/0/samples/0/seconds runs/0/samples/0/target runs/0/samples/0/cases runs/0/samples/0/edges "
          "runs/0/samples/0/coverage runs/0/samples/0/memory_mib");
  EXPECT_EQ(campaign["verdict"], "findings");
  expect_keys({"replay", folder.path() / "day/findings.jsonl", "--engine", "yi-draft-6", "--json"}, 1,
              tally_keys + finding_keys + "findings/0/at bad_input");
  expect_keys({"engines", "--json"}, 0,
              "engines/0/name engines/0/summary engines/0/role engines/0/kinds engines/0/without engines/0/available");
}

}  // namespace
}  // namespace arden::props
