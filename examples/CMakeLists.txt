# Each example is one file to copy. tests/CMakeLists.txt checks what each prints.
set(examples first_route own_graph own_policies lattice warehouse time_and_risk order_picking
    safe_intervals roadmap_discs files)
polypath_look_for_boost("the example boost_roads")
if(TARGET Boost::headers)
  list(APPEND examples boost_roads)
endif()

foreach(name IN LISTS examples)
  polypath_program(${name} ${name}.cpp)
  # They are so small that optimising would only slow the build.
  target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
endforeach()
target_link_libraries(files PRIVATE polypath::io)
if(TARGET boost_roads)
  target_link_libraries(boost_roads PRIVATE Boost::headers)
endif()
