// Hides the cost type, which is chosen only once the files have been read.
#pragma once

#include <functional>

#include <polypath/io/arc_table.hpp>
#include <polypath/io/report.hpp>

#include "route_settings.hpp"
#include "supervisor.hpp"

namespace cli {

/// Answers one query after another. Each thread needs its own.
using router = std::function<polypath::io::report(std::uint32_t source, std::uint32_t target,
                                                  const supervisor&)>;

/// Makes routers that share one graph.
using router_factory = std::function<router()>;

using place_function = std::function<polypath::io::place(std::uint32_t)>;

/// Builds the graph. The result refers to `settings` and `place_of`.
router_factory make_routers(const polypath::io::arc_table& table, const route_settings& settings,
                            const place_function& place_of);

}  // namespace cli
