polypath_need_cli11()

# The searches, slowest to compile first. They come first for the linker too, which keeps the
# first copy of an inline function that it meets.
set(searches
  routers_wide.cpp routers_many.cpp routers_few.cpp plan_in_steps.cpp plan_any_costs.cpp
  plan_two_costs.cpp plan_timed.cpp route_on_map.cpp route_on_graph.cpp)
# Optimising these would take longer than they will ever run.
set(shell
  arguments.cpp batch.cpp check.cpp console.cpp main.cpp map_input.cpp plan.cpp plan_input.cpp
  route_settings.cpp supervisor.cpp)
set(formats read_files.cpp output.cpp)

polypath_program(polypath_cli ${searches} ${formats} ${shell})
target_link_libraries(polypath_cli PRIVATE polypath::io CLI11::CLI11)
set_target_properties(polypath_cli PROPERTIES OUTPUT_NAME polypath)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  set_source_files_properties(${shell} PROPERTIES COMPILE_OPTIONS -O0)
  set_source_files_properties(${formats} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-Og>)
endif()
