# A project of its own, which knows the solver only as an installed package.
cmake_minimum_required(VERSION 3.25)
project(Front LANGUAGES CXX)

find_package(Ttp 1.0 REQUIRED)
add_executable(front main.cpp)
target_link_libraries(front PRIVATE Ttp::solver)

# No installed header may need one that is not installed.
get_target_property(headers Ttp::solver HEADER_SET)
list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
file(WRITE ${PROJECT_BINARY_DIR}/headers.cpp ${headers})
target_sources(front PRIVATE ${PROJECT_BINARY_DIR}/headers.cpp)
