# What `cmake --install` copies, and the Debian package that `cpack` makes of it.

# Component "programs"
install(TARGETS ttp COMPONENT programs)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ttp-studio RENAME copyright
        COMPONENT programs)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ttp-studio COMPONENT programs OPTIONAL)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ttp-studio COMPONENT programs)
install(DIRECTORY resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/ttp-studio
        COMPONENT programs OPTIONAL)
if(TARGET ttp-studio)
    install(TARGETS ttp-studio BUNDLE DESTINATION . COMPONENT programs RUNTIME COMPONENT programs)
    if(UNIX AND NOT APPLE)
        install(FILES resources/desktop/ttp-studio.desktop
                DESTINATION ${CMAKE_INSTALL_DATADIR}/applications COMPONENT programs)
        install(FILES resources/desktop/ttp-studio.xml
                DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages COMPONENT programs)
        install(FILES resources/icons/ttp-studio.svg
                DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps COMPONENT programs)
    endif()
endif()

# Component "library". Every header listed here is a promise to outside programs.
set(stable_headers
    solve.hpp io/document.hpp io/files.hpp
    model/error.hpp model/instance.hpp model/observer.hpp model/problem.hpp model/result.hpp
    model/solution.hpp model/types.hpp
    model/evaluate.hpp model/model.hpp model/formula.hpp model/metric.hpp model/slowdown.hpp)
list(TRANSFORM stable_headers PREPEND ${PROJECT_SOURCE_DIR}/solver/)
target_sources(ttp_solver INTERFACE FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR}
               FILES ${stable_headers})
set_target_properties(ttp_solver PROPERTIES EXPORT_NAME solver)
install(TARGETS ttp_solver EXPORT TtpTargets
        ARCHIVE COMPONENT library
        FILE_SET HEADERS DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ttp COMPONENT library
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ttp)

include(CMakePackageConfigHelpers)
write_basic_package_version_file(TtpConfigVersion.cmake COMPATIBILITY SameMajorVersion)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Ttp)
install(EXPORT TtpTargets NAMESPACE Ttp:: DESTINATION ${package_folder} COMPONENT library)
install(FILES cmake/TtpConfig.cmake ${PROJECT_BINARY_DIR}/TtpConfigVersion.cmake
        DESTINATION ${package_folder} COMPONENT library)

set(CPACK_PACKAGE_NAME ttp-studio)
set(CPACK_PACKAGE_CONTACT "The TTP Studio project" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
    "A window and a command line that find tours and time/profit fronts, each with
a proven bound on its distance from the optimum. Includes lessons, examples and
the solver as a C++ library.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    set(CPACK_GENERATOR DEB)
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(TARGET ttp-studio)
    # Qt loads its platform and SVG plugins at run time, where dpkg-shlibdeps cannot see them.
    # Up to Debian 12 the SVG plugins are part of libqt6svg6.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS
        "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.5), hicolor-icon-theme, shared-mime-info")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-wayland)
endif()
include(CPack)
