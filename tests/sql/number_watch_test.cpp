#include "sql/number_watch.hpp"

#include <gmock/gmock.h>

#include "support/queries.hpp"

namespace ectors::test {
namespace {

TEST(NumberWatch, NotesANumberAsTextWhateverBecomesOfIt) {
  for (const char* const statement :
       {"SELECT printf('%.3f', j_invariant(1, 1))", "SELECT j_invariant(1, 1) IN (222, 223)",
        "SELECT sum(j_invariant(1, 1)) OVER ()", "SELECT compare(j_invariant(1, 1), 0)",
        "WITH t(x) AS MATERIALIZED (SELECT j_invariant(1, 1)) SELECT x + 1 FROM t",
        "SELECT count(*) WHERE j_invariant(1, 1) < 0"})
    EXPECT_THAT(Queried(statement).note, testing::HasSubstr("j_invariant gave '6912/31'"))
        << statement;
  EXPECT_EQ(Queried("SELECT j_invariant(1, 0) + 1").note, "");
}

}  // namespace
}  // namespace ectors::test
