if(NOT TARGET ttp_studio)
    return()
endif()

ttp_add_suite(test_studio ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_studio PRIVATE ttp_studio test_support)
target_precompile_headers(test_studio PRIVATE <QtWidgets> <QSignalSpy> <QTest>)
set_target_properties(test_studio PROPERTIES UNITY_BUILD ON)
