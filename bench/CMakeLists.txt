polypath_need_benchmark()
polypath_look_for_boost("the r_c_shortest_paths baseline")

add_library(bench_common STATIC common/harness.cpp common/maps.cpp)
target_include_directories(bench_common PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(bench_common PUBLIC polypath::io PRIVATE benchmark::benchmark)
polypath_warnings(bench_common)

add_custom_target(benchmarks)
foreach(name routes mom rme warehouse mgcbs icts)
  polypath_program(bench_${name} ${name}.cpp)
  target_link_libraries(bench_${name} PRIVATE bench_common)
  add_dependencies(benchmarks bench_${name})
endforeach()

if(TARGET Boost::headers)
  target_link_libraries(bench_routes PRIVATE Boost::headers)
  target_compile_definitions(bench_routes PRIVATE POLYPATH_WITH_BOOST)
endif()
