# Tests that use Epact from outside the checkout: each way to install it, and each binding.

# The scripts read ELF files with GNU tools, and they expect the whole library.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux OR CMAKE_CROSSCOMPILING
   OR NOT EPACT_ZONES OR NOT EPACT_LOCALES)
  message(STATUS "Install and binding tests need a native Linux build with zones and locales")
  return()
endif()

set(environment
  "CC=${CMAKE_C_COMPILER}"
  "CMAKE=${CMAKE_COMMAND}"
  "RUSTC=${EPACT_RUSTC}"
  "CPACK=${CMAKE_CPACK_COMMAND}"
  "EPACT_SOURCE_DIR=${PROJECT_SOURCE_DIR}"
  "EPACT_BINARY_DIR=${PROJECT_BINARY_DIR}"
  "EPACT_VERSION=${PROJECT_VERSION}"
  "EPACT_CARGO_PROFILE=${EPACT_CARGO_PROFILE}"
  "EPACT_CARGO_TARGET_DIR=${EPACT_CARGO_TARGET_DIR}")

# Each case is a function of the script.
function(epact_add_script_tests group script)
  foreach(case IN LISTS ARGN)
    add_test(NAME ${group}.${case} COMMAND bash "${script}" ${case})
    set_tests_properties(${group}.${case} PROPERTIES
      ENVIRONMENT "${environment}" LABELS ${group} SKIP_RETURN_CODE 77)
  endforeach()
endfunction()

epact_add_script_tests(install "${CMAKE_CURRENT_SOURCE_DIR}/install.sh"
  fetch_content subdirectory layout static_library pkg_config find_package tarball deb documentation)
epact_add_script_tests(bindings "${PROJECT_SOURCE_DIR}/bindings/test.sh"
  generated exports cpp17 cpp20 golang csharp swift_modules)

# It compiles the library again, so it starts first.
set_tests_properties(install.fetch_content PROPERTIES COST 1000)
# These run cargo in one folder, and copy the libraries out of it.
set_tests_properties(install.subdirectory install.documentation install.tarball install.deb
  PROPERTIES RESOURCE_LOCK epact_cargo)
