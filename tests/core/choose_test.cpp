#include <polypath/core/choose.hpp>
#include <polypath/route/route.hpp>

#include "support/routes.hpp"

namespace test::choose {

TEST_CASE("choosing from a front") {
  const std::vector<pp::route<int, ints<2>>> all{
      {{0, 1000}}, {{1, 900}}, {{2, 200}}, {{6, 100}}, {{10, 0}}};
  REQUIRE(pp::choose_by_weights(all, {1, 0}).cost == ints<2>{0, 1000});
  REQUIRE(pp::choose_by_weights(all, {1, 1}).cost == ints<2>{10, 0});
  REQUIRE(pp::choose_knee(all).cost == ints<2>{2, 200});
  REQUIRE(front_of(pp::choose_spread(all, 3)) == front{{0, 1000}, {2, 200}, {10, 0}});
  REQUIRE(pp::choose_spread(all, 9).size() == 5);
  REQUIRE(pp::choose_spread(all, 0).empty());
  REQUIRE_THROWS_WITH(pp::choose_by_weights(all, {1}), MENTIONS("1 weights for 2 objectives"));
  REQUIRE_THROWS_WITH(pp::choose_by_weights(all, {1, -2}), MENTIONS("-2"));
  REQUIRE_THROWS_WITH(pp::choose_knee(decltype(all){}), MENTIONS("no solution"));
}

}  // namespace test::choose
