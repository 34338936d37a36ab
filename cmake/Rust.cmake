# Finds Rust's tools, and tells them the target and the linker that CMake is using.

find_program(EPACT_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" REQUIRED)
cmake_path(GET EPACT_CARGO PARENT_PATH cargo_dir)
find_program(EPACT_RUSTC rustc HINTS "${cargo_dir}" REQUIRED)
mark_as_advanced(EPACT_CARGO EPACT_RUSTC)

set(EPACT_CARGO_PROFILE release CACHE STRING "Cargo's profile: release or dev")
set(EPACT_CARGO_TARGET "$ENV{CARGO_BUILD_TARGET}"
  CACHE STRING "Rust's target triple, when it is not the host's")
set(EPACT_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")

# Cargo is always told the target. Otherwise its environment or its configuration could choose one,
# and with it another folder for the results.
if(EPACT_CARGO_TARGET AND NOT EPACT_CARGO_TARGET STREQUAL host-tuple)
  set(epact_rust_target "${EPACT_CARGO_TARGET}")
elseif(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "To cross-compile Epact, set EPACT_CARGO_TARGET to Rust's target triple")
else()
  execute_process(COMMAND "${EPACT_RUSTC}" --print host-tuple
    OUTPUT_VARIABLE epact_rust_target OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
endif()

# The flags that make the C compiler work for the right system.
function(epact_find_platform_flags result)
  set(flags "")
  if(CMAKE_CROSSCOMPILING)
    separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS}")
  endif()
  set(sysroot "${CMAKE_SYSROOT}")
  if(CMAKE_SYSROOT_LINK)
    set(sysroot "${CMAKE_SYSROOT_LINK}")
  endif()
  set(settings sysroot CMAKE_C_COMPILER_TARGET CMAKE_C_COMPILER_EXTERNAL_TOOLCHAIN)
  set(options SYSROOT TARGET EXTERNAL_TOOLCHAIN)
  foreach(setting option IN ZIP_LISTS settings options)
    if(${setting} AND CMAKE_C_COMPILE_OPTIONS_${option})
      list(APPEND flags "${CMAKE_C_COMPILE_OPTIONS_${option}}${${setting}}")
    endif()
  endforeach()
  if(APPLE AND IS_DIRECTORY "${CMAKE_OSX_SYSROOT}")
    list(APPEND flags -isysroot "${CMAKE_OSX_SYSROOT}")
  endif()
  set(${result} "${flags}" PARENT_SCOPE)
endfunction()

# The arguments that make rustc link a shared library as CMake would. LDFLAGS is among the flags.
function(epact_find_link_arguments result)
  string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
  separate_arguments(arguments NATIVE_COMMAND
    "${CMAKE_SHARED_LINKER_FLAGS} ${CMAKE_SHARED_LINKER_FLAGS_${build_type}}")
  if(NOT MSVC)
    epact_find_platform_flags(platform_flags)
    list(PREPEND arguments ${platform_flags})
  endif()
  list(TRANSFORM arguments PREPEND -Clink-arg=)

  string(MAKE_C_IDENTIFIER "CARGO_TARGET_${epact_rust_target}_LINKER" chosen_linker)
  string(TOUPPER "${chosen_linker}" chosen_linker)
  if(NOT MSVC AND NOT DEFINED ENV{${chosen_linker}})
    set(linker "${CMAKE_C_COMPILER}")
    # rustc takes one word for its linker, and CC may be several, as in "ccache gcc".
    if(CMAKE_C_COMPILER_ARG1 AND CMAKE_HOST_UNIX)
      set(linker "${PROJECT_BINARY_DIR}/CMakeFiles/cc")
      file(WRITE "${linker}" "#!/bin/sh\nexec '${CMAKE_C_COMPILER}' ${CMAKE_C_COMPILER_ARG1} \"$@\"\n")
      file(CHMOD "${linker}" PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
    endif()
    list(APPEND arguments "-Clinker=${linker}")
  endif()
  set(${result} "${arguments}" PARENT_SCOPE)
endfunction()

# Asks rustc which system libraries a Rust static library needs on this platform.
function(epact_find_static_libraries result)
  set(probe "${PROJECT_BINARY_DIR}/CMakeFiles/probe")
  file(WRITE "${probe}.rs" "")
  execute_process(
    COMMAND "${EPACT_RUSTC}" --target "${epact_rust_target}" --crate-type staticlib
            "--print=native-static-libs=${probe}.txt" -o "${probe}.a" "${probe}.rs"
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    RESULT_VARIABLE failed
    ERROR_VARIABLE complaint)
  if(failed)
    message(FATAL_ERROR "rustc cannot build a static library:\n${complaint}")
  endif()
  file(READ "${probe}.txt" flags)
  file(REMOVE "${probe}.rs" "${probe}.a" "${probe}.txt")
  string(REGEX MATCHALL "(-framework )?[^ \r\n]+" libraries "${flags}")
  # The C compiler chooses its own runtime, and naming the shared one would break `cc -static`.
  list(FILTER libraries EXCLUDE REGEX "^(-lc|-lgcc_s|-lSystem|/defaultlib:.*)$")
  set(${result} "${libraries}" PARENT_SCOPE)
endfunction()
