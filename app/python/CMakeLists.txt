# The package is put together in python/ttp_studio of the build folder, ready to import.
set(package ${PROJECT_BINARY_DIR}/python/ttp_studio)

Python_add_library(ttp_python MODULE WITH_SOABI)
ttp_add_sources(ttp_python ${CMAKE_CURRENT_SOURCE_DIR}/core)
target_compile_definitions(ttp_python PRIVATE TTP_VERSION="${PROJECT_VERSION}")
target_link_libraries(ttp_python PRIVATE Ttp::solver pybind11::headers)
set_target_properties(ttp_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package}
                      UNITY_BUILD ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # Exports only the module's entry point, so that no other extension meets the solver's symbols.
    target_link_options(ttp_python PRIVATE LINKER:--exclude-libs,ALL $<$<CONFIG:Release>:-s>)
endif()

file(GLOB scripts CONFIGURE_DEPENDS ttp_studio/*.py ttp_studio/*.pyi ttp_studio/py.typed)
file(GLOB stale ${package}/*.py)
file(REMOVE ${stale} ${package}/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(script IN LISTS scripts)
    cmake_path(GET script FILENAME name)
    file(CREATE_LINK ${script} ${package}/${name} SYMBOLIC COPY_ON_ERROR)
endforeach()

add_custom_target(wheel
                  COMMAND Python::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging/wheel_backend.py
                          ${package} ${PROJECT_BINARY_DIR}
                  DEPENDS ttp_python VERBATIM)
