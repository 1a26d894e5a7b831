# find_package(Ttp) gives the target Ttp::solver.
include(CMakeFindDependencyMacro)
find_dependency(Threads)

# The headers expose none of these, so their run-time libraries are enough.
find_library(Ttp_MUPARSER_LIBRARY NAMES muparser libmuparser.so.2)
find_library(Ttp_ZLIB_LIBRARY NAMES z zlib libz.so.1)
find_library(Ttp_PUGIXML_LIBRARY NAMES pugixml libpugixml.so.1)
if(NOT Ttp_MUPARSER_LIBRARY OR NOT Ttp_ZLIB_LIBRARY OR NOT Ttp_PUGIXML_LIBRARY)
    set(Ttp_FOUND FALSE)
    set(Ttp_NOT_FOUND_MESSAGE "Ttp needs the libraries muParser, zlib and pugixml.")
elseif(NOT TARGET Ttp::solver)
    include(${CMAKE_CURRENT_LIST_DIR}/TtpTargets.cmake)
    set_property(TARGET Ttp::solver APPEND PROPERTY INTERFACE_LINK_LIBRARIES
                 ${Ttp_MUPARSER_LIBRARY} ${Ttp_ZLIB_LIBRARY} ${Ttp_PUGIXML_LIBRARY})
endif()
