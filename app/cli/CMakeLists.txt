find_package(CLI11 2.1 REQUIRED)

add_executable(ttp)
ttp_add_sources(ttp ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(ttp PRIVATE TTP_VERSION="${PROJECT_VERSION}")
target_link_libraries(ttp PRIVATE Ttp::solver CLI11::CLI11)
