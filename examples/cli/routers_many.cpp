// Four or five objectives whose sums fit 32 bits.
#include "make_routers.hpp"

namespace cli {

template router_factory make_routers<polypath::cost_vector<std::int32_t, 4>>(
    const polypath::io::arc_table&, const route_settings&, const place_function&);
template router_factory make_routers<polypath::cost_vector<std::int32_t, 5>>(
    const polypath::io::arc_table&, const route_settings&, const place_function&);

}  // namespace cli
