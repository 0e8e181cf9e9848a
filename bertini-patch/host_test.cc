#include "host.h"

#include <gtest/gtest.h>
#include <langinfo.h>

namespace paramotopy {
namespace {

TEST(Visit, IsInTheCLocaleAndRestoresTheUsers) {
  const locale_t users = newlocale(LC_ALL_MASK, "C.UTF-8", nullptr);
  if (users == nullptr) GTEST_SKIP() << "there is no locale but C";
  const locale_t earlier = uselocale(users);
  Host visited;
  {
    const Visit visit(visited);
    EXPECT_STRNE(nl_langinfo(CODESET), "UTF-8");
  }
  EXPECT_EQ(uselocale(earlier), users);
  freelocale(users);
}

}  // namespace
}  // namespace paramotopy
