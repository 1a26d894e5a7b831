if(NOT TARGET ttp_studio)
    return()
endif()

ttp_add_suite(test_studio ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(test_studio PROPERTIES COST 1000) # the longest, so it starts first
target_link_libraries(test_studio PRIVATE ttp_studio test_support)
target_precompile_headers(test_studio PRIVATE <QtWidgets> <QSignalSpy> <QTest>)
set_target_properties(test_studio PROPERTIES UNITY_BUILD ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_compile_definitions(test_studio PRIVATE TTP_STUDIO_PROGRAM="$<TARGET_FILE:ttp-studio>")
add_dependencies(test_studio ttp-studio)
