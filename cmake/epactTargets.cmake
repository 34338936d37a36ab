# Defines epact::epact and epact::static, for the build tree and the installed package alike.
function(epact_import_targets)
  cmake_parse_arguments(arg GLOBAL "INCLUDE_DIR;SHARED_DIR;SHARED_NAME;SONAME;LINK_NAME;STATIC"
    STATIC_LIBRARIES ${ARGN})

  add_library(epact::static STATIC IMPORTED)
  set_target_properties(epact::static PROPERTIES
    IMPORTED_LOCATION "${arg_STATIC}"
    INTERFACE_LINK_LIBRARIES "${arg_STATIC_LIBRARIES}")

  if(arg_SHARED_NAME)
    add_library(epact::epact SHARED IMPORTED)
    set_target_properties(epact::epact PROPERTIES
      IMPORTED_LOCATION "${arg_SHARED_DIR}/${arg_SHARED_NAME}")
    if(WIN32)
      set_target_properties(epact::epact PROPERTIES IMPORTED_IMPLIB "${arg_LINK_NAME}")
    else()
      set_target_properties(epact::epact PROPERTIES IMPORTED_SONAME "${arg_SONAME}")
    endif()
  else()
    # A platform without shared libraries, such as WebAssembly, gets the static one by either name.
    add_library(epact::epact INTERFACE IMPORTED)
    set_target_properties(epact::epact PROPERTIES INTERFACE_LINK_LIBRARIES epact::static)
  endif()

  set_target_properties(epact::epact epact::static PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${arg_INCLUDE_DIR}")
  if(arg_GLOBAL)
    set_target_properties(epact::epact epact::static PROPERTIES IMPORTED_GLOBAL TRUE)
  endif()
endfunction()
