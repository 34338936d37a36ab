# Install rules: the libraries, the headers, epact.pc and the CMake package. All are relocatable.

include(CMakePackageConfigHelpers)

set(runtime COMPONENT epact_runtime)
set(development COMPONENT epact_development)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/epact")
set(pkg_config_dir "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
if(WIN32)
  set(shared_dir "${CMAKE_INSTALL_BINDIR}")
else()
  set(shared_dir "${CMAKE_INSTALL_LIBDIR}")
endif()

if(epact_shared_name)
  install(IMPORTED_RUNTIME_ARTIFACTS epact::epact DESTINATION "${shared_dir}" ${runtime})
  install(FILES "${epact_library_dir}/${epact_link_name}"
    DESTINATION "${CMAKE_INSTALL_LIBDIR}" ${development})
endif()
install(FILES "${epact_library_dir}/${epact_static_name}"
  DESTINATION "${CMAKE_INSTALL_LIBDIR}" ${development})
install(FILES include/epact.h include/epact.hpp
  DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}" ${development})
install(DIRECTORY include/epact DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}" ${development})
file(GLOB licences LICENSE* NOTICE)
install(FILES ${licences} DESTINATION "${CMAKE_INSTALL_DOCDIR}" ${runtime})

# `cmake --install --strip` strips only what CMake linked itself.
if(epact_shared_name AND CMAKE_STRIP AND NOT MSVC)
  install(CODE "
    if(CMAKE_INSTALL_DO_STRIP)
      get_filename_component(library \"${shared_dir}/${epact_shared_name}\" ABSOLUTE
        BASE_DIR \"\${CMAKE_INSTALL_PREFIX}\")
      execute_process(COMMAND \"${CMAKE_STRIP}\" $<$<BOOL:${APPLE}>:-x> \"\$ENV{DESTDIR}\${library}\"
        COMMAND_ERROR_IS_FATAL ANY)
    endif()" ${runtime})
endif()

# epact.pc finds the prefix from its own place, unless the library folder is an absolute path.
if(IS_ABSOLUTE "${pkg_config_dir}")
  set(pc_prefix "${CMAKE_INSTALL_PREFIX}")
else()
  file(RELATIVE_PATH way_up "/${pkg_config_dir}" /)
  string(REGEX REPLACE "/$" "" pc_prefix "\${pcfiledir}/${way_up}")
endif()
set(prefix_variable "\${prefix}")
cmake_path(APPEND prefix_variable "${CMAKE_INSTALL_LIBDIR}" OUTPUT_VARIABLE pc_libdir)
cmake_path(APPEND prefix_variable "${CMAKE_INSTALL_INCLUDEDIR}" OUTPUT_VARIABLE pc_includedir)
list(JOIN epact_static_libraries " " pc_static_libraries)
configure_file(cmake/epact.pc.in epact.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/epact.pc" DESTINATION "${pkg_config_dir}" ${development})

configure_package_config_file(cmake/epactConfig.cmake.in package/epactConfig.cmake
  INSTALL_DESTINATION "${package_dir}"
  PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR shared_dir
  NO_SET_AND_CHECK_MACRO)
write_basic_package_version_file(package/epactConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES
  "${PROJECT_BINARY_DIR}/package/epactConfig.cmake"
  "${PROJECT_BINARY_DIR}/package/epactConfigVersion.cmake"
  cmake/epactTargets.cmake
  DESTINATION "${package_dir}" ${development})
