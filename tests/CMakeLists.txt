polypath_need_catch2()
polypath_look_for_boost("the test of boost_graph")

option(POLYPATH_PROJECT_TESTS "Also test the command, the examples, the headers and the package" ON)

# The oracles are slow by design, so they are optimised in every build.
add_library(test_support STATIC
  support/cases.cpp support/disc_oracle.cpp support/plan_oracle.cpp support/route_oracle.cpp)
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC polypath::polypath)
target_compile_options(test_support PRIVATE -O2)
set_target_properties(test_support PROPERTIES UNITY_BUILD ON)
polypath_warnings(test_support)

if(TARGET Catch2::Catch2WithMain AND Catch2_VERSION VERSION_GREATER_EQUAL 3)
  target_link_libraries(test_support INTERFACE Catch2::Catch2WithMain)
  target_compile_definitions(test_support INTERFACE POLYPATH_CATCH2_V3)
else()
  add_library(test_main STATIC support/main.cpp)
  target_compile_options(test_main PRIVATE -O0)
  target_link_libraries(test_main PUBLIC Catch2::Catch2)
  target_link_libraries(test_support INTERFACE test_main)
endif()

# A program's sources are compiled as one, so that they share their template instantiations.
# Assertions stay on, and compiling would take longer optimised than the tests run.
function(polypath_unit_tests name)
  polypath_program(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE test_support)
  target_compile_options(${name} PRIVATE -O0 -UNDEBUG -DPOLYPATH_CHECKED)
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  add_test(NAME ${name} COMMAND ${name})
endfunction()

polypath_unit_tests(route_tests
  core/choose_test.cpp detail/containers_test.cpp graph/grid_test.cpp
  route/bounded_test.cpp route/errors_test.cpp route/exact_test.cpp route/frontier_test.cpp
  route/own_types_test.cpp route/rme_test.cpp)
if(TARGET Boost::headers)
  target_sources(route_tests PRIVATE graph/boost_test.cpp)
  target_link_libraries(route_tests PRIVATE Boost::headers)
endif()

polypath_unit_tests(mapf_tests
  limits_test.cpp mapf/cbs_test.cpp mapf/lock_step_test.cpp mapf/validate_test.cpp
  mapf/continuous/collision_test.cpp mapf/continuous/icts_test.cpp
  mapf/multi_goal/mgcbs_test.cpp mapf/multi_goal/tis_forest_test.cpp mapf/pareto/pareto_test.cpp)

polypath_unit_tests(thread_tests route/threads_test.cpp)

polypath_unit_tests(io_tests
  fuzz/corpus_test.cpp io/graph_files_test.cpp io/instances_test.cpp io/robot_files_test.cpp
  io/writers_test.cpp)
target_link_libraries(io_tests PRIVATE polypath::io)
target_compile_definitions(io_tests PRIVATE
  POLYPATH_CORPUS="${CMAKE_CURRENT_SOURCE_DIR}/fuzz/corpus")

if(POLYPATH_PROJECT_TESTS)
  add_subdirectory(project)
endif()
