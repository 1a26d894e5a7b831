find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(pugixml 1.11 REQUIRED)
find_path(NANOFLANN_INCLUDE_DIR nanoflann.hpp REQUIRED)
find_path(MUPARSER_INCLUDE_DIR muParser.h REQUIRED)
find_library(MUPARSER_LIBRARY muparser REQUIRED)
find_path(LEMON_INCLUDE_DIR lemon/matching.h REQUIRED)

add_library(ttp_solver STATIC)
add_library(Ttp::solver ALIAS ttp_solver)
ttp_add_sources(ttp_solver ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(ttp_solver PUBLIC cxx_std_20)
target_include_directories(ttp_solver PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(ttp_solver SYSTEM PRIVATE ${NANOFLANN_INCLUDE_DIR} ${MUPARSER_INCLUDE_DIR}
                           ${LEMON_INCLUDE_DIR})
target_link_libraries(ttp_solver PRIVATE Threads::Threads $<BUILD_INTERFACE:${MUPARSER_LIBRARY}>
                      $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
                      $<BUILD_INTERFACE:ZLIB::ZLIB> $<BUILD_INTERFACE:pugixml::pugixml>)
# LEMON's headers do not compile as C++20, and GCC warns inside them.
set_source_files_properties(subroutines/matching.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS $<IF:$<CXX_COMPILER_ID:MSVC>,/std:c++17,-std=c++17>)
set_property(SOURCE subroutines/matching.cpp APPEND PROPERTY COMPILE_OPTIONS
             $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
# The dev preset leaves the window unoptimised, but the solver's tests need speed.
target_compile_options(ttp_solver PRIVATE $<$<AND:$<CONFIG:Dev>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O2>)
