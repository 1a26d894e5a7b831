find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg Concurrent)
find_package(GIF 5.1 REQUIRED)
set(CMAKE_AUTOMOC ON)

# All of the window but main, so that tests and benchmarks drive the real thing.
add_library(ttp_studio STATIC)
ttp_add_sources(ttp_studio ${CMAKE_CURRENT_SOURCE_DIR} EXCLUDE "/main\\.cpp$")
target_link_libraries(ttp_studio PUBLIC Ttp::solver Qt6::Widgets Qt6::Charts Qt6::Svg Qt6::Concurrent)
target_link_libraries(ttp_studio PRIVATE GIF::GIF)
target_compile_definitions(ttp_studio PUBLIC TTP_STUDIO_VERSION="${PROJECT_VERSION}")
target_precompile_headers(ttp_studio PRIVATE <QtWidgets> <algorithm> <functional> <memory> <span>)
# Qt's templates dominate the compile time, so each folder is one unit in every preset.
set_target_properties(ttp_studio PROPERTIES UNITY_BUILD ON AUTOGEN_ORIGIN_DEPENDS OFF)

set(resource_root ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS
     ${resource_root}/icons/* ${resource_root}/examples/* ${resource_root}/lessons/*
     ${resource_root}/handout/* ${resource_root}/help/* ${resource_root}/style/*)
qt_add_resources(ttp_studio studio PREFIX / BASE ${resource_root} FILES ${resources})

add_executable(ttp-studio main.cpp)
target_link_libraries(ttp-studio PRIVATE ttp_studio)
