# find_package(polypath) defines polypath::polypath, which needs only threads.
# find_package(polypath COMPONENTS io) also defines polypath::io, for the readers and writers.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/polypath-targets.cmake)

foreach(polypath_component IN LISTS polypath_FIND_COMPONENTS)
  if(NOT polypath_component STREQUAL "io")
    set(polypath_FOUND FALSE)
    set(polypath_NOT_FOUND_MESSAGE "polypath has no component '${polypath_component}', only 'io'")
  elseif(NOT TARGET polypath::io)
    find_dependency(fmt)
    find_dependency(nlohmann_json)
    find_dependency(yaml-cpp)
    find_dependency(ZLIB)
    add_library(polypath::io INTERFACE IMPORTED)
    target_link_libraries(polypath::io INTERFACE
      polypath::polypath fmt::fmt nlohmann_json::nlohmann_json ZLIB::ZLIB
      $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
    set(polypath_io_FOUND TRUE)
  endif()
endforeach()
