// Sums that need 64 bits, and every other number of objectives.
#include "make_routers.hpp"

namespace cli {

template router_factory make_routers<polypath::cost_vector<std::int64_t, 2>>(
    const polypath::io::arc_table&, const route_settings&, const place_function&);
template router_factory make_routers<polypath::cost_vector<std::int64_t, 3>>(
    const polypath::io::arc_table&, const route_settings&, const place_function&);
template router_factory make_routers<polypath::dynamic_cost_vector<std::int64_t>>(
    const polypath::io::arc_table&, const route_settings&, const place_function&);

}  // namespace cli
