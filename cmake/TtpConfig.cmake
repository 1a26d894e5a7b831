# find_package(Ttp) gives the target Ttp::solver.
include(CMakeFindDependencyMacro)
find_dependency(Threads)

# The headers do not expose muParser, so its run-time library is enough.
find_library(Ttp_MUPARSER_LIBRARY NAMES muparser libmuparser.so.2)
if(NOT Ttp_MUPARSER_LIBRARY)
    set(Ttp_FOUND FALSE)
    set(Ttp_NOT_FOUND_MESSAGE "Ttp needs the muParser library.")
elseif(NOT TARGET Ttp::solver)
    include(${CMAKE_CURRENT_LIST_DIR}/TtpTargets.cmake)
    set_property(TARGET Ttp::solver APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${Ttp_MUPARSER_LIBRARY})
endif()
