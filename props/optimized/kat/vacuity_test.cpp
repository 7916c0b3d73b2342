// Assumptions that rule out every atom, or every run of an action.
#include <gmock/gmock.h>

#include "arden/kat.h"

namespace arden::props {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;

std::vector<KatVacuity> vacuities(const std::string& claim, const std::vector<std::string>& assumptions) {
  return find_kat_vacuities({&claim, 1}, assumptions).value();
}

TEST(KatVacuity, BlamesJustTheAssumptionsThatLeaveNoAtom) {
  EXPECT_THAT(vacuities("p = q", {"[a] = 1", "[c] <= [a]", "[a] <= [b]", "p [c] = 0", "[b] = 0"}),
              ElementsAre(FieldsAre("", ElementsAre(0, 2, 4))));
  EXPECT_THAT(vacuities("1 = 0", {"p = 1", "p = 0"}), ElementsAre(FieldsAre("", ElementsAre(0, 1))));
}

TEST(KatVacuity, BlamesJustTheAssumptionsThatLeaveAnActionNoRun) {
  EXPECT_THAT(vacuities("p q = s", {"p [a] = 0", "[b] q = 0", "p = r", "r [!a] = 0", "s = 0"}),
              ElementsAre(FieldsAre("p", ElementsAre(0, 2, 3)), FieldsAre("s", ElementsAre(4))));
  EXPECT_THAT(vacuities("p = 0", {"[a] = 1", "[a] p = 0"}), ElementsAre(FieldsAre("p", ElementsAre(0, 1))));
}

TEST(KatVacuity, IsSilentWhileSomeRunIsLeft) {
  for (const std::vector<std::string>& assumptions : std::vector<std::vector<std::string>>{
           {}, {"p = 1"}, {"p p = 0"}, {"[a] p = 0", "p [a] = 0"}, {"unused = 0"}, {"[a] p = [a]", "[!a] p = 0"}}) {
    EXPECT_THAT(vacuities("p = p p", assumptions), testing::IsEmpty());
  }
}

}  // namespace
}  // namespace arden::props
